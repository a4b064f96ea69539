import type { ReadOptions } from "../options.js";
import { quote } from "../origin.js";
import { type Field, sampleOf, type Table } from "../table/table.js";
import { decimalMark } from "./decimal-mark.js";
import { looksNumeric } from "./parse-number.js";
import { checkAmount, isDash, type Numbers, numberIn, parseColumn } from "./read-amounts.js";

/** A unit of time. */
export type TimeUnit = NonNullable<ReadOptions["timeUnit"]>;

/** How many of each unit make an hour. */
export const PER_HOUR: Readonly<Record<TimeUnit, number>> = {
  seconds: 3600,
  minutes: 60,
  hours: 1,
};

const UNITS: readonly (readonly [TimeUnit, RegExp])[] = [
  ["seconds", /^(s|secs?|seconds|sek|sekunden|secondes|seg|segundos|secondi)$/i],
  ["minutes", /^(mins?|mn|minutes?|minuten|minutos|minuti)$/i],
  ["hours", /^(h|hrs?|hours?|hur|std|stunden?|heures?|horas?|ore)$/i],
];
const ON_CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;
const WITH_UNIT = /^(.*\d) ?([a-z]+)\.?$/i;
/** A time for each of an operation's machines. */
const LIST = /^[[{(](.+)[\]})]$|^(.+[;|/].+)$/;

/** The unit that a word names. */
export function unitNamed(word: string): TimeUnit | undefined {
  return UNITS.find(([, pattern]) => pattern.test(word))?.[0];
}

/** Whether a text is a number, perhaps with its unit, or hours and minutes as in 1:30. */
export function isDuration(text: string): boolean {
  const [, figure, word] = WITH_UNIT.exec(text) ?? [];
  if (word !== undefined && unitNamed(word)) return looksNumeric(figure);
  return looksNumeric(text) || ON_CLOCK.test(text) || (LIST.test(text) && /^[^a-z]+$/i.test(text));
}

/** Whether a column's values say their own unit. */
export function carriesUnit(table: Table, field: Field): boolean {
  return sampleOf(field, table.rows).every(
    (text) =>
      ON_CLOCK.test(text) || unitNamed(WITH_UNIT.exec(text)?.[2] ?? "") || /^[0-]$/.test(text),
  );
}

/** The column that gives each row's unit for a column of times: the next such, or else the last. */
export function unitColumn(table: Table, times: Field): Field | undefined {
  const columns = table.fields.filter((field) => {
    const texts = sampleOf(field, table.rows);
    // One letter may just as well be a status.
    const isNamed = /unit|uom|un\b|einh|vge/i.test(field.header);
    return texts.length > 0 && texts.every((text) => unitNamed(text) && (isNamed || text[1]));
  });
  return columns.find(({ index }) => index > times.index) ?? columns.at(-1);
}

/** A column of times, in hours. `unit` is that of the values that name none, or a column of units. */
export function readDurations(table: Table, field: Field, unit: TimeUnit | Field): Numbers {
  const mark = decimalMark(table, [field], false);
  const ownUnits = new Map<number, TimeUnit>();
  const isInMinutes = /(?<!h:)\bm+(in)?:s/i.test(field.header);
  const figureAt = parseColumn(table, field, (text, row) => {
    if (isDash(text)) return 0;
    const [, hours, minutes, seconds = 0] = ON_CLOCK.exec(text) ?? [];
    const [, figure, word = ""] = WITH_UNIT.exec(text) ?? [];
    const own = hours ? (isInMinutes ? "minutes" : "hours") : unitNamed(word);
    if (own) ownUnits.set(field.codes[row], own);
    if (hours) return +hours + +minutes / 60 + +seconds / 3600;
    const list = LIST.exec(text);
    const pieces = list
      ? (list[1] ?? list[2]).trim().split(/ *[;|/] *|,? +|,/)
      : [own ? figure : text];
    const values = pieces.map((piece) =>
      checkAmount(table, field, row, "time", numberIn(table, piece, mark)),
    );
    return values.reduce((sum, value) => sum + value) / values.length;
  });
  const perHourAt =
    typeof unit === "string"
      ? (): number => PER_HOUR[unit]
      : parseColumn(table, unit, (text, row) => {
          const named = unitNamed(text);
          if (named) return PER_HOUR[named];
          return table.fail(`${quote(text)} is not a unit of time. Give s, min or h.`, row, unit);
        });
  return (row) => {
    const [figure, own] = [figureAt(row), ownUnits.get(field.codes[row])];
    if (!(figure > 0)) return figure;
    const hours = figure / (own ? PER_HOUR[own] : perHourAt(row));
    return hours > 0 ? hours : table.fail("the time has no unit. Give s, min or h.", row, field);
  };
}
