import type { Route } from "@cell/model";
import { listNames, plural } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { agreed, readRowAmounts, toRoute } from "../shapes/group-amounts.js";
import { groupRows } from "../shapes/group-rows.js";
import { checkWidths } from "../table/check-widths.js";
import { candidatesFor, chooseColumns, requireColumn } from "../table/choose-columns.js";
import { headerWords } from "../table/match-header.js";
import { type Field, firstRows, type Table } from "../table/table.js";
import { keyOf } from "../values/names.js";
import { readAmounts } from "../values/read-amounts.js";

/** What the rows of one part, or of one order, ask for. */
export type Demand = Pick<Route, "part" | "order" | "demand" | "batch">;

const PERIOD =
  /\b(month|week|period|year|quarter|date|customer|sales order|monat|woche|jahr|kunde|mois|semaine|mes|semana|mese|cliente?)\b/i;

const PERIOD_NAME =
  /^((jan|feb|mar|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])(\w{0,4}(ar|ary|ber)|ch|z|il|[eiyt]|ust)?( \d+)?|(q|k?w|week|month) ?\d+|20\d\d [01]\d)$/;

/** The columns of a forecast that has one for each month, week or quarter, and none for the total. */
function periodColumns({ fields, roles }: Table): Field[] {
  const periods = fields.filter(({ header }) => PERIOD_NAME.test(headerWords(header)));
  return roles.demand || periods.length < 2 ? [] : periods;
}

/** A column that makes each row one order or one period of a part, so that its rows add up. */
function splitBy(table: Table): Field | undefined {
  const taken = Object.values(table.roles);
  // Orders that are not to be matched with the routes' still add up.
  const unmatched =
    table.origin.options.columns?.order === "" &&
    table.fields.find(({ matches }) => matches.some(({ role }) => role === "order"));
  if (unmatched) return unmatched;
  return (
    [...candidatesFor(table, "order"), ...candidatesFor(table, "time")].find(
      ({ field }) => !taken.includes(field),
    )?.field ??
    table.fields.find(
      (field) => !taken.includes(field) && PERIOD.test(field.header.replaceAll("_", " ")),
    )
  );
}

/** A route's order. A file that has only one column of names may have called its orders parts. */
export function orderOf({ part, order }: Demand): string {
  return keyOf(order ?? part);
}

/** Whether a route says which part its order makes. */
export function namesPart({ part, order }: Demand): boolean {
  return order !== undefined && order !== part;
}

/**
 * The column that holds the routes' own orders, if there is one. Sales orders may happen to have the
 * same numbers, so an order that has a part in both files must have the same one.
 */
function orderColumn(table: Table, routes: readonly Route[]): Field | undefined {
  const part = candidatesFor(table, "part")[0]?.field;
  const parts = new Set(routes.map((route) => keyOf(route.part)));
  const isByPart =
    part && firstRows(part, table.rows).some((row) => parts.has(keyOf(textAt(part, row))));
  if (isByPart && !routes.some(namesPart)) return undefined;
  const orders = new Set(routes.map(orderOf));
  const pairs = new Set(routes.map((route) => `${orderOf(route)} ${keyOf(route.part)}`));
  return candidatesFor(table, "order").find(({ field }) => {
    const keyAt = (column: Field, row: number): string => keyOf(textAt(column, row));
    const known = firstRows(field, table.rows).filter((row) => orders.has(keyAt(field, row)));
    if (!isByPart) return known.length > 0;
    return (
      known.length > orders.size / 2 &&
      known.every((row) => pairs.has(`${keyAt(field, row)} ${keyAt(part, row)}`))
    );
  })?.field;
}

/** The demand of each part or, where the table holds the routes' orders, of each order. */
export function readDemands(table: Table, routes: readonly Route[]): Demand[] {
  const order = table.roles.order ?? orderColumn(table, routes);
  if (order) table.roles.order = order;
  chooseColumns(table, ["part", "demand", "batch"]);
  // Orders that match no route are better named than a part column that is not there.
  if (!table.roles.part) chooseColumns(table, ["order"]);
  const owner = table.roles.order ?? requireColumn(table, "part");
  const noun = table.roles.order ? "order" : "part";
  const periods = periodColumns(table);
  if (periods.length > 0) {
    table.roles.demand = periods[0];
    table.warnings.push(
      `The demand in ${table.origin.name} is the sum of ${listNames(
        periods.map(({ label }) => quote(label)),
        12,
      )}.`,
    );
  }
  const demand = requireColumn(table, "demand");
  checkWidths(table);
  const split = splitBy(table);
  const blank = table.drop((row) => owner.codes[row] === 0 && !split?.codes[row] && `no ${noun}`);
  if (blank.length > 0)
    table.warnings.push(
      `${table.origin.name} names no ${noun} in ${table.listRows(blank)}, left out.`,
    );
  const byPeriod = periods.map((field) => readAmounts(table, field, "demand"));
  const sumAt = (row: number): number => byPeriod.reduce((sum, at) => sum + (at(row) || 0), 0);
  const amounts = { ...readRowAmounts(table), ...(periods.length > 0 && { demand: sumAt }) };
  const groups = groupRows(table);
  const demands = groups.map((group): Demand => {
    const given = group.rows.map(amounts.demand).filter((amount) => !Number.isNaN(amount));
    const total =
      split && given.length > 0
        ? given.reduce((sum, amount) => sum + amount)
        : agreed(table, group, "demand", amounts.demand);
    return toRoute(table, group, amounts, total, []);
  });
  const repeated = groups.filter(({ rows }) => rows.length > 1);
  if (repeated.length > 0) {
    const how = split ? `added up over ${quote(split.label)}` : "counted once";
    table.warnings.push(
      `${table.origin.name} has several rows for ${plural(repeated.length, noun)}, whose ${quote(demand.label)} was ${how}.`,
    );
  }
  return demands;
}
