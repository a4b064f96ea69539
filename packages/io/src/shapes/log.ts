import { plural } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { chooseColumns, requireColumn } from "../table/choose-columns.js";
import { type Field, sampleOf, type Table } from "../table/table.js";
import { type DateOrder, parseStamp } from "../values/parse-date.js";
import type { Numbers } from "../values/read-amounts.js";
import { readClock, readTimes } from "../values/read-times.js";
import { keepStarts } from "./log-events.js";
import { toRoutes } from "./operation-routes.js";
import {
  findTies,
  inSequence,
  type OperationRows,
  readOperationRows,
  requireSequence,
} from "./operation-rows.js";
import { readWork } from "./read-work.js";
import { bareTimeColumn } from "./recognise.js";
import type { ShapeReader } from "./shape-reader.js";

const FIRST: Readonly<Record<DateOrder, string>> = { dmy: "day", mdy: "month", ymd: "year" };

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
export const readLog: ShapeReader = (table, machines, options) => {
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
  const spans = keepStarts(table, time, options);
  const operations = readOperationRows(table, machines, options.split);
  const timelines = readTimes(table, time, options.dateOrder);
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
    const message = `In ${plural(ties.length, "place")} an order starts on two machines at one time (${table.listRows(ties.map(([, row]) => row))}), and the file's order was kept.`;
    (ties.length > table.rows.length / 20 ? table.warnings : table.notes).push(message);
  }
  const { machineAt } = operations;
  const isSame = (before: number, row: number): boolean => machineAt(before) === machineAt(row);
  const workAt = options.split ? readWork(table, options, spans) : undefined;
  return { routes: toRoutes(operations, reading.sequences, { isSame, workAt }) };
};
