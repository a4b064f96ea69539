import { plural, type Route } from "@cell/model";
import { textAt } from "../bytes/grid.js";
import { checkWidths } from "../table/check-widths.js";
import { requireColumn } from "../table/choose-columns.js";
import type { Table } from "../table/table.js";
import { type Names, readNames } from "../values/names.js";
import { isDash, type Numbers } from "../values/read-amounts.js";
import { dropAlternates } from "./drop-alternates.js";
import { dropDeleted } from "./drop-deleted.js";
import { type Amounts, agreed, readRowAmounts, toRoute } from "./group-amounts.js";
import { type Group, groupRows, namesOwner } from "./group-rows.js";

/** A table with a row for each operation, read but not yet put in sequence. */
export interface OperationRows {
  readonly table: Table;
  /** Their rows include headings, which give a part's amounts and no machine. */
  readonly groups: readonly Group[];
  readonly amounts: Amounts;
  readonly machineAt: (row: number) => number;
}

/** Groups the rows, and reads their machines and amounts. Afterwards each of `table.rows` has a machine. */
export function readOperationRows(table: Table, machines: Names): OperationRows {
  const field = requireColumn(table, "machine");
  if (!table.roles.order) requireColumn(table, "part");
  checkWidths(table);
  dropDeleted(table);
  const isEmpty = field.values.map((text) => text === "" || isDash(text));
  const lacksMachine = (row: number): boolean => isEmpty[field.codes[row]];
  const lost = table.drop((row) => lacksMachine(row) && !namesOwner(table, row) && "no machine");
  const groups = dropAlternates(table, groupRows(table));
  const amounts = readRowAmounts(table);

  const sequence = table.roles.step ?? table.roles.time;
  const headings = new Set<number>();
  for (const { rows } of groups) {
    const [row, next] = rows;
    if (lacksMachine(row) && next !== undefined && !(sequence && textAt(sequence, row)))
      headings.add(row);
  }
  const blank = table.drop(
    (row) => lacksMachine(row) && (headings.has(row) ? "heading of a part" : "no machine"),
  );
  const missing = [...lost, ...blank.filter((row) => !headings.has(row))].sort(
    (one, other) => one - other,
  );
  if (missing.length > 0) {
    table.warnings.push(
      `Left out ${plural(missing.length, "row")} with no machine (${table.listRows(missing)}). A route goes straight on to its next operation.`,
    );
  }
  return { table, groups, amounts, machineAt: readNames(table, field, machines) };
}

/** Refuses a row whose step or time is blank, since its place in the route is unknown. */
export function requireSequence(table: Table, role: "step" | "time", at: Numbers): void {
  const row = table.rows.find((one) => Number.isNaN(at(one)));
  if (row === undefined) return;
  table.fail(
    `the ${role} is blank, so the operation has no place in its route. Fill it in, or keep the file's order with ${table.flag(role, "")}.`,
    row,
    table.roles[role],
  );
}

/** Each group's operations, sorted. Those that compare equal keep the file's order. */
export function inSequence(
  { groups, machineAt }: OperationRows,
  compare: (one: number, other: number) => number,
): number[][] {
  return groups.map(({ rows }) => rows.filter((row) => machineAt(row) >= 0).sort(compare));
}

/** An order's route. Where its quantity changes, each operation keeps its own, or else that before it. */
function orderRoute(
  { table, amounts }: OperationRows,
  group: Group,
  rows: readonly number[],
  machines: number[],
): Route {
  const first = [...rows, ...group.rows].find((row) => !Number.isNaN(amounts.demand(row)));
  const heading = group.rows[0];
  const startsWithHeading = !rows.includes(heading) && !Number.isNaN(amounts.demand(heading));
  let quantity =
    first === undefined ? Number.NaN : amounts.demand(startsWithHeading ? heading : first);
  const quantities = rows.map((row) => {
    if (!Number.isNaN(amounts.demand(row))) quantity = amounts.demand(row);
    return quantity;
  });
  const route = toRoute(table, group, amounts, quantities[0], machines);
  return quantities.every((one) => one === quantity) ? route : { ...route, quantities };
}

/** The routes that follow from each group's sorted operations. */
export function toRoutes(
  operations: OperationRows,
  sequences: readonly (readonly number[])[],
): Route[] {
  const { table, groups, amounts, machineAt } = operations;
  const routes: Route[] = [];
  for (const [place, group] of groups.entries()) {
    const rows = sequences[place];
    if (rows.length === 0) continue;
    const machines = rows.map(machineAt);
    routes.push(
      group.order !== undefined && table.roles.demand
        ? orderRoute(operations, group, rows, machines)
        : toRoute(table, group, amounts, agreed(table, group, "demand", amounts.demand), machines),
    );
  }
  const changing = routes.filter(({ quantities }) => quantities).length;
  if (changing > 0) {
    table.notes.push(
      `The quantity changes along ${plural(changing, "order")}. A move carries that of the operation that it arrives at.`,
    );
  }
  return routes;
}

/** The rows at which a route goes to another machine though its step or time does not advance. */
export function findTies(
  { machineAt }: OperationRows,
  sequences: readonly (readonly number[])[],
  compare: (one: number, other: number) => number,
): number[] {
  const ties: number[] = [];
  for (const rows of sequences) {
    for (let place = 1; place < rows.length; place++) {
      const [before, row] = [rows[place - 1], rows[place]];
      if (compare(before, row) === 0 && machineAt(before) !== machineAt(row)) ties.push(row);
    }
  }
  return ties;
}
