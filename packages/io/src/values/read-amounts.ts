import { LARGEST_AMOUNT } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { type Field, firstRows, type Table } from "../table/table.js";
import { decimalMark } from "./decimal-mark.js";
import { type DecimalMark, parseNumber } from "./parse-number.js";

/** A number for each row; NaN where the cell is blank. */
export type Numbers = (row: number) => number;

/** What an amount stands for. */
export type Amount = "demand" | "batch" | "flow" | "size" | "time" | "lot" | "quantity";

/** How many containers or lots some pieces fill. The slack keeps 2.1 / 0.3 at 7. */
export function countLots(pieces: number, size: number): number {
  return Math.ceil((pieces / size) * (1 - 4 * Number.EPSILON));
}

/** Parses each of a column's texts once. `parse` gets the first row that holds it. */
export function parseColumn(
  table: Table,
  field: Field,
  parse: (text: string, row: number) => number,
): Numbers {
  const { codes, values } = field;
  const parsed = new Float64Array(values.length).fill(Number.NaN);
  for (const row of firstRows(field, table.rows))
    parsed[codes[row]] = parse(textAt(field, row), row);
  return (row) => parsed[codes[row]];
}

/** A cell's number under the column's mark, unless the workbook already holds it as a number. */
export function numberIn(table: Table, text: string, mark: DecimalMark): number {
  return parseNumber(text, table.sheet.fractions.has(text) ? "point" : mark);
}

/** The remedy for a spreadsheet's error value; null for any other text. */
export function errorValueRemedy(text: string): string | null {
  if (text[0] !== "#" || !/^#(N\/[AD]|NV|[A-ZÉ¡¿/]+0?[!?]|#{2,})$/.test(text)) return null;
  return "It is a spreadsheet's error value: mend or recalculate the formula, and save the file again.";
}

/** Whether a text is a dash, which stands for nothing. */
export function isDash(text: string): boolean {
  return /^[-–—]+$/.test(text);
}

/** Checks one amount. */
export function checkAmount(
  table: Table,
  field: Field,
  row: number,
  what: Amount,
  value: number,
): number {
  const least = what === "batch" ? 1 / LARGEST_AMOUNT : 0;
  if (value >= least && value <= LARGEST_AMOUNT) return Math.abs(value);
  const text = textAt(field, row);
  const { decimal } = table.origin.options;
  const notNumber = decimal ? `not a number with a decimal ${decimal}` : "not a number";
  const fault =
    value < 0 ? "negative" : value < least ? "zero" : value > 0 ? "too large" : notNumber;
  const remedy =
    what === "batch"
      ? "Give the pieces per container, or leave it blank."
      : `Give a number from 0 to ${LARGEST_AMOUNT}.`;
  return table.fail(
    `the ${what} ${quote(text)} is ${fault}. ${errorValueRemedy(text) ?? remedy}`,
    row,
    field,
  );
}

/** The amounts in a column, all blank where there is no column. A dash is 0, as accountants write it. */
export function readAmounts(table: Table, field: Field | undefined, what: Amount): Numbers {
  if (!field) return () => Number.NaN;
  const mark = decimalMark(table, [field], what !== "size");
  return parseColumn(table, field, (text, row) => {
    if (isDash(text)) return what === "demand" || what === "flow" ? 0 : Number.NaN;
    return checkAmount(table, field, row, what, numberIn(table, text, mark));
  });
}
