import { listNames } from "@cell/model";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { isTotal } from "../table/drop-clutter.js";
import { type Field, mostly, sampleOf, type Table } from "../table/table.js";
import { checkName } from "../values/names.js";
import { looksNumeric } from "../values/parse-number.js";

/** A tick in a table, which says that something is there and no more. */
export const TICK: RegExp = /^(?:[x✓✔√•●*]|y|yes|true)$/i;

/** What people write in a cell that has nothing. */
export const NOTHING: RegExp = /^(?:[-–—_.·\\/]*|n|no|false)$/i;

/** Whether a column holds figures or ticks, and not words. An empty one does. */
export function holdsFigures({ rows }: Table, field: Field): boolean {
  const sample = sampleOf(field, rows, 30);
  const isFigure = (text: string): boolean =>
    looksNumeric(text) || TICK.test(text) || NOTHING.test(text) || /^\d[\d ,;/&+]*$/.test(text);
  return !mostly(sample, (text) => !isFigure(text));
}

/** The columns that make the body of a matrix or chart: all but the labels, the totals and any of words. */
export function bodyColumns(table: Table, labels: Field): Field[] {
  const taken = new Set([labels, ...Object.values(table.roles)]);
  const others = table.fields.filter((field) => !taken.has(field));
  const body = others.filter(
    (field) =>
      !isTotal(field.header) && !/^total /i.test(field.header) && holdsFigures(table, field),
  );
  const inBody = new Set(body);
  const ignored = others.filter((field) => !inBody.has(field));
  if (ignored.length > 0) {
    const message = `Left out, as totals or words: the columns ${listNames(ignored.map(({ label }) => quote(label)))}.`;
    (ignored.every(({ header }) => isTotal(header)) ? table.notes : table.warnings).push(message);
  }
  return body.filter((field) => {
    if (field.header !== "") return checkName(table, field, table.header, field.header);
    const row = table.rows.find((one) => field.codes[one] !== 0);
    if (row !== undefined) {
      table.fail(
        `${quote(textAt(field, row))} is in a column without a name. Name the column, or clear it.`,
        row,
        field,
      );
    }
    return false;
  });
}

/** Refuses a row that has figures and no label. */
export function requireLabels(table: Table, labels: Field): void {
  const row = table.rows.find((one) => labels.codes[one] === 0);
  if (row !== undefined)
    table.fail("the row has no name. Name it, or delete it if it is a total.", row, labels);
}
