import { formatNumber } from "@cell/model/internal";

/** A share from 0 to 1, shown as a percentage. */
export interface Share {
  readonly share: number;
}

/** What a table holds. A list is of names. Null is an empty field. */
export type Value = string | number | Share | readonly string[] | null;

/** A column, over rows of type `R`. */
export interface Column<R> {
  readonly header: string;
  readonly value: (row: R) => Value;
  /** Its numbers add up, so rows that are left out can be summed in one. */
  readonly adds?: boolean;
  /** The page draws a bar beside each number. */
  readonly bar?: "inside" | "crossing";
  /** What the page puts between the names of a list. Default: a comma. */
  readonly separator?: string;
  /** Its lists are of sentences, which the page puts on a line each. */
  readonly prose?: boolean;
  /** How many names of a list the page shows. Default 40. */
  readonly names?: number;
}

/** The first rows of a table. Where there are more, `rest` sums them up. */
export interface Excerpt {
  readonly rows: readonly (readonly Value[])[];
  readonly rest: readonly Value[] | null;
}

/** A table that the page and the workbook both show. */
export interface Table {
  /** Also its sheet's name, so at most 31 characters. */
  readonly title: string;
  readonly columns: readonly Omit<Column<never>, "value">[];
  readonly length: number;
  excerpt(most: number): Excerpt;
}

/** A table of `rows`. A column given as false is left out. */
export function tableOf<R>(
  title: string,
  rows: readonly R[],
  given: readonly (Column<R> | false)[],
): Table {
  const columns = given.filter((column) => column !== false);
  const excerpt = (most: number): Excerpt => {
    // A row that says "1 more" might as well be that row.
    const shown = rows.length <= most + 1 ? rows.length : most;
    const rest = columns.map(({ adds, value }, place): Value => {
      if (place === 0) return `${formatNumber(rows.length - shown)} more`;
      if (!adds) return null;
      let total = 0;
      for (let row = shown; row < rows.length; row++) total += numberIn(value(rows[row])) ?? 0;
      return shown < rows.length && isShare(value(rows[shown])) ? { share: total } : total;
    });
    return {
      rows: rows.slice(0, shown).map((row) => columns.map(({ value }) => value(row))),
      rest: shown < rows.length ? rest : null,
    };
  };
  return { title, columns, length: rows.length, excerpt };
}

/** Whether a value is a share. */
export function isShare(value: Value): value is Share {
  return typeof value === "object" && value !== null && "share" in value;
}

/** The number in a value; null for text. */
export function numberIn(value: Value): number | null {
  return typeof value === "number" ? value : isShare(value) ? value.share : null;
}

/** `part` as a share of `whole`; null where that is nothing. */
export function shareOf(part: number, whole: number): Share | null {
  return whole > 0 ? { share: part / whole } : null;
}
