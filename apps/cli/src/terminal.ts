import { fstatSync, writeFileSync } from "node:fs";
import { InputError } from "@cell/model";
import { printable } from "@cell/model/internal";
import { createColors } from "picocolors";
import { explainFileError } from "./file-errors.js";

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

/** Writes text to standard output, whole or with an error. */
export function write(text: string): void {
  try {
    const stats = fstatSync(1);
    // Node's stream does not notice when a file takes only a part of what it is given.
    const toDisk = stats.isFile() || (stats.isCharacterDevice() && !process.stdout.isTTY);
    if (toDisk) writeFileSync(1, text);
    else process.stdout.write(text);
  } catch (cause) {
    throw new InputError(`Cannot write to standard output: ${explainFileError(cause)}.`, { cause });
  }
}

/** Writes lines to standard output. */
export function print(lines: readonly string[]): void {
  write(`${lines.join("\n")}\n`);
}
