import { textAt } from "../bytes/grid.js";
import type { Role } from "../options.js";
import { quote } from "../origin.js";
import { type Field, firstRows, mostly, sampleOf, type Table } from "../table/table.js";
import { decimalMark } from "./decimal-mark.js";
import {
  DAY,
  type DateOrder,
  isClock,
  isSerial,
  momentOf,
  parseClock,
  parseStamp,
} from "./parse-date.js";
import { looksNumeric, parseNumber } from "./parse-number.js";
import { errorValueRemedy, type Numbers, numberIn, parseColumn } from "./read-amounts.js";

/** One way to read a column of times. */
export interface Timeline {
  /** Null where no date leaves a choice. */
  readonly order: DateOrder | null;
  readonly times: Numbers;
}

const ORDERS: readonly DateOrder[] = ["dmy", "mdy", "ymd"];
const SERIAL_OF_1970 = 25_569;

function refuseTime(
  table: Table,
  field: Field,
  row: number,
  role: Role,
  fault = "is not a date or a time",
): never {
  const text = textAt(field, row);
  const remedy = `Write it like 2026-03-30 14:05, or name another column with ${table.flag(role)}.`;
  return table.fail(`${quote(text)} ${fault}. ${errorValueRemedy(text) ?? remedy}`, row, field);
}

/** A column of times of day, or of plain numbers that rise with time. */
export function readClock(table: Table, field: Field, role: Role = "time"): Numbers {
  const onClock = mostly(sampleOf(field, table.rows), isClock);
  const mark = onClock ? "point" : decimalMark(table, [field], false);
  return parseColumn(table, field, (text, row) => {
    const value = onClock ? parseClock(text) : numberIn(table, text, mark);
    return Number.isFinite(value) ? value : refuseTime(table, field, row, role);
  });
}

/** Every reading of a column that fits all its dates. There are several where none has a day past 12. */
export function readTimes(
  table: Table,
  field: Field,
  given: DateOrder | undefined,
  role: Role = "time",
): Timeline[] {
  const isBare = (text: string): boolean =>
    isClock(text) || (looksNumeric(text) && !parseStamp(text));
  if (sampleOf(field, table.rows).every(isBare))
    return [{ order: null, times: readClock(table, field, role) }];

  const { codes, values } = field;
  let open = (given ? [given] : ORDERS).map((order) => {
    return {
      order,
      moments: new Float64Array(values.length).fill(Number.NaN),
      least: Infinity,
      most: -Infinity,
    };
  });
  let hasChoice = false;
  let decidedBy: number | undefined;
  for (const row of firstRows(field, table.rows)) {
    const text = textAt(field, row);
    const stamp = parseStamp(text);
    // A spreadsheet turns the dates that it understands into serials, and leaves the rest as text.
    const serial = stamp ? Number.NaN : parseNumber(text.replace(",", "."), "point");
    if (!stamp && !isSerial(serial)) refuseTime(table, field, row, role);
    const isFixed = !stamp || stamp.orders.length === 1;
    hasChoice ||= !isFixed;
    let moment = stamp ? Number.NaN : Math.round((serial - SERIAL_OF_1970) * DAY);
    let misfits = 0;
    for (const reading of open) {
      if (stamp && (!isFixed || reading === open[0])) moment = momentOf(stamp, reading.order);
      reading.moments[codes[row]] = moment;
      reading.least = Math.min(reading.least, moment);
      reading.most = Math.max(reading.most, moment);
      if (Number.isNaN(moment)) misfits++;
    }
    if (misfits === open.length) {
      const elsewhere = stamp && ORDERS.some((order) => !Number.isNaN(momentOf(stamp, order)));
      const source = decidedBy === undefined ? "--date-order" : `row ${table.number(decidedBy)}`;
      refuseTime(
        table,
        field,
        row,
        role,
        elsewhere ? `has its day and month in another order than ${source}` : undefined,
      );
    }
    if (misfits > 0) {
      open = open.filter(({ most }) => !Number.isNaN(most));
      decidedBy = row;
    }
  }
  // A two-digit year seldom comes first: that reading counts only where it makes the log shorter.
  const shortest = Math.min(
    ...open.map(({ order, least, most }) => (order === "ymd" ? Infinity : most - least)),
  );
  return (hasChoice ? open : open.slice(0, 1))
    .filter(({ order, least, most }) => order !== "ymd" || most - least < shortest)
    .map(({ order, moments }) => ({
      order: hasChoice ? order : null,
      times: (row) => moments[codes[row]],
    }));
}
