import { createReadStream, readFileSync, statSync } from "node:fs";
import {
  LIMITS,
  type ReadOptions,
  type ReadPlant,
  ROLES,
  readPlant,
  type Source,
  summariseReading,
  type TableKind,
  type TableOptions,
} from "@cell/io";
import { type Hall, ImpossibleError, InputError } from "@cell/model";
import { formatNumber } from "@cell/model/internal";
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

type Columns = Record<string, string>;

const FURTHER = ["machines", "demand", "bom"] as const;

/** The table that a `--column` without a prefix is about. */
function tableOf(role: string, header: string, flags: ReadingFlags): TableKind {
  const isIn = (kind: TableKind): boolean => ROLES[kind].some((known) => known === role);
  if (role === "demand" && header !== "" && (flags.demand ?? flags.demandSheet) !== undefined)
    return "demand";
  return isIn("plant") ? "plant" : (FURTHER.find(isIn) ?? "plant");
}

/**
 * Sorts each `--column` to its table: by its prefix, as in `demand.part`, or else by its role. A role
 * that is named again starts a further set, for files that have other headers. The last comes first.
 */
function columnsByTable(flags: ReadingFlags): Record<TableKind, Columns[]> {
  const columns: Record<TableKind, Columns[]> = { plant: [], machines: [], demand: [], bom: [] };
  for (const setting of [...(flags.column ?? [])].reverse()) {
    const key = setting.slice(0, setting.indexOf("=")).trim().toLowerCase();
    const header = setting.slice(setting.indexOf("=") + 1);
    const [, prefix, role] = /^(?:(plant|machines|demand|bom)\.)?(.*)$/s.exec(key) as string[];
    const kind = (prefix as TableKind | undefined) ?? tableOf(role, header, flags);
    const sets = columns[kind];
    const place = sets.filter((set) => Object.hasOwn(set, role)).length;
    sets[place] = { [role]: header, ...sets[place] };
  }
  return columns;
}

function isWorkbook({ bytes }: Source): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
}

/** Each file once for each sheet that is named. Among several files, only the workbooks have sheets. */
function withSheets(sources: Source[], sheets: readonly string[]): (Source & TableOptions)[] {
  const hasWorkbook = sources.some(isWorkbook);
  return sources.flatMap((source) =>
    sheets.length === 0 || (hasWorkbook && !isWorkbook(source))
      ? source
      : sheets.map((sheet) => ({ ...source, sheet })),
  );
}

/** Reads the plant that the flags describe. */
export async function readFiles(
  paths: readonly string[],
  flags: ReadingFlags,
  needs: Pick<ReadOptions, "split" | "costs" | "positions">,
): Promise<ReadPlant> {
  if ([...paths, ...FURTHER.map((kind) => flags[kind])].filter((path) => path === "-").length > 1) {
    throw new InputError(
      'Only one file can come from standard input. Name the others instead of "-".',
    );
  }
  if (flags.addSheet && flags.sheet === undefined) {
    throw new InputError(
      "--add-sheet adds to the sheet that --sheet names. Pass --sheet NAME too.",
    );
  }
  const columns = columnsByTable(flags);
  const sources = await Promise.all(paths.map(loadSource));
  const further = async (
    kind: (typeof FURTHER)[number],
  ): Promise<(Source & TableOptions) | undefined> => {
    const [path, sheet, [named]] = [flags[kind], flags[`${kind}Sheet`], columns[kind]];
    if (path !== undefined) return { ...(await loadSource(path)), sheet, columns: named };
    if (sheet !== undefined)
      return { ...(sources.find(isWorkbook) ?? sources[0]), sheet, columns: named };
    if (!named) return undefined;
    const setting = Object.entries(named)[0].join("=");
    throw new InputError(
      `--column ${setting} is about the ${kind} table. Pass --${kind} FILE too.`,
    );
  };
  const [first, ...otherColumns] = columns.plant;
  return readPlant(withSheets(sources, [flags.sheet ?? [], flags.addSheet ?? []].flat()), {
    ...flags,
    ...needs,
    sheet: undefined,
    columns: first,
    otherColumns,
    machines: await further("machines"),
    demand: await further("demand"),
    bom: await further("bom"),
  });
}

/** Planning checks the fixed machines too, but only here can the message name their rows. */
async function checkFixedMachines({ plant, machineRows }: ReadPlant, hall: Hall): Promise<void> {
  const { checkHall } = await import("@cell/floor");
  const machines = plant.machines.filter(({ shared, x }) => shared && x !== undefined);
  try {
    checkHall({ machines, routes: [], flows: [] }, hall, (name) => machineRows?.get(name));
  } catch (error) {
    // Whether the areas fit is for planning to say, which knows every machine.
    if (!(error instanceof ImpossibleError)) throw error;
  }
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
  if (flags.hall) await checkFixedMachines(read, { ...flags.hall, aspect: flags.aspect });
  return read;
}
