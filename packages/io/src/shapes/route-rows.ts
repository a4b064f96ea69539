import { plural } from "@cell/model/internal";
import { checkLimit } from "../origin.js";
import type { Table } from "../table/table.js";
import { checkRoutings, chooseRoutings } from "./alternates.js";
import { agreed, type Draft, readRowAmounts, toRoute } from "./group-amounts.js";
import { type Group, groupRows, nameOf, namesOwner } from "./group-rows.js";
import { type Work, withWork } from "./hours.js";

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
export function routesByRow(
  table: Table,
  split: boolean | undefined,
  machinesAt: (row: number) => number[],
  workAt?: (row: number) => Work[],
): Draft[] {
  const isNamed = Boolean(table.roles.part ?? table.roles.order);
  if (!isNamed) {
    table.warnings.push(
      `There is no part column, so each part is named after its row. If there is one, pass ${table.flag("part")}.`,
    );
  }
  const groups = isNamed
    ? chooseRoutings(table, groupRows(table), split)
    : Array.from(table.rows, (row): Group => ({ part: `Row ${table.number(row)}`, rows: [row] }));
  const amounts = readRowAmounts(table);
  const routes: Draft[] = [];
  const repeated = new Set<number>();
  const several: Group[] = [];
  let operations = 0;
  for (const group of groups) {
    const ways: { rows: number[]; machines: number[] }[] = [];
    for (const row of group.rows) {
      const machines = machinesAt(row);
      operations += machines.length;
      checkLimit(table.origin, "moves", operations);
      const above = ways.at(-1);
      if (above && !namesOwner(table, row) && Number.isNaN(amounts.demand(row))) {
        for (const machine of machines) above.machines.push(machine);
        above.rows.push(row);
      } else ways.push({ rows: [row], machines });
    }
    const demand = agreed(table, group, "demand", amounts.demand);
    const seen = ways.length > 1 ? new Set<string>() : null;
    for (const { rows, machines } of ways) {
      if (seen?.has(machines.join())) {
        repeated.add(rows[0]);
        continue;
      }
      const isAlternate = Boolean(split && seen?.size);
      const route = toRoute(
        table,
        isAlternate ? { ...group, routing: "", isAlternate } : group,
        amounts,
        demand,
        machines,
      );
      routes.push(
        workAt ? withWork(route, rows.flatMap(workAt), table.roles.demand !== undefined) : route,
      );
      seen?.add(machines.join());
      if (isAlternate) checkRoutings(table, group.part, seen?.size ?? 0, rows[0]);
    }
    if (seen && seen.size > 1) several.push(group);
  }

  if (repeated.size > 0) {
    const rows = table.drop((row) => repeated.has(row) && "repeats an earlier row");
    table.warnings.push(
      `A part's route counts once, so its repeats were left out (${table.listRows(rows)}). If they are separate orders, add an order column.`,
    );
  }
  table.hasAlternatives ||= several.length > 0;
  if (several.length > 0 && !split) {
    table.doubts.push(
      `Several routes were found for ${plural(several.length, "part")}, such as ${nameOf(several[0])}, and each carries the whole demand. If they are alternates, pass --split, or keep one of each with ${table.flag("alternate")}.`,
    );
  }
  return routes;
}
