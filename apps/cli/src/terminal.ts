import { printable } from "@cell/model";
import { createColors } from "picocolors";

/** Colours for standard output, which do nothing in a pipe or under `NO_COLOR`. */
export function colours(): ReturnType<typeof createColors> {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const forced = FORCE_COLOR !== undefined && FORCE_COLOR !== "0";
  return createColors(!NO_COLOR && (forced || (process.stdout.isTTY === true && TERM !== "dumb")));
}

/** Writes a line to standard error, with any control characters in it made harmless. */
export function note(text: string): void {
  process.stderr.write(`${text.split("\n").map(printable).join("\n")}\n`);
}

/** Writes lines to standard output. */
export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}
