import { plural, type Route } from "@cell/model";
import { checkLimit } from "../origin.js";
import type { Table } from "../table/table.js";
import { dropAlternates } from "./drop-alternates.js";
import { agreed, readRowAmounts, toRoute } from "./group-amounts.js";
import { type Group, groupRows, nameOf, namesOwner } from "./group-rows.js";

/** Leaves out the rows that have no route, and says so. */
export function dropRouteless(table: Table, hasRoute: (row: number) => boolean): void {
  const dropped = table.drop((row) => !hasRoute(row) && "no route");
  if (dropped.length > 0) {
    table.warnings.push(
      `Left out ${plural(dropped.length, "row")} with no route (${table.listRows(dropped)}).`,
    );
  }
}

/** The routes of a table that has one to a row. A row with no part and no demand extends the one above. */
export function routesByRow(table: Table, machinesAt: (row: number) => number[]): Route[] {
  const isNamed = Boolean(table.roles.part ?? table.roles.order);
  if (!isNamed) {
    table.warnings.push(
      `There is no part column, so each part is named after its row. If there is one, pass ${table.flag("part")}.`,
    );
  }
  const groups = isNamed
    ? dropAlternates(table, groupRows(table))
    : Array.from(table.rows, (row): Group => ({ part: `Row ${table.number(row)}`, rows: [row] }));
  const amounts = readRowAmounts(table);
  const routes: Route[] = [];
  const repeated = new Set<number>();
  const several: Group[] = [];
  let operations = 0;
  for (const group of groups) {
    const ways: { row: number; machines: number[] }[] = [];
    for (const row of group.rows) {
      const machines = machinesAt(row);
      operations += machines.length;
      checkLimit(table.origin, "moves", operations);
      const above = ways.at(-1);
      if (above && !namesOwner(table, row) && Number.isNaN(amounts.demand(row))) {
        for (const machine of machines) above.machines.push(machine);
      } else ways.push({ row, machines });
    }
    const demand = agreed(table, group, "demand", amounts.demand);
    const seen = ways.length > 1 ? new Set<string>() : null;
    for (const { row, machines } of ways) {
      if (seen?.has(machines.join())) repeated.add(row);
      else routes.push(toRoute(table, group, amounts, demand, machines));
      seen?.add(machines.join());
    }
    if (seen && seen.size > 1) several.push(group);
  }

  if (repeated.size > 0) {
    const rows = table.drop((row) => repeated.has(row) && "repeats an earlier row");
    table.warnings.push(
      `A part's route counts once, so its repeats were left out (${table.listRows(rows)}). If they are separate orders, add an order column.`,
    );
  }
  if (several.length > 0) {
    table.warnings.push(
      `Several routes were found for ${plural(several.length, "part")}, such as ${nameOf(several[0])}, and each carries the whole demand. If they are alternates, pass ${table.flag("alternate")}.`,
    );
  }
  return routes;
}
