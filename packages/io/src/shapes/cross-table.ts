import { listNames } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { isMargin, isTotal } from "../table/drop-clutter.js";
import { headerWords } from "../table/match-header.js";
import { type Field, mostly, sampleOf, type Table } from "../table/table.js";
import { checkName } from "../values/names.js";
import { looksNumeric } from "../values/parse-number.js";

/** A tick in a table, which says that something is there and no more. */
export const TICK: RegExp = /^(?:[x✓✔√•●*]|y|yes|true)$/i;

/** What people write in a cell that has nothing. */
export const NOTHING: RegExp = /^(?:[-–—_.·\\/]*|n|no|false)$/i;

/** Headers of figures that describe a part or a machine, and are no part of a matrix. */
const ATTRIBUTE =
  /^(no|nr|s no|sr no|row|index|id|(part )?family|cell|group|size|(floor )?area|capacity|weight|(unit )?(cost|price)|count|((no|number) of )?(ops|operations|steps|machines|parts))$/;

function isAttribute({ rows }: Table, { header, codes }: Field): boolean {
  const words = header === "#" ? "no" : headerWords(header.replace(/\(.*\)/, ""));
  return ATTRIBUTE.test(words) && rows.every((row) => codes[row] !== 0);
}

/** Whether a column holds figures or ticks, and not words. An empty one does. */
export function holdsFigures({ rows }: Table, field: Field): boolean {
  const sample = sampleOf(field, rows, 30);
  const isFigure = (text: string): boolean =>
    looksNumeric(text) ||
    TICK.test(text) ||
    NOTHING.test(text) ||
    /^\d([\d ,;/&+|]|and)*$/.test(text);
  return !mostly(sample, (text) => !isFigure(text));
}

/** The columns that make the body of a matrix or chart: all but the labels, the totals and any of words. */
export function bodyColumns(table: Table, labels: Field): Field[] {
  const taken = new Set([labels, ...Object.values(table.roles)]);
  const others = table.fields.filter((field) => !taken.has(field));
  // In a chart, a column that also has a row is a machine, whatever it is called.
  const isMachine = (header: string): boolean =>
    table.rows.some((row) => textAt(labels, row) === header);
  const body = others.filter(
    (field) =>
      !isTotal(field.header) &&
      !isMargin(table, field.header) &&
      !/^total /i.test(field.header) &&
      holdsFigures(table, field) &&
      (!isAttribute(table, field) || isMachine(field.header)),
  );
  const inBody = new Set(body);
  const ignored = others.filter((field) => !inBody.has(field));
  if (ignored.length > 0) {
    const message = `Left out, as totals, words or other facts: the columns ${listNames(ignored.map(({ label }) => quote(label)))}.`;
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
