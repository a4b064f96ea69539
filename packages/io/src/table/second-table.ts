import type { HeaderScore } from "../bytes/choose-separator.js";
import { textAt } from "../bytes/grid.js";
import { looksNumeric } from "../values/parse-number.js";
import { matchHeader } from "./match-header.js";
import { type Field, type Rows, sampleOf, type Table } from "./table.js";

/** Another table below the first: the row of its title, or else of its header, and that of its header. */
export interface SecondTable {
  readonly start: number;
  /** Left out where it surely holds no routings. */
  readonly header?: number;
}

/** A file may have an empty row after each part, so only so many are looked at from either end. */
const MOST_GAPS = 200;
const NOTES = /^(notes?|legend|key|remarks?|comments?|summary|hinweise?|legende):?$/i;
/** A header that begins with one of these needs no empty row above it. */
const HEADS = /^(machine|maschine|work ?cent(er|re)|arbeitsplatz|resource|material|item|part)s?$/i;

function cellsOf({ fields }: Table, row: number): string[] {
  return fields.map((field) => textAt(field, row)).filter(Boolean);
}

/** Whether the first of a column's values are all figures, or all words. */
function isAll(field: Field, rows: Rows, figures: boolean): boolean {
  const texts = sampleOf(field, rows, 20);
  return texts.length > 0 && texts.every((text) => looksNumeric(text) === figures);
}

function turnsToFigures(field: Field, above: Rows, row: number): boolean {
  return looksNumeric(textAt(field, row)) && isAll(field, above, false);
}

/** Whether a row is a header of its own: words that are new in their columns, and that name roles or head other kinds of value. */
function isOtherHeader(table: Table, place: number, score: HeaderScore): boolean {
  const { fields, rows } = table;
  const [row, next] = [rows[place], rows[place + 1]];
  const cells = next === undefined ? [] : cellsOf(table, row);
  if (cells.length < 2 || cells.some((text) => /^-?\d/.test(text))) return false;
  const above = rows.subarray(0, place);
  const changed = fields.filter(
    (field) =>
      field.codes[row] !== 0 && (isAll(field, above, true) || turnsToFigures(field, above, next)),
  );
  const namesRows = matchHeader(cells[0]).some(
    ({ role, loose }) => !loose && /^(part|order|machine)$/.test(role),
  );
  if (changed.length < 2 && !namesRows && score(cells) < 2) return false;
  const known = fields.filter(
    ({ codes }) => codes[row] !== 0 && above.some((one) => codes[one] === codes[row]),
  );
  return known.length === 0;
}

/** Finds a table under the first, after empty rows or from a header that begins like the first one. */
export function findSecondTable(table: Table, score: HeaderScore): SecondTable | undefined {
  const { rows, header, sheet } = table;
  const owner = table.fields.find(({ matches }) =>
    matches.some(({ role, loose }) => !loose && /^(part|order)$/.test(role)),
  );
  const lead = owner ?? table.fields.find(({ codes }) => codes[header] > 0);
  const repeatsLead = (row: number): boolean =>
    lead !== undefined && lead.codes[row] > 0 && lead.codes[row] === lead.codes[header];
  const gapAt = (row: number): number => sheet.rowNumbers[row] - sheet.rowNumbers[row - 1];
  // Some programs leave an empty row after every row.
  const usual = Math.min(...Array.from(rows.subarray(0, 50), gapAt));
  const heads = (lead?.values ?? []).map((text) => HEADS.test(text));
  if (lead && lead.codes[header] > 0) heads[lead.codes[header]] = true;
  const starts: number[] = [];
  for (let place = 1; place < rows.length; place++) {
    const row = rows[place];
    const isAfterGap = gapAt(row) > usual || row - rows[place - 1] > 1;
    if (isAfterGap || heads[lead?.codes[row] ?? 0]) starts.push(place);
  }
  starts.splice(MOST_GAPS, starts.length - 2 * MOST_GAPS);
  for (const start of starts) {
    let place = start;
    while (place < Math.min(start + 3, rows.length - 1) && cellsOf(table, rows[place]).length < 2)
      place++;
    const row = rows[place];
    if (place > start && NOTES.test(cellsOf(table, rows[start])[0])) return { start: rows[start] };
    // A part may be called "Part", but hardly after an empty row or a title.
    const isNamed =
      owner && repeatsLead(row) && (gapAt(row) > usual || cellsOf(table, row - 1).length < 2);
    if (isNamed || isOtherHeader(table, place, score)) return { start: rows[start], header: row };
    // A table of times under that of machines may have the very same header.
    const turned = table.fields.filter((field) =>
      turnsToFigures(field, rows.subarray(0, start), row),
    );
    if (row - rows[place - 1] > 1 && turned.length > 1) return { start: rows[start] };
  }
  return undefined;
}
