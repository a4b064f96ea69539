import { readFileSync } from "node:fs";
import { type ReadPlant, readPlant, type Source, summariseReading } from "@cell/io";
import { InputError } from "@cell/model";
import { explainFileError } from "./file-errors.js";
import type { ReadingFlags } from "./reading-flags.js";
import { note } from "./terminal.js";

/** The bytes of a file, or of standard input for `-`. */
export async function loadSource(path: string): Promise<Source> {
  try {
    if (path !== "-") return { name: path, bytes: readFileSync(path) };
    return { name: "standard input", bytes: Buffer.concat(await process.stdin.toArray()) };
  } catch (cause) {
    throw new InputError(`Cannot read ${path}: ${explainFileError(cause)}.`, { cause });
  }
}

/** Reads the plant that the flags describe, and says on standard error how. */
export async function loadPlant(file: string, flags: ReadingFlags): Promise<ReadPlant> {
  const source = await loadSource(file);
  const machines = flags.machines === undefined ? undefined : await loadSource(flags.machines);
  const demand = flags.demand === undefined ? undefined : await loadSource(flags.demand);
  const read = await readPlant(source, { machines, demand });
  note(summariseReading(read.reading));
  for (const warning of read.warnings) note(`note: ${warning}`);
  return read;
}
