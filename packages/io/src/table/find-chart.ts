import { type Column, type Grid, textAt } from "../bytes/grid.js";
import { keyOf } from "../values/names.js";
import { looksNumeric } from "../values/parse-number.js";
import { headerWords, matchHeader } from "./match-header.js";
import type { Table } from "./table.js";

/** Where a from-to chart stands in a grid. */
export interface Chart {
  readonly header: number;
  readonly labels: Column;
  /** The first row of each machine that heads a column. */
  readonly rows: readonly number[];
}

const SEARCHED_ROWS = 30;
const FACT =
  /^((floor )?(area|space)s?|sizes?|width|length|depth|count|capacity|cost|flows?)( (m2?|ft2?|sq \w+))?$/;

/** Whether a row's label, such as "Floor area", shows that it holds no flows. */
export function namesFact(label: string): boolean {
  const isSize = matchHeader(label).some(({ role }) => role === "size");
  return isSize || label.endsWith(":") || FACT.test(headerWords(label));
}

/** Finds a row of names that come again down a column to their left, beside figures. */
export function findChart({ columns, rowNumbers }: Grid): Chart | undefined {
  const end = Math.min(rowNumbers.length, SEARCHED_ROWS + 2 * columns.length);
  for (const [place, labels] of columns.slice(0, 3).entries()) {
    const rowOf = new Map<string, number>();
    for (let row = end - 1; row >= 0; row--) rowOf.set(keyOf(textAt(labels, row)), row);
    for (let header = 0; header < Math.min(SEARCHED_ROWS, end); header++) {
      const named = columns.slice(place + 1).filter(({ codes }) => codes[header] !== 0);
      const rowFor = (column: Column): number => rowOf.get(keyOf(textAt(column, header))) ?? -1;
      const body = named.filter(
        (one) => rowFor(one) > header && /\p{L}/u.test(textAt(one, header)),
      );
      const rows = [...new Set(body.map(rowFor))].sort((one, other) => one - other);
      if (rows.length < 2 || rows.length < 0.6 * named.length) continue;
      const below = [...new Set([header + 1, rows[0] - 1, ...rows.slice(0, 5)])].filter(
        // A row without a label may give the machines' full names.
        (row) => row > header && labels.codes[row] !== 0,
      );
      const cells = below.flatMap((row) => body.map((one) => textAt(one, row)));
      const words = cells.filter(
        (text) => /\p{L}/u.test(text) && !looksNumeric(text) && !/^(x|n\/?a)$/i.test(text),
      );
      // One word is a fault in the chart, which its reader will name.
      if (cells.some(looksNumeric) && words.length <= (rows.length > 2 ? 1 : 0))
        return { header, labels, rows };
    }
  }
  return undefined;
}

/** Leaves out the rows of other facts between a chart's header and its flows, and any table below it. */
export function dropAroundChart(table: Table, { labels, rows }: Chart): void {
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const isFact = (row: number): boolean => {
    const label = textAt(labels, row);
    if (label !== "") return namesFact(label);
    return table.fields.some(
      (field) =>
        field.codes[row] !== 0 &&
        (field.index < labels.index || (row < first && /\p{L}{2}/u.test(textAt(field, row)))),
    );
  };
  const machines = new Set(rows.map((row) => labels.codes[row]));
  const again = table.rows.find((row) => row > last && machines.has(labels.codes[row]));
  const step = table.number(rows[1]) - table.number(first);
  // A second chart, such as one of distances, begins after empty rows or with the header again.
  const below = table.rows.find(
    (row, place) =>
      row > last &&
      again !== undefined &&
      row <= again &&
      (table.number(row) - table.number(table.rows[place - 1]) > step || isFact(row)),
  );
  const dropped = table.drop((row) => {
    if (below !== undefined && row >= below) return "another table";
    return (row < first || row > last) && isFact(row) && "no flows";
  });
  warnOfRowsAround(table, dropped);
}

/** Says which rows were left out of a chart. */
export function warnOfRowsAround(table: Table, dropped: readonly number[]): void {
  if (dropped.length > 0)
    table.warnings.push(`Left out ${table.listRows(dropped)}, as no part of the chart of flows.`);
}
