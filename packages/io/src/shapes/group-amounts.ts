import type { Route } from "@cell/model";
import { formatNumber } from "@cell/model/internal";
import type { Table } from "../table/table.js";
import { type Numbers, readAmounts } from "../values/read-amounts.js";
import { type Group, nameOf } from "./group-rows.js";

/** A route as a shape's reader gives it. An alternate routing is still a route, after its part's own. */
export interface Draft extends Route {
  readonly isAlternate?: boolean;
}

/** Routes, and the names of the machines that they number. */
export interface Routes {
  readonly names: readonly string[];
  readonly routes: readonly Draft[];
}

/** The demand and the batch of each row. */
export interface Amounts {
  readonly demand: Numbers;
  readonly batch: Numbers;
}

/** Reads the demand and batch columns, where there are any. */
export function readRowAmounts(table: Table): Amounts {
  const { demand, batch } = table.roles;
  return {
    demand: readAmounts(table, demand, "demand"),
    batch: readAmounts(table, batch, "batch"),
  };
}

/** The one value that a group's rows give; NaN where all are blank. */
export function agreed(table: Table, group: Group, role: "demand" | "batch", at: Numbers): number {
  let first = -1;
  for (const row of group.rows) {
    if (Number.isNaN(at(row))) continue;
    if (first < 0) first = row;
    if (at(row) === at(first)) continue;
    const remedy =
      role === "demand" && table.origin.kind === "plant"
        ? `Make them agree or, if they are different orders, name the column that tells them apart with ${table.flag("order")}.`
        : "Make them agree.";
    const clash = `${nameOf(group)} has a ${role} of ${formatNumber(at(row))} here, but of ${formatNumber(at(first))} in row ${table.number(first)}.`;
    table.fail(`${clash} ${remedy}`, row, table.roles[role]);
  }
  return first < 0 ? Number.NaN : at(first);
}

/** A group's route. `demand` is NaN where its rows give none. */
export function toRoute(
  table: Table,
  group: Group,
  amounts: Amounts,
  demand: number,
  machines: readonly number[],
): Draft {
  const { part, order, routing, isAlternate } = group;
  if (table.roles.demand && Number.isNaN(demand) && !isAlternate) {
    table.fail(
      `${nameOf(group)} has no demand. Give a number, or 0 if it is not made.`,
      group.rows[0],
      table.roles.demand,
    );
  }
  // Fields are set one by one, since spreading them is slow over a million rows.
  const route: { -readonly [Key in keyof Draft]: Draft[Key] } = {
    part,
    demand: table.roles.demand ? demand : 1,
    machines,
  };
  const batch = table.roles.batch ? agreed(table, group, "batch", amounts.batch) : Number.NaN;
  if (order !== undefined) route.order = order;
  if (!Number.isNaN(batch)) route.batch = batch;
  if (routing) route.name = routing;
  if (isAlternate) route.isAlternate = true;
  return route;
}
