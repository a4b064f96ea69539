import { textAt } from "../bytes/grid.js";
import type { ReadOptions } from "../options.js";
import { headerKey } from "../table/match-header.js";
import type { Field, Table } from "../table/table.js";
import type { Numbers } from "../values/read-amounts.js";
import { readClock, readTimes } from "../values/read-times.js";
import { type Spans, toSpans } from "./spans.js";

const START = /^(start(ed)?|begin|beginn|in|(check|clock|track)[ -]?in)$/i;
const END = /^(completed?|end(ed|e)?|finish(ed)?|stop(ped)?|out|(check|clock|track)[ -]?out)$/i;

/** The column that says whether a row starts or ends an operation. */
function eventColumn(table: Table): Field | undefined {
  const taken = new Set(Object.values(table.roles));
  return table.fields.find(
    (one) =>
      /^lifecycle(transition)?$/.test(headerKey(one.header)) ||
      (!taken.has(one) &&
        one.values.some((text) => text !== one.header && START.test(text)) &&
        one.values.every(
          (text) => text === "" || text === one.header || START.test(text) || END.test(text),
        )),
  );
}

/** A row's order and machine. */
function placeOf({ roles: { order, part, machine } }: Table, row: number): string {
  return `${(order ?? part)?.codes[row]} ${machine?.codes[row]}`;
}

/** The time from each start to the next end of its order on its machine. */
function pairEvents(table: Table, starts: number[], ends: number[], momentAt: Numbers): Numbers {
  const inTime = (one: number, other: number): number => momentAt(one) - momentAt(other);
  const open = new Map<string, number[]>();
  for (const row of starts.sort(inTime).reverse())
    if (!open.get(placeOf(table, row))?.push(row)) open.set(placeOf(table, row), [row]);
  const spans = new Map<number, number>();
  for (const row of ends.sort(inTime)) {
    const start = open.get(placeOf(table, row))?.pop();
    if (start === undefined) continue;
    if (inTime(row, start) < 0) {
      const message = `the operation ends before its start in row ${table.number(start)}. Correct one of them.`;
      table.fail(message, row, table.roles.time);
    }
    spans.set(start, inTime(row, start));
  }
  return (row) => spans.get(row) ?? Number.NaN;
}

/**
 * Some logs give an operation a row for its start and one for its end. Only the starts are kept.
 * Under `split`, it returns how long each lasted.
 */
export function keepStarts(table: Table, time: Field, options: ReadOptions): Spans | undefined {
  const field = eventColumn(table);
  if (!field) return undefined;
  const [starts, ends] = [START, END].map((event) => {
    const isEvent = field.values.map((text) => event.test(text));
    return [...table.rows.filter((row) => isEvent[field.codes[row]])];
  });
  // Where only some operations record a start, the ends are all that there is of the others.
  if (starts.length === 0 || starts.length < ends.length) return undefined;
  // An end without a start shows that the column is an operation's status.
  const started = new Set(starts.map((row) => placeOf(table, row)));
  if (!ends.every((row) => started.has(placeOf(table, row)))) return undefined;

  let spans: Spans | undefined;
  if (options.split && ends.length > 0) {
    const [{ times }] = readTimes(table, time, options.dateOrder);
    const clockAt = table.roles.clock ? readClock(table, table.roles.clock) : (): number => 0;
    const spanAt = pairEvents(table, starts, ends, (row) => times(row) + clockAt(row));
    spans = toSpans(
      table,
      time,
      options,
      spanAt,
      "the time from each start to the row that ends it",
    );
  }
  table.drop((row) => !START.test(textAt(field, row)) && "not a start");
  return spans;
}
