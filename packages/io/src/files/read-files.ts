import { InputError } from "@cell/model";
import { openFile } from "../bytes/open-file.js";
import type { RoutingsSource as File, ReadOptions } from "../options.js";
import { type Origin, quote, refuse } from "../origin.js";
import { ReadError } from "../read-error.js";
import { mergeRoutings, type RoutingsFile } from "./merge-routings.js";
import {
  checkColumnsUsed,
  type Further,
  optionsFor,
  originOf,
  readAlone,
  readOneOf,
  TABLES,
} from "./read-file.js";
import type { Routings } from "./routings.js";
import { kindOf } from "./table-kind.js";

/** The routings as one plant, and the further tables that are yet to be read. */
export interface Files {
  readonly routings: Routings;
  readonly further: Partial<Record<Further, Origin>>;
  /** The first file of routings, to which a fault of the whole plant is put down. */
  readonly main: Origin;
}

/** Each visible sheet of a workbook, as a file of its own. */
async function sheetsOf(file: File): Promise<File[]> {
  const origin = originOf(file, "plant", {}, {});
  if (file.sheet !== undefined || openFile(origin).container !== "workbook") return [file];
  const { listSheets } = await import("../workbook/read-workbook.js");
  return listSheets(origin).flatMap(({ name, hidden }) => (hidden ? [] : { ...file, sheet: name }));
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
    const routings = await readAlone(files[0] ?? sources[0], options);
    return { routings, further, main: routings.origin };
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
    const kind = await kindOf(origin);
    if (kind === null || kind === "plant" || kind === "matrix") {
      try {
        read.push(await readOneOf(file, options));
      } catch (error) {
        if (!(error instanceof ReadError) || kind === "plant") throw error;
        if (kind === "matrix" || sources.includes(file)) {
          const advice = "If it holds no routings, name it after --demand, --machines or --bom.";
          throw new ReadError(`${error.message} ${advice}`, error.details);
        }
        // Of all sheets, one with notes or charts is to be expected.
        warnings.push(
          `${title} holds no known table, and was left out. To see why, name it alone with --sheet.`,
        );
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
