import { createReadStream, readFileSync, statSync } from "node:fs";
import {
  type FileKind,
  LIMITS,
  type ReadOptions,
  type ReadPlant,
  ROLES,
  readPlant,
  type Source,
  summariseReading,
  type TableOptions,
} from "@cell/io";
import { formatNumber, InputError } from "@cell/model";
import { explainFileError } from "./file-errors.js";
import type { ReadingFlags } from "./reading-flags.js";
import { note } from "./terminal.js";

function checkSize(bytes: number): void {
  if (bytes <= LIMITS.bytes) return;
  throw new Error(
    `it is past the limit of ${formatNumber(LIMITS.bytes)} bytes. Export fewer rows or columns`,
  );
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of stream) {
    bytes += chunk.length;
    checkSize(bytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file, or of standard input for `-`. */
export async function loadSource(path: string): Promise<Source> {
  try {
    if (path === "-") return { name: "standard input", bytes: await readStream(process.stdin) };
    const stats = statSync(path);
    checkSize(stats.size);
    // A pipe has no size until it has been read.
    return {
      name: path,
      bytes: stats.isFile() ? readFileSync(path) : await readStream(createReadStream(path)),
    };
  } catch (cause) {
    throw new InputError(`Cannot read ${path}: ${explainFileError(cause)}.`, { cause });
  }
}

/** Sorts each `--column` to its file: by its prefix, as in `demand.part`, or else by its role. */
function columnsByFile(flags: ReadingFlags): Record<FileKind, Record<string, string>> {
  const columns: Record<FileKind, [string, string][]> = { plant: [], machines: [], demand: [] };
  for (const setting of flags.column ?? []) {
    const key = setting.slice(0, setting.indexOf("=")).trim().toLowerCase();
    const header = setting.slice(setting.indexOf("=") + 1);
    const [, prefix, role] = /^(?:(plant|machines|demand)\.)?(.*)$/s.exec(key) as string[];
    const isOfMachines = role !== "machine" && ROLES.machines.some((known) => known === role);
    const isOfDemand =
      role === "demand" && header !== "" && (flags.demand ?? flags.demandSheet) !== undefined;
    const file =
      (prefix as FileKind | undefined) ??
      (isOfMachines ? "machines" : isOfDemand ? "demand" : "plant");
    if (file !== "plant" && (flags[file] ?? flags[`${file}Sheet`]) === undefined) {
      throw new InputError(
        `--column ${setting} is about the ${file} table. Pass --${file} FILE too.`,
      );
    }
    columns[file].push([role, header]);
  }
  return {
    plant: Object.fromEntries(columns.plant),
    machines: Object.fromEntries(columns.machines),
    demand: Object.fromEntries(columns.demand),
  };
}

/** Reads the plant that the flags describe. */
export async function readFiles(
  [file]: readonly string[],
  flags: ReadingFlags,
  needs: Pick<ReadOptions, "split" | "costs" | "positions">,
): Promise<ReadPlant> {
  if ([file, flags.machines, flags.demand].filter((path) => path === "-").length > 1) {
    throw new InputError(
      'Only one file can come from standard input. Name the others instead of "-".',
    );
  }
  const columns = columnsByFile(flags);
  const source = await loadSource(file);
  const further = async (
    kind: "machines" | "demand",
  ): Promise<(Source & TableOptions) | undefined> => {
    const [path, sheet] = [flags[kind], flags[`${kind}Sheet`]];
    if (path !== undefined) return { ...(await loadSource(path)), sheet, columns: columns[kind] };
    if (sheet === undefined) return undefined;
    return { ...source, sheet, columns: columns[kind] };
  };
  return readPlant(source, {
    ...flags,
    ...needs,
    columns: columns.plant,
    machines: await further("machines"),
    demand: await further("demand"),
  });
}

/** Reads the plant, and says on standard error how. */
export async function loadPlant(files: readonly string[], flags: ReadingFlags): Promise<ReadPlant> {
  const read = await readFiles(files, flags, {
    split: flags.split === true || flags.buy !== undefined,
    costs: flags.budget === undefined ? "optional" : "required",
    positions: flags.hall === undefined ? "optional" : "required",
  });
  note(summariseReading(read.reading));
  for (const warning of read.warnings) note(`note: ${warning}`);
  return read;
}
