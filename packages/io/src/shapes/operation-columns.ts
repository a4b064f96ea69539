import { textAt } from "../bytes/grid.js";
import { headerKey, matchHeader } from "../table/match-header.js";
import { type Field, mostly, sampleOf, type Table } from "../table/table.js";
import { timeHeader } from "../table/time-columns.js";
import { looksNumeric } from "../values/parse-number.js";
import { holdsFigures } from "./cross-table.js";
import { ARROWS } from "./route-separator.js";

const ORDINALS: readonly string[] = [
  "first",
  "second",
  "third",
  "fourth",
  "fifth",
  "sixth",
  "seventh",
  "eighth",
  "ninth",
  "tenth",
];

/** A header such as "Op 3" or "3rd machine", as its words and its number. */
function splitNumber(header: string): { stem: string; number: number } {
  const [ordinal, rest] = /^(\w+)(.*)$/.exec(header.toLowerCase())?.slice(1) ?? [];
  if (ORDINALS.includes(ordinal))
    return { stem: headerKey(rest), number: ORDINALS.indexOf(ordinal) + 1 };
  const numbers = header.match(/\d+/g) ?? [];
  const stem = headerKey(header.replace(/\d+(st|nd|rd|th)?/gi, " "));
  return { stem, number: Number(numbers.at(-1) ?? 0) };
}

/** Whether rows of several lengths fill from the left with numbers that are no route's 1, 2, 3. */
function holdsMachineNumbers(table: Table, fields: readonly Field[]): boolean {
  const { rows } = table;
  if (fields.some(({ header }, place) => splitNumber(header).number !== place + 1)) return false;
  // Any further column of figures would be another machine of a matrix.
  const series = new Set(fields);
  const isFurther = (field: Field): boolean =>
    !series.has(field) && field.matches.length === 0 && holdsFigures(table, field);
  if (table.fields.slice(1).some(isFurther)) return false;
  const lengths = new Set<number>();
  let irregular = 0;
  for (const row of rows) {
    const texts = fields.map((field) => textAt(field, row));
    while (texts.length > 0 && /^[0-]?$/.test(texts[texts.length - 1])) texts.pop();
    if (!texts.every((text) => /^0*[1-9]\d*$/.test(text))) return false;
    const numbers = texts.map(Number).sort((one, other) => one - other);
    const counts = [1, 5, 10, 100].some((unit) =>
      numbers.every((number, place) => number === unit * (place + 1)),
    );
    if (!counts && numbers[0] !== numbers.at(-1)) irregular++;
    lengths.add(texts.length);
  }
  return rows.length > 2 && lengths.size > 1 && irregular > rows.length / 2;
}

/** How surely a series of columns holds a route: 0 not at all. */
function merit(table: Table, stem: string, fields: readonly Field[]): number {
  const roles = matchHeader(
    stem.replace(/^(op|oper|operation|step)(?=.)/, (word) =>
      matchHeader(stem).length > 0 ? word : "",
    ),
  );
  const isStep =
    stem === "o" ||
    fields.every(({ header }) => /^(\d+(st|nd|rd|th)|[a-z]+)$/i.test(header) && stem === "") ||
    roles.some(({ role }) => role === "step" || role === "route");
  const isMachine = stem === "m" || roles.some(({ role, loose }) => role === "machine" && !loose);
  const isText = mostly(
    fields.flatMap((field) => sampleOf(field, table.rows, 10)),
    (text) => !looksNumeric(text) && !/^([xX✓*-]|[\d ,;/]+)$/.test(text),
  );
  const isTimed = ({ index }: Field): boolean =>
    table.fields.some((next) => next.index === index + 1 && timeHeader(next.header) !== undefined);
  if (isMachine && fields.every(isTimed)) return 4;
  // Numbers under "Machine 1" and "Machine 2" are more often a matrix.
  if (isMachine || (stem === "" && !isStep))
    return isText ? (isMachine ? 4 : 2) : Number(holdsMachineNumbers(table, fields));
  return isStep ? (isText ? 3 : 1) : 0;
}

/** The columns that each hold one operation, in order: "Op 1", "Op 2" and so on. */
export function numberedColumns(table: Table): Field[] {
  const taken = new Set(Object.values(table.roles));
  const series = new Map<string, { field: Field; number: number }[]>();
  for (const field of table.fields) {
    if (field.header === "" || taken.has(field)) continue;
    const { stem, number } = splitNumber(field.header);
    if (!series.get(stem)?.push({ field, number })) series.set(stem, [{ field, number }]);
  }
  const [best] = [...series]
    .filter(([, members]) => members.length > 2 || members.some(({ number }) => number > 0))
    .map(([stem, members]) => {
      const fields = members
        .sort((one, other) => one.number - other.number)
        .map(({ field }) => field);
      return { fields: withRunOn(table, fields), stem };
    })
    .map(({ fields, stem }) => ({
      fields,
      merit: fields.length > 1 ? merit(table, stem, fields) : 0,
    }))
    .sort((one, other) => other.merit - one.merit);
  return best?.merit ? best.fields : [];
}

/** Adds the columns without a header that directly follow the last. */
function withRunOn({ fields }: Table, columns: readonly Field[]): Field[] {
  const all = [...columns];
  for (let place = fields.indexOf(all[all.length - 1]) + 1; fields[place]?.header === ""; place++) {
    if (fields[place].index !== fields[place - 1].index + 1) break;
    all.push(fields[place]);
  }
  return all;
}

/** A route column with the unnamed ones after it, where most routes run on into them, one machine to a cell. */
export function runOnColumns(table: Table, route: Field): Field[] {
  const columns = withRunOn(table, [route]);
  if (columns.length < 2) return [];
  const runOn = table.rows.filter((row) => columns[1].codes[row] !== 0);
  const isWhole = table.rows.some((row) => ARROWS.test(textAt(route, row)));
  // In a text file, a demand of 2,506 without quotes also pushes the route into the next field.
  const slipped =
    mostly(sampleOf(route, runOn), looksNumeric) &&
    !mostly(sampleOf(columns[1], runOn), looksNumeric);
  return runOn.length >= table.rows.length / 2 && !isWhole && !slipped ? columns : [];
}
