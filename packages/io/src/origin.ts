import { formatNumber } from "@cell/model/internal";
import { LIMITS } from "./limits.js";
import type { Source, TableKind, TableOptions } from "./options.js";
import { ReadError, type ReadErrorDetails } from "./read-error.js";
import type { Match } from "./table/match-header.js";

/** A file being read, with its overrides. */
export interface Origin extends Source {
  readonly kind: TableKind;
  readonly options: TableOptions;
  /** The main file's overrides, which a further table follows only where it leaves doubt. */
  readonly hints: TableOptions;
  /** Takes the place of `matchHeader` in a table that has headers of its own. */
  readonly matchHeader?: (header: string) => Match[];
}

/** Where in a file a fault lies. */
export interface Place extends Partial<Pick<ReadErrorDetails, "sheet" | "sheets" | "headers">> {
  /** Such as `row 3, column "demand"`. */
  readonly at?: string;
}

/** Stops reading, with a message that begins with the place. */
export function refuse(origin: Origin, message: string, place: Place = {}): never {
  const { sheet = null, sheets = [], headers = [], at } = place;
  const where = [origin.name, sheet !== null && `sheet ${quote(sheet)}`, at].filter(Boolean);
  const file =
    origin.kind === "bom" ? ({ file: "demand", isBom: true } as const) : { file: origin.kind };
  const details = { ...file, name: origin.name, sheet, sheets, headers };
  throw new ReadError(`${where.join(", ")}: ${message}`, details);
}

/** Refuses a file whose `count` of something is past its limit. */
export function checkLimit(origin: Origin, limit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[limit]) return;
  const what = limit === "unpackedBytes" ? "bytes once unpacked" : limit;
  const remedy =
    limit === "machines"
      ? "Check that the right column is read as the machine (--column machine=HEADER)."
      : "Export a shorter period, one site, or only the columns that are needed.";
  refuse(origin, `it is past the limit of ${formatNumber(LIMITS[limit])} ${what}. ${remedy}`);
}

/** A value as a message shows it: in quotes, and cut short. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;
}
