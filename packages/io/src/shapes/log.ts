import { plural } from "@cell/model";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { chooseColumns, requireColumn } from "../table/choose-columns.js";
import { headerKey } from "../table/match-header.js";
import { type Field, sampleOf, type Table } from "../table/table.js";
import { type DateOrder, parseStamp } from "../values/parse-date.js";
import type { Numbers } from "../values/read-amounts.js";
import { readClock, readTimes } from "../values/read-times.js";
import {
  findTies,
  inSequence,
  type OperationRows,
  readOperationRows,
  requireSequence,
  toRoutes,
} from "./operation-rows.js";
import { bareTimeColumn } from "./recognise.js";
import type { ShapeReader } from "./shape-reader.js";

const FIRST: Readonly<Record<DateOrder, string>> = { dmy: "day", mdy: "month", ymd: "year" };
const START = /^(start(ed)?|begin|beginn|in|(check|clock|track)[ -]?in)$/i;
const END = /^(completed?|end(ed|e)?|finish(ed)?|stop(ped)?|out|(check|clock|track)[ -]?out)$/i;

function chooseTime(table: Table): Field {
  chooseColumns(table, ["time"]);
  const { roles } = table;
  if (roles.time) {
    // Databases print a date with a midnight after it.
    const hasClock = (text: string): boolean => text.includes(":") && parseStamp(text)?.clock !== 0;
    if (!sampleOf(roles.time, table.rows).some(hasClock)) chooseColumns(table, ["clock"]);
    return roles.time;
  }
  const bare = bareTimeColumn(table);
  if (bare) {
    roles.time = bare;
    table.warnings.push(
      `The operations were sorted by ${quote(bare.label)}, though it holds no dates. If it is a duration, pass ${table.flag("time", "")}.`,
    );
  }
  return requireColumn(table, "time");
}

/** Some logs give an operation a row for its start and one for its end. Only starts count. */
function keepStarts(table: Table): void {
  const taken = new Set(Object.values(table.roles));
  const field = table.fields.find(
    (one) =>
      /^lifecycle(transition)?$/.test(headerKey(one.header)) ||
      (!taken.has(one) &&
        one.values.some((text) => text !== one.header && START.test(text)) &&
        one.values.every(
          (text) => text === "" || text === one.header || START.test(text) || END.test(text),
        )),
  );
  if (!field) return;
  const isStart = field.values.map((text) => START.test(text));
  const starts = table.rows.filter((row) => isStart[field.codes[row]]).length;
  // Where only some operations record a start, the ends are all that there is of the others.
  const ends = table.rows.filter((row) => END.test(textAt(field, row))).length;
  if (starts > 0 && starts >= ends && endsFollowStarts(table, field, isStart))
    table.drop((row) => !isStart[field.codes[row]] && "not a start");
}

/** Whether each end has a start on its machine. If not, the column is an operation's status. */
function endsFollowStarts(table: Table, field: Field, isStart: readonly boolean[]): boolean {
  const { order, part, machine } = table.roles;
  const placeOf = (row: number): string => `${(order ?? part)?.codes[row]} ${machine?.codes[row]}`;
  const started = new Set(
    Array.from(
      table.rows.filter((row) => isStart[field.codes[row]]),
      placeOf,
    ),
  );
  return table.rows.every((row) => !END.test(textAt(field, row)) || started.has(placeOf(row)));
}

/** A row at which two sortings of a route differ in its machine or its quantity. */
function firstDifference(
  { machineAt, amounts }: OperationRows,
  one: number[][],
  other: number[][],
): number | undefined {
  for (const [group, rows] of one.entries()) {
    const differs = (row: number, place: number): boolean => {
      const rival = other[group][place];
      return (
        machineAt(row) !== machineAt(rival) ||
        !Object.is(amounts.demand(row), amounts.demand(rival))
      );
    };
    const row = rows.find(differs);
    if (row !== undefined) return row;
  }
  return undefined;
}

/** Reads an event log, in which each order's operations are sorted by their start. */
export const readLog: ShapeReader = (table, machines, { dateOrder }) => {
  chooseColumns(table, ["machine", "order", "part", "demand", "batch"]);
  const time = chooseTime(table);
  if (
    !table.roles.order &&
    !table.origin.options.columns?.time &&
    !time.matches.some(({ role, loose }) => role === "time" && !loose)
  ) {
    table.warnings.push(
      `Each part's operations were sorted by ${quote(time.label)}. If that is not when they start, pass ${table.flag("step")}, or ${table.flag("time", "")} for the file's order.`,
    );
  }
  keepStarts(table);
  const operations = readOperationRows(table, machines);
  const timelines = readTimes(table, time, dateOrder);
  requireSequence(table, "time", timelines[0].times);
  const { clock } = table.roles;
  const clockAt: Numbers = clock ? readClock(table, clock) : () => 0;
  const untimed = table.rows.find((row) => Number.isNaN(clockAt(row)));
  if (untimed !== undefined) {
    table.fail(
      `the time of day is blank. Fill it in, or sort by the date alone with ${table.flag("clock", "")}.`,
      untimed,
      clock,
    );
  }

  const [reading, ...others] = timelines.map(({ order, times }) => {
    const compare = (one: number, other: number): number =>
      times(one) - times(other) || clockAt(one) - clockAt(other);
    return { order, compare, sequences: inSequence(operations, compare) };
  });
  for (const other of others) {
    const row = firstDifference(operations, reading.sequences, other.sequences);
    if (row === undefined || !reading.order || !other.order) continue;
    table.fail(
      `dates such as ${quote(textAt(time, row))} could have the ${FIRST[reading.order]} or the ${FIRST[other.order]} first, and the routes differ. Pass --date-order ${reading.order} or --date-order ${other.order}.`,
      row,
      time,
    );
  }
  if (others.length > 0)
    table.notes.push(
      "The dates fit more than one order of day and month, and each gives the same routes.",
    );
  else if (reading.order)
    table.notes.push(`The dates were read with the ${FIRST[reading.order]} first.`);

  const ties = findTies(operations, reading.sequences, reading.compare);
  if (ties.length > 0) {
    const message = `In ${plural(ties.length, "place")} an order starts on two machines at one time (${table.listRows(ties)}), and the file's order was kept.`;
    (ties.length > table.rows.length / 20 ? table.warnings : table.notes).push(message);
  }
  return { routes: toRoutes(operations, reading.sequences) };
};
