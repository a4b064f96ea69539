import { quote } from "../origin.js";
import type { Field, Table } from "../table/table.js";
import { decimalMark } from "./decimal-mark.js";
import { type DecimalMark, parseNumber } from "./parse-number.js";
import { errorValueRemedy, type Numbers, parseColumn } from "./read-amounts.js";

const LABELLED =
  /^(?:.+[ _-](?:step|op|o)|o|op|opr|oper|operation|step|seq|ag|avo|vg|s|#)?[ .-]*(\d+)[ -]?([a-z])?\.?$/i;

/** The number by which a step sorts: also that of OP10, and of 10A just after 10. Else NaN. */
export function stepNumber(text: string, mark: DecimalMark = "point"): number {
  const number = parseNumber(text, mark);
  if (!Number.isNaN(number)) return number;
  const [, digits, letter] = LABELLED.exec(text) ?? [];
  return Number(digits) + (letter ? (letter.charCodeAt(0) & 31) / 1e6 : 0);
}

/** The step of each row. */
export function readSteps(table: Table, field: Field): Numbers {
  const mark = decimalMark(table, [field], true);
  return parseColumn(table, field, (text, row) => {
    const step = stepNumber(text, table.sheet.fractions.has(text) ? "point" : mark);
    if (Number.isFinite(step)) return step;
    const remedy = `Give the operation's number, name another column with ${table.flag("step")}, or keep the file's order with ${table.flag("step", "")}.`;
    return table.fail(
      `the step ${quote(text)} is not a number. ${errorValueRemedy(text) ?? remedy}`,
      row,
      field,
    );
  });
}
