import { InputError, listNames } from "@cell/model";
import { openFile } from "../bytes/open-file.js";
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
import { mergeRoutings, type RoutingsFile } from "./merge-routings.js";
import { type Routings, readRoutings } from "./routings.js";
import { kindOf } from "./table-kind.js";

type Further = Exclude<TableKind, "plant">;
type Columns = NonNullable<TableOptions["columns"]>;

/** The routings as one plant, and the further tables that are yet to be read. */
export interface Files {
  readonly routings: Routings;
  readonly further: Partial<Record<Further, Origin>>;
  /** The first file of routings, to which a fault of the whole plant is put down. */
  readonly main: Origin;
}

const TABLES: Readonly<Record<Further, string>> = {
  machines: "machines table",
  demand: "demand table",
  bom: "bill of materials",
};

function originOf(file: File, kind: TableKind, options: TableOptions, hints: TableOptions): Origin {
  return { name: file.name, bytes: file.bytes, kind, options, hints };
}

/** The options that were given for all files, as far as the file's own leave room. */
function optionsFor({ name: _, bytes: __, ...own }: File, options: ReadOptions): ReadOptions {
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return { ...options, ...Object.fromEntries(given), columns: own.columns };
}

/** Each visible sheet of a workbook, as a file of its own. */
async function sheetsOf(file: File): Promise<File[]> {
  const origin = originOf(file, "plant", {}, {});
  if (file.sheet !== undefined || openFile(origin).container !== "workbook") return [file];
  const { listSheets } = await import("../workbook/read-workbook.js");
  return listSheets(origin).flatMap(({ name, hidden }) => (hidden ? [] : { ...file, sheet: name }));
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
async function readOneOf(file: File, options: ReadOptions): Promise<RoutingsFile> {
  const choices = [options.columns ?? {}, ...(options.otherColumns ?? [])];
  const read = async (columns: Columns): Promise<RoutingsFile> => {
    const own = { ...optionsFor(file, options), columns: { ...columns, ...file.columns } };
    const origin = originOf(file, "plant", own, {});
    return { ...(await readRoutings(origin, own)), origin };
  };
  try {
    return await read(choices[0]);
  } catch (error) {
    if (!(error instanceof ReadError) || Object.keys(choices[0]).length === 0) throw error;
    return read(columnsAmong(error.details.headers, choices));
  }
}

/** A header that no file has is a slip, and the reading without it may be the wrong one. */
function checkColumnsUsed(files: readonly RoutingsFile[], options: ReadOptions): void {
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

function adviceFor(kind: Further): string {
  return `It looks like a ${TABLES[kind]}: name the file of routings first, and this one after --${kind}.`;
}

async function readAlone(origin: Origin, options: ReadOptions): Promise<Routings> {
  try {
    return await readRoutings(origin, options);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const kind = await kindOf(origin);
    if (!kind || kind === "plant" || error.message.includes(`--${kind}`)) throw error;
    throw new ReadError(`${error.message} ${adviceFor(kind)}`, error.details);
  }
}

function isSameFile(one: File, other: File): boolean {
  return (
    one.sheet === other.sheet &&
    one.bytes.length === other.bytes.length &&
    (one.bytes === other.bytes || one.bytes.every((byte, place) => byte === other.bytes[place]))
  );
}

/** Reads the routings. Among several files, one that is plainly a further table is taken as that. */
export async function readFiles(sources: readonly File[], options: ReadOptions): Promise<Files> {
  if (sources.length === 0) throw new InputError("There is no file to read. Give at least one.");
  const further: Files["further"] = {};
  for (const kind of Object.keys(TABLES) as Further[]) {
    const file = options[kind];
    if (file) further[kind] = originOf(file, kind, file, options);
  }
  const files = options.allSheets ? (await Promise.all(sources.map(sheetsOf))).flat() : sources;
  if (files.length <= 1) {
    const file = files[0] ?? sources[0];
    const own = { ...optionsFor(file, options), columns: { ...options.columns, ...file.columns } };
    const main = originOf(file, "plant", own, {});
    return { routings: await readAlone(main, own), further, main };
  }

  const read: RoutingsFile[] = [];
  const warnings: string[] = [];
  for (const [place, file] of files.entries()) {
    const hints = { columns: options.columns };
    const origin = originOf(file, "plant", optionsFor(file, options), hints);
    const title = `${file.name}${file.sheet === undefined ? "" : ` (sheet ${quote(file.sheet)})`}`;
    const twin = files.slice(0, place).find((other) => isSameFile(file, other));
    if (twin) {
      warnings.push(`${title} is the same as ${twin.name}, and was read once.`);
      continue;
    }
    const kind = (await kindOf(origin)) ?? "plant";
    if (kind === "plant") {
      try {
        read.push(await readOneOf(file, options));
      } catch (error) {
        // Of all sheets, one with notes or charts is to be expected.
        if (!(error instanceof ReadError) || sources.includes(file) || (await kindOf(origin)))
          throw error;
        warnings.push(`${title} holds no known table, and was left out.`);
      }
      continue;
    }
    const given = further[kind];
    if (given && isSameFile(file, { ...given, sheet: given.options.sheet ?? file.sheet })) continue;
    if (given) {
      refuse(
        origin,
        `it is a ${TABLES[kind]}, and so is ${given.name}. Put their rows in one file, and name it after --${kind}.`,
        { sheet: file.sheet },
      );
    }
    further[kind] = originOf(file, kind, file, options);
    warnings.push(
      `${title} has no routings, and was read as the ${TABLES[kind]}, as --${kind} would.`,
    );
  }
  if (read.length === 0) {
    const origin = originOf(sources[0], "plant", {}, {});
    refuse(
      origin,
      `neither it nor the rest holds routings. ${warnings.join(" ")} Add a file that does, or name its column with --column machine=HEADER.`,
    );
  }
  checkColumnsUsed(read, options);
  const routings = mergeRoutings(read);
  return {
    routings: { ...routings, warnings: [...warnings, ...routings.warnings] },
    further,
    main: read[0].origin,
  };
}
