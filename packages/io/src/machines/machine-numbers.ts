import { formatNumber, isPlaceholder, LARGEST_AMOUNT } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { LIMITS } from "../limits.js";
import { quote } from "../origin.js";
import { headerWords } from "../table/match-header.js";
import type { Field, Table } from "../table/table.js";
import { decimalMark } from "../values/decimal-mark.js";
import {
  errorValueRemedy,
  isDash,
  type Numbers,
  numberIn,
  parseColumn,
} from "../values/read-amounts.js";
import type { Extra } from "./machine-headers.js";

type Measure = Exclude<Extra, "type" | "copy">;

const MONEY = /^(?:\p{Sc}|R\$|US\$|EUR|USD|GBP|CHF) ?| ?(?:\p{Sc}|EUR|USD|GBP|CHF)$/u;
const LENGTH = /(?<=\d) ?(?:m|ft)$/;
/** The unit that may stand beside each kind of number. */
const UNITS: Readonly<Record<Measure, RegExp>> = {
  count: /(?<=\d) ?[x×]$/,
  capacity: /(?<=\d) ?(?:h|hrs?|hours|std)\.?$/i,
  cost: MONEY,
  price: MONEY,
  x: LENGTH,
  y: LENGTH,
  width: LENGTH,
  depth: LENGTH,
};

/** The hours in one unit of a capacity column, from its header. */
function hoursPerUnit(table: Table, field: Field): number {
  const words = headerWords(field.header);
  if (
    /%/.test(field.header) ||
    /\b(pcs|pieces|parts|units|stk|stuck|kg|t|tons?|kn|kw)\b/.test(words)
  )
    table.fail(
      `a capacity is the hours that a machine can work in the period, and this column has another unit. Give hours, or leave the column out with ${table.flag("capacity", "")}.`,
      undefined,
      field,
    );
  const seconds = /\b(s|secs?|seconds)\b/.test(words);
  const minutes = /\b(mins?|minutes|minuten|minutos|minuti)\b/.test(words);
  const unit = seconds ? "seconds" : minutes ? "minutes" : "hours";
  table.notes.push(`The capacity in ${quote(field.label)} was read as ${unit} for each machine.`);
  return seconds ? 1 / 3600 : minutes ? 1 / 60 : 1;
}

function faultOf(role: Measure, value: number): string | null {
  if (role === "count") {
    if (!(Number.isInteger(value) && value >= 1))
      return "is not a whole number from 1. Give the number of like machines, or leave it blank for one.";
    return value > LIMITS.count
      ? `is past the limit of ${formatNumber(LIMITS.count)} like machines in one row. Check that the column counts machines.`
      : null;
  }
  if (value >= 0 && value <= LARGEST_AMOUNT) return null;
  const fault = value < 0 ? "negative" : value > 0 ? "too large" : "not a number";
  const isPosition = role === "x" || role === "y";
  return `is ${fault}. Give ${isPosition ? "the distance of the machine's centre from a corner of the hall" : "a number from 0"}.`;
}

/** The numbers of a column, without their currency or unit. A dash and `N/A` are blanks. */
export function readMeasures(table: Table, field: Field, role: Measure): Numbers {
  const bare = { ...field, values: field.values.map((text) => text.replace(UNITS[role], "")) };
  const mark = decimalMark(table, [bare], role === "cost" || role === "price");
  const scale = role === "capacity" ? hoursPerUnit(table, field) : 1;
  let first: { unit: string; row: number } | undefined;
  return parseColumn(table, bare, (text, row) => {
    if (isDash(text) || isPlaceholder(text)) return Number.NaN;
    const written = textAt(field, row);
    const value = numberIn(table, text, mark);
    const fault = faultOf(role, value);
    if (fault) {
      const remedy = errorValueRemedy(text);
      const what = `the ${role === "cost" ? "relocation cost" : role} ${quote(written)}`;
      table.fail(`${what} ${remedy ? `is not a number. ${remedy}` : fault}`, row, field);
    }
    const unit = role === "capacity" ? "" : written.replace(text, "").trim();
    if (unit) first ??= { unit, row };
    if (unit && first && unit !== first.unit) {
      table.fail(
        `it is in ${unit}, but row ${table.number(first.row)} is in ${first.unit}. Give the whole column in one unit.`,
        row,
        field,
      );
    }
    return Math.abs(value) * scale;
  });
}
