import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { type Field, firstRows, type Table } from "../table/table.js";
import { type DecimalMark, parseNumber } from "./parse-number.js";

interface Example {
  readonly field: Field;
  readonly row: number;
  readonly text: string;
}

/** The first value of each kind in some columns. */
interface Evidence {
  /** Can be read only with this mark. */
  point?: Example;
  comma?: Example;
  /** Can be read with both, as 2,506 can. */
  doubtful?: Example;
  /** Some value is whole and written without any mark. */
  whole: boolean;
}

function gather(table: Table, fields: readonly Field[]): Evidence {
  const evidence: Evidence = { whole: false };
  for (const field of fields) {
    for (const row of firstRows(field, table.rows)) {
      const text = textAt(field, row);
      if (/^\d+$/.test(text)) evidence.whole = true;
      if (!/[.,]/.test(text) || table.sheet.fractions.has(text)) continue;
      const byPoint = !Number.isNaN(parseNumber(text, "point"));
      const byComma = !Number.isNaN(parseNumber(text, "comma"));
      if (byPoint && byComma) evidence.doubtful ??= { field, row, text };
      else if (byPoint || byComma) evidence[byPoint ? "point" : "comma"] ??= { field, row, text };
    }
  }
  return evidence;
}

/** Settles a column whose every mark stands before three digits, or refuses it. */
function settleDoubt(
  table: Table,
  { field, row, text }: Example,
  whole: boolean,
  counts: boolean,
): DecimalMark {
  const { separator } = table.sheet;
  const asDecimal: DecimalMark = text.includes(",") ? "comma" : "point";
  const asGrouping: DecimalMark = asDecimal === "comma" ? "point" : "comma";
  // Spreadsheets separate with semicolons just where the comma is the decimal mark.
  const usual = separator === "," ? "point" : separator === ";" ? "comma" : null;
  const amongWholeCounts = whole && counts;
  const mark = usual ?? (amongWholeCounts ? asGrouping : null);
  if (mark === null || (mark === "comma" && asDecimal === "comma" && amongWholeCounts)) {
    const [byPoint, byComma] = [parseNumber(text, "point"), parseNumber(text, "comma")];
    table.fail(
      `${quote(text)} could be ${byPoint} or ${byComma}. Pass --decimal point for the first, or --decimal comma for the second.`,
      row,
      field,
    );
  }
  const isPlain = usual === "point" && (asDecimal === "comma") === amongWholeCounts;
  (isPlain ? table.notes : table.warnings).push(
    `In the column ${quote(field.label)}, ${quote(text)} was read as ${parseNumber(text, mark)}. If that is wrong, pass --decimal ${mark === "point" ? "comma" : "point"}.`,
  );
  return mark;
}

/**
 * The one decimal mark of some columns.
 * @param counts They count things, so that a fraction of exactly three digits is unlikely.
 */
export function decimalMark(table: Table, fields: readonly Field[], counts: boolean): DecimalMark {
  const { options, hints } = table.origin;
  if (options.decimal) return options.decimal;
  const { point, comma, doubtful, whole } = gather(table, fields);
  if (point && comma) {
    table.fail(
      `${quote(comma.text)} has a decimal comma, but ${quote(point.text)} in row ${table.number(point.row)} has a decimal point. Write all the numbers one way.`,
      comma.row,
      comma.field,
    );
  }
  if (comma)
    table.notes.push(
      `The column ${quote(comma.field.label)} has decimal commas, as in ${quote(comma.text)}.`,
    );
  if (point || comma || !doubtful) return comma ? "comma" : "point";
  return hints.decimal ?? settleDoubt(table, doubtful, whole, counts);
}
