import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import type { Field, Table } from "../table/table.js";
import { parseNumber } from "../values/parse-number.js";
import { errorValueRemedy } from "../values/read-amounts.js";
import { NOTHING, TICK } from "./cross-table.js";

/** One operation in a matrix. `column` is a place among its body's columns. */
export interface Visit {
  readonly row: number;
  readonly column: number;
  readonly step: number;
}

/** The operation numbers in a cell: several, as in "1, 4", where the part comes back. */
function stepsIn(text: string, anyAmount: boolean): number[] {
  if (NOTHING.test(text)) return [];
  if (TICK.test(text)) return [1];
  const isOne = /^\d+(,0+|\.\d+)?$|e/i.test(text) || (anyAmount && /^\d+,\d+$/.test(text));
  const pieces = isOne ? [text.replace(",", ".")] : text.split(/[ ,;/&+|]+|and/).filter(Boolean);
  return pieces.map((piece) => parseNumber(piece, "point")).filter((step) => step !== 0);
}

/** Every operation in the body of a matrix. With `unordered`, any amount marks a visit. */
export function readVisits(table: Table, body: readonly Field[], unordered: boolean): Visit[] {
  const visits: Visit[] = [];
  for (const [column, field] of body.entries()) {
    const known = new Map<number, number[]>();
    for (const row of table.rows) {
      const code = field.codes[row];
      if (code === 0) continue;
      const text = textAt(field, row);
      const steps = known.get(code) ?? stepsIn(text, unordered);
      known.set(code, steps);
      for (const step of steps) {
        if (!(step > 0 && (unordered || Number.isInteger(step)))) {
          const remedy =
            "Give 1 for the part's first operation, 2 for its second, and so on. If the table holds times or loads, pass --unordered.";
          table.fail(
            `${quote(text)} is not an operation number. ${errorValueRemedy(text) ?? remedy}`,
            row,
            field,
          );
        }
        visits.push({ row, column, step });
      }
    }
  }
  return visits;
}

/** The visits of each row or of each column, sorted by step. */
export function visitsBy(visits: readonly Visit[], line: "row" | "column"): Map<number, Visit[]> {
  const lines = new Map<number, Visit[]>();
  for (const visit of visits)
    if (!lines.get(visit[line])?.push(visit)) lines.set(visit[line], [visit]);
  for (const list of lines.values()) list.sort((one, other) => one.step - other.step);
  return lines;
}

/** Whether sorted steps could number a route: no repeats, and either few gaps or round numbers. */
export function isSequence(visits: readonly Visit[]): boolean {
  const rises = visits.every(({ step }, place) => place === 0 || step > visits[place - 1].step);
  return (
    rises &&
    (visits[visits.length - 1].step <= 2 * visits.length ||
      visits.every(({ step }) => step % 5 === 0))
  );
}

/** The share of the lines that are numbered 1, 2, 3 or 10, 20, 30 without a gap. */
export function regularShare(lines: ReadonlyMap<number, readonly Visit[]>): number {
  const isRegular = (visits: readonly Visit[]): boolean =>
    [1, 5, 10, 100].some((unit) => visits.every(({ step }, place) => step === unit * (place + 1)));
  return [...lines.values()].filter(isRegular).length / Math.max(1, lines.size);
}
