import { textAt } from "../bytes/grid.js";
import type { ReadOptions } from "../options.js";
import { quote } from "../origin.js";
import { candidatesFor } from "../table/choose-columns.js";
import { type Field, mostly, sampleOf, type Table } from "../table/table.js";
import { spacedWords, unitIn } from "../table/time-columns.js";
import { PER_HOUR } from "../values/durations.js";
import { DAY, isClock, isSerial, looksLikeDate, parseStamp } from "../values/parse-date.js";
import { looksNumeric } from "../values/parse-number.js";
import type { Numbers } from "../values/read-amounts.js";
import { readClock, readTimes, type Timeline } from "../values/read-times.js";

/** How long each operation took. */
export interface Spans {
  readonly hoursAt: Numbers;
  /** How they were found, to follow "The hours are". */
  readonly how: string;
  /** The header of times that are plain numbers of no known unit. */
  readonly unknownUnit?: string;
}

const HOUR = DAY / 24;
const END =
  /\b(end(ed|e|ing|zeit\w*|datum|termin|time|date)?|finish(ed)?|complet(ed?|ion)|stop(ped)?|out|ied[dz]|fin|fine|fim)\b|^to (time|date)$/;
const PLANNED = /plan|sched|due|soll|latest|earliest/;

/** The column of ends whose values pass. Where the start is the real one, so must the end be. */
function endColumn(
  table: Table,
  start: Field,
  passes: (text: string) => boolean,
): Field | undefined {
  const taken = new Set(Object.values(table.roles));
  const isPlanned = ({ header }: Field): boolean => PLANNED.test(spacedWords(header));
  return table.fields.find(
    (field) =>
      !taken.has(field) &&
      END.test(spacedWords(field.header)) &&
      isPlanned(field) === isPlanned(start) &&
      mostly(sampleOf(field, table.rows), passes),
  );
}

/** Milliseconds in one step of a column of times; undefined for plain numbers of no known unit. */
function tickOf(table: Table, field: Field, { timeUnit }: ReadOptions): number | undefined {
  const texts = sampleOf(field, table.rows);
  if (!texts.every((text) => looksNumeric(text) && !parseStamp(text))) return 1;
  const value = Number(texts[0].replace(",", "."));
  const unit = unitIn(field.header) ?? timeUnit;
  if (value > 5e8) return value > 5e11 ? 1 : 1000;
  return unit ? HOUR / PER_HOUR[unit] : isSerial(value) ? DAY : undefined;
}

/** The end less the start in each row, under each order of day and month that fits both. */
function differences(table: Table, start: Field, end: Field, options: ReadOptions): Numbers[] {
  const { clock } = table.roles;
  const startClock = clock ? readClock(table, clock) : (): number => 0;
  const starts = readTimes(table, start, options.dateOrder);
  if (mostly(sampleOf(end, table.rows), isClock)) {
    const endClock = readClock(table, end, "end");
    // With no date of its own, an end that is earlier in the day is on the next.
    return [
      (row) => (((endClock(row) - starts[0].times(row) - startClock(row)) % DAY) + DAY) % DAY,
    ];
  }
  const endTime = clock && endColumn(table, start, isClock);
  const endClock = endTime ? readClock(table, endTime, "end") : (): number => 0;
  const ends = readTimes(table, end, options.dateOrder, "end");
  const agree = (one: Timeline, other: Timeline): boolean =>
    !one.order || !other.order || one.order === other.order;
  return starts.flatMap((from) =>
    ends
      .filter((to) => agree(from, to))
      .map(
        (to) => (row: number) => to.times(row) + endClock(row) - from.times(row) - startClock(row),
      ),
  );
}

/** Spans from differences of a column of times, which are in milliseconds unless it holds plain numbers. */
export function toSpans(
  table: Table,
  time: Field,
  options: ReadOptions,
  spanAt: Numbers,
  how: string,
): Spans {
  const tick = tickOf(table, time, options);
  if (tick === undefined) return { hoursAt: spanAt, how, unknownUnit: time.label };
  return { hoursAt: (row) => (spanAt(row) * tick) / HOUR, how };
}

/** Finds the columns of starts and ends, if there are both. */
function chooseEnds(table: Table): void {
  const { roles } = table;
  const start = roles.time ?? candidatesFor(table, "time")[0]?.field;
  if (!start || END.test(spacedWords(start.header))) return;
  const clock =
    roles.clock ?? candidatesFor(table, "clock").find(({ field }) => field !== start)?.field;
  const hasClock = sampleOf(start, table.rows).some((text) => parseStamp(text)?.clock !== 0);
  // Beside steps, dates alone are a schedule, and say nothing of the work.
  if (!roles.time && !roles.end && !hasClock && !clock) return;
  const isLike = sampleOf(start, table.rows).every(looksNumeric) ? looksNumeric : looksLikeDate;
  const end =
    table.origin.options.columns?.end === undefined
      ? (endColumn(table, start, isLike) ?? endColumn(table, start, isClock))
      : roles.end;
  if (end) Object.assign(roles, { time: start, end }, clock && !hasClock && { clock });
}

/** Each operation's end less its start, where a row has both. */
export function readSpans(table: Table, options: ReadOptions): Spans | undefined {
  chooseEnds(table);
  const { time: start, end } = table.roles;
  if (!start || !end) return undefined;
  // The wrong order of day and month gives ends before starts, or operations that last months.
  const [best] = differences(table, start, end, options)
    .map((spanAt) => ({
      spanAt,
      early: table.rows.filter((row) => spanAt(row) < 0),
      total: table.rows.reduce((sum, row) => sum + (spanAt(row) || 0), 0),
    }))
    .sort((one, other) => one.early.length - other.early.length || one.total - other.total);
  const none = `or do without the ends by ${table.flag("end", "")}`;
  if (!best)
    table.fail(
      `its day and month are not in the order of the start. Write them alike, ${none}.`,
      undefined,
      end,
    );
  const [row] = best.early;
  if (row !== undefined) {
    table.fail(
      `the end ${quote(textAt(end, row))} is before the start ${quote(textAt(start, row))}. Correct one of them, ${none}.`,
      row,
      end,
    );
  }
  if (best.total > 0 && table.rows.every((one) => !(best.spanAt(one) % DAY))) {
    table.warnings.push(
      `${quote(end.label)} gives no time of day, so a day counts as 24 hours of work. To count pieces instead, pass ${table.flag("end", "")}.`,
    );
  }
  return toSpans(
    table,
    start,
    options,
    best.spanAt,
    `${quote(end.label)} less ${quote(start.label)}`,
  );
}
