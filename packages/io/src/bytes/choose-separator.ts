import Papa from "papaparse";
import { type Origin, quote, refuse } from "../origin.js";

/** How much a row looks like a header: the number of roles that it names. */
export type HeaderScore = (cells: readonly string[]) => number;

/** A row that names this many roles is a header, so the search can end near it. */
export const CLEAR_HEADER = 3;

/** Stands for a run of white space. */
export const SPACE = " ";

const SEPARATORS: readonly string[] = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 100;

function named(origin: Origin, separator: string): string {
  if (/^(tab|\\t)$/i.test(separator)) return "\t";
  if (/^space$/i.test(separator)) return SPACE;
  if (separator.length === 1 && !Papa.BAD_DELIMITERS.includes(separator)) return separator;
  return refuse(
    origin,
    `${quote(separator)} cannot separate fields. Give one character, tab or space.`,
  );
}

/** The share of rows that have the commonest width, where that is 2 or more. */
function evenness(rows: readonly string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values()) / Math.max(1, rows.length);
}

/** The separator under which a row names the most roles; on a tie, that with the evenest rows. */
export function chooseSeparator(
  origin: Origin,
  text: string,
  declared: string | undefined,
  score: HeaderScore,
): string {
  const given = origin.options.separator ?? declared;
  if (given !== undefined) return named(origin, given);

  const lines = text.slice(0, 1_000_000).split("\n", SAMPLE_ROWS);
  const sample = lines.join("\n");
  const rolesIn = (rows: readonly string[][]): number =>
    rows.reduce(
      (most, cells) =>
        cells.length > 1 && most < CLEAR_HEADER ? Math.max(most, score(cells)) : most,
      0,
    );
  const present = SEPARATORS.filter((separator) => sample.includes(separator));
  const [best] = present
    .map((delimiter) => {
      const config = { delimiter, newline: "\n", skipEmptyLines: true } as const;
      const rows = Papa.parse<string[]>(sample, config).data;
      return { delimiter, roles: rolesIn(rows), even: evenness(rows) };
    })
    .sort((one, other) => other.roles - one.roles || other.even - one.even);
  if (best && (best.roles > 0 || best.even > 0.9)) return best.delimiter;

  // A table of one column, such as a list of machines, has spaces only within its names.
  if (!best && origin.kind === "machines" && lines.some((line) => score([line]) > 0)) return ",";
  const words = lines.map((line) => line.trim().split(/ +/));
  return best && (best.even > 0.5 || rolesIn(words) < 2) ? best.delimiter : SPACE;
}
