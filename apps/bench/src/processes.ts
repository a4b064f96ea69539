import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, type Result, type Rules } from "@cell/model";

/** One whole process, from its start to its exit. */
export interface Measured {
  readonly stdout: string;
  readonly seconds: number;
  /** Peak resident memory, where it was asked for and GNU time is installed. */
  readonly megabytes: number | null;
}

/** Whether to measure memory too, which adds about a millisecond. */
export interface MeasureOptions {
  readonly memory?: boolean;
}

let scratch: string | undefined;
let gnuTime: boolean | undefined;

/** Writes a file to a folder that is removed on exit, and gives its path. */
export function scratchFile(name: string, content: string | Uint8Array): string {
  if (scratch === undefined) {
    const folder = mkdtempSync(join(tmpdir(), "cell-bench-"));
    process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
    scratch = folder;
  }
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

function canMeasureMemory(): boolean {
  if (gnuTime === undefined) {
    gnuTime = spawnSync("time", ["-f", "%M", "true"]).status === 0;
    if (!gnuTime) console.error("GNU time is not installed, so memory is not measured.");
  }
  return gnuTime;
}

/** Runs a program to its end. */
export function measure(command: readonly string[], { memory }: MeasureOptions = {}): Measured {
  const wrapped = memory && canMeasureMemory();
  const [program, ...args] = wrapped ? ["time", "-f", "%M", ...command] : command;
  const began = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) {
    throw new InputError(
      `This failed: ${command.join(" ")}\n${error?.message ?? (stderr || stdout).trim()}`,
    );
  }
  const megabytes = wrapped ? Number(stderr.trim().split("\n").at(-1)) / 1024 : null;
  return { stdout, seconds, megabytes };
}

/** The command line that runs the built `cell`. */
export function cell(...args: readonly string[]): string[] {
  const built = fileURLToPath(new URL("../../cli/dist/cli.js", import.meta.url));
  if (!existsSync(built)) throw new InputError("The cell command is not built. Run: pnpm build");
  return [process.execPath, built, ...args];
}

/** The flags of `cell solve` for these limits. */
export function limitFlags({ min, max, cells }: Rules): string[] {
  const range = cells && typeof cells === "object" ? `${cells.min}-${cells.max}` : cells;
  return Object.entries({ min, max, cells: range }).flatMap(([name, value]) =>
    value ? [`--${name}`, String(value)] : [],
  );
}

/** Runs the built `cell solve` on a file. */
export function cellSolve(
  file: string,
  rules: Rules,
  flags: readonly string[] = [],
  options: MeasureOptions = {},
): Measured & { readonly result: Result } {
  const measured = measure(cell("solve", file, "--json", ...limitFlags(rules), ...flags), options);
  return { ...measured, result: JSON.parse(measured.stdout) };
}
