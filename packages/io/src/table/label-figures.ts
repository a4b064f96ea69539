import { type Column, textAt } from "../bytes/grid.js";
import type { Sheet } from "../bytes/sheet.js";
import type { ReadOptions } from "../options.js";
import { looksNumeric } from "../values/parse-number.js";

const MARK = /^(|[01](\.0+)?|x|-)$/i;

/** A column with a text put above its first `from` rows, which it loses. */
function headed(column: Column, header: string, from: number): Column {
  const codes = new Int32Array(column.codes.length - from + 1);
  codes.set(column.codes.subarray(from), 1);
  codes[0] = header === "" ? 0 : column.values.length;
  return { ...column, values: header === "" ? column.values : [...column.values, header], codes };
}

/**
 * Gives a bare table of figures the header and the row names that it lacks. Unless the user says
 * that it is a matrix or a chart, it must hold only zeros and ones.
 */
export function labelFigures(
  sheet: Sheet,
  { shape, headerRow, columns: given }: ReadOptions,
): Sheet {
  const { columns, rowNumbers, widths } = sheet;
  const isAsked = shape === "matrix" || shape === "from-to-chart";
  if (sheet.note) return sheet;
  if ((shape && !isAsked) || given?.part || given?.machine || columns.length < 2) return sheet;
  const cellsOf = (row: number): string[] => columns.map((column) => textAt(column, row));
  // Benchmarks put the numbers of rows and columns on a line above.
  const counts = cellsOf(0).filter(Boolean);
  const top =
    counts.length === 2 && columns.length > 2 && counts.includes(String(rowNumbers.length - 1))
      ? 1
      : 0;
  const isFigure = (text: string): boolean => MARK.test(text) || (isAsked && looksNumeric(text));
  const first = cellsOf(top).slice(
    textAt(columns[0], top) && isFigure(textAt(columns[0], top)) ? 0 : 1,
  );
  const isHeadless =
    headerRow === 0 || (!headerRow && first.every(isFigure) && new Set(first).size < first.length);
  const from = isHeadless ? top : top + 1;
  const rows = Array.from(rowNumbers.slice(from, from + 200), (_, place) => from + place);
  if (rows.length < 2 || headerRow || !rows.every((row) => cellsOf(row).slice(1).every(isFigure)))
    return sheet;
  const labels = rows.map((row) => textAt(columns[0], row));
  const isNameless =
    labels.every(isHeadless ? isFigure : (text): boolean => MARK.test(text)) &&
    (new Set(labels).size < labels.length ||
      (isHeadless && labels.some((text, place) => Number(text) !== Number(labels[0]) + place)));
  if ((!isHeadless && !isNameless) || rows.some((row) => widths[row] !== widths[from]))
    return sheet;

  const name = (word: string, place: number): string =>
    shape === "from-to-chart" ? `${place}` : `${word} ${place}`;
  const labelled = columns.map((column, place) => {
    const number = isNameless ? place + 1 : place;
    const header = isHeadless ? (number > 0 ? name("Column", number) : "") : textAt(column, top);
    return headed(column, header, from);
  });
  const values = ["", ...rowNumbers.slice(from).map((_, place) => name("Row", place + 1))];
  const names: Column = {
    index: -1,
    values,
    codes: Int32Array.from(values.keys()),
    lines: new Map(),
  };
  return {
    ...sheet,
    columns: isNameless ? [names, ...labelled] : labelled,
    rowNumbers: [isHeadless ? 0 : rowNumbers[top], ...rowNumbers.slice(from)],
    widths: [widths[from], ...widths.slice(from)],
    note: "The table lacks names for its rows or its columns, so they were numbered.",
  };
}
