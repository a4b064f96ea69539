import { resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";

/** The option that every benchmark has. */
export interface BenchOptions {
  readonly out?: string;
}

/** A benchmark's command, with `--out`. */
export function benchCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .option("--out <folder>", "where to write the results (default: apps/bench/results)", userPath);
}

/** A path from where the user stands: package managers run scripts in the workspace's root. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? "", path);
}

/** Reads a whole number from 1. */
export function count(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1.");
}

/** Reads a number above 0. */
export function positive(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number above 0.");
}

/** Reads a list with commas. */
export function listOf<T>(read: (text: string) => T): (text: string) => T[] {
  return (text) => text.split(",").map(read);
}
