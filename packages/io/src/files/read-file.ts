import { listNames } from "@cell/model/internal";
import type {
  RoutingsSource as File,
  ReadOptions,
  Role,
  TableKind,
  TableOptions,
} from "../options.js";
import { type Origin, quote, refuse } from "../origin.js";
import { ReadError } from "../read-error.js";
import { headerKey } from "../table/match-header.js";
import type { RoutingsFile } from "./merge-routings.js";
import { readRoutings } from "./routings.js";
import { kindOf } from "./table-kind.js";

type Columns = NonNullable<TableOptions["columns"]>;

/** A table that goes with the routings. */
export type Further = Exclude<TableKind, "plant">;

/** What each is called in a sentence. */
export const TABLES: Readonly<Record<Further, string>> = {
  machines: "machines table",
  demand: "demand table",
  bom: "bill of materials",
};

/** A file, about to be read as one kind of table. */
export function originOf(
  file: File,
  kind: TableKind,
  options: TableOptions,
  hints: TableOptions,
): Origin {
  return { name: file.name, bytes: file.bytes, kind, options, hints };
}

/** The options that were given for all files, as far as the file's own leave room. */
export function optionsFor(
  { name: _, bytes: __, ...own }: File,
  options: ReadOptions,
): ReadOptions {
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return { ...options, ...Object.fromEntries(given), columns: own.columns };
}

async function readWith(
  file: File,
  options: ReadOptions,
  columns?: Columns,
): Promise<RoutingsFile> {
  const own = { ...optionsFor(file, options), columns: { ...columns, ...file.columns } };
  const origin = originOf(file, "plant", own, {});
  return { ...(await readRoutings(origin, own)), origin };
}

/** Of the headers that were named for each role, one that a file has. */
function columnsAmong(headers: readonly string[], choices: readonly Columns[]): Columns {
  const keys = new Set(headers.map(headerKey));
  return Object.fromEntries(
    choices
      .flatMap((columns) => Object.entries(columns))
      .filter(([, header]) => /^$|^#\d+$/.test(header) || keys.has(headerKey(header)))
      .reverse(),
  );
}

/** Reads one of several files, which need not have every column that was named. */
export async function readOneOf(file: File, options: ReadOptions): Promise<RoutingsFile> {
  const choices = [options.columns ?? {}, ...(options.otherColumns ?? [])];
  try {
    return await readWith(file, options, choices[0]);
  } catch (error) {
    if (!(error instanceof ReadError) || Object.keys(choices[0]).length === 0) throw error;
    return readWith(file, options, columnsAmong(error.details.headers, choices));
  }
}

/** A header that no file has is a slip, and the reading without it may be the wrong one. */
export function checkColumnsUsed(files: readonly RoutingsFile[], options: ReadOptions): void {
  const headers = files.flatMap(({ files }) => files[0].headers);
  for (const columns of [options.columns ?? {}, ...(options.otherColumns ?? [])]) {
    const found = columnsAmong(headers, [columns]);
    const role = (Object.keys(columns) as Role[]).find((one) => !(one in found));
    if (!role) continue;
    refuse(
      files[0].origin,
      `neither it nor another file of routings has a column ${quote(columns[role] ?? "")} for the ${role}. Their columns are ${listNames([...new Set(headers)].map(quote), 20)}.`,
      { headers },
    );
  }
}

/** Reads the only file. Where that fails because it is a further table, the message says so. */
export async function readAlone(file: File, options: ReadOptions): Promise<RoutingsFile> {
  try {
    return await readWith(file, options, options.columns);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const kind = await kindOf(originOf(file, "plant", optionsFor(file, options), {}));
    if (!kind || kind === "plant" || kind === "matrix" || error.message.includes(`--${kind}`))
      throw error;
    const advice = `It looks like a ${TABLES[kind]}: name the file of routings first, and this one after --${kind}.`;
    throw new ReadError(`${error.message} ${advice}`, error.details);
  }
}
