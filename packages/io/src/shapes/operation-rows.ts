import { plural } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { checkWidths } from "../table/check-widths.js";
import { requireColumn } from "../table/choose-columns.js";
import type { Table } from "../table/table.js";
import { type Names, readNames } from "../values/names.js";
import { isDash, type Numbers } from "../values/read-amounts.js";
import { chooseRoutings } from "./alternates.js";
import { dropDeleted } from "./drop-deleted.js";
import { dropLabour, dropReversals } from "./drop-extra-rows.js";
import { alternativeColumns } from "./eligible.js";
import { type Amounts, readRowAmounts } from "./group-amounts.js";
import { type Group, groupRows, namesOwner } from "./group-rows.js";

/** A table with a row for each operation, read but not yet put in sequence. */
export interface OperationRows {
  readonly table: Table;
  /** Their rows include headings, which give a part's amounts and no machine. */
  readonly groups: readonly Group[];
  readonly amounts: Amounts;
  readonly machines: Names;
  readonly machineAt: (row: number) => number;
  /** Under `split`, the machines that further columns offer for a row's operation. */
  readonly othersAt: (row: number) => number[];
  readonly split: boolean;
}

/** Groups the rows, and reads their machines and amounts. Afterwards each of `table.rows` has a machine. */
export function readOperationRows(table: Table, machines: Names, split = false): OperationRows {
  const field = requireColumn(table, "machine");
  if (!table.roles.order) requireColumn(table, "part");
  checkWidths(table);
  dropDeleted(table);
  dropLabour(table);
  dropReversals(table);
  const isEmpty = field.values.map((text) => text === "" || isDash(text));
  const lacksMachine = (row: number): boolean => isEmpty[field.codes[row]];
  const lost = table.drop((row) => lacksMachine(row) && !namesOwner(table, row) && "no machine");
  const groups = chooseRoutings(table, groupRows(table), split);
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
  const machineAt = readNames(table, field, machines);
  const further = alternativeColumns(table);
  table.hasAlternatives ||= further.length > 0;
  const others = split ? further.map((one) => readNames(table, one, machines)) : [];
  const othersAt = (row: number): number[] => others.map((at) => at(row)).filter((id) => id >= 0);
  return { table, groups, amounts, machines, machineAt, othersAt, split };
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

/** The pairs of rows between which a route goes to another machine though its step or time does not advance. */
export function findTies(
  { machineAt }: OperationRows,
  sequences: readonly (readonly number[])[],
  compare: (one: number, other: number) => number,
): [before: number, row: number][] {
  const ties: [number, number][] = [];
  for (const rows of sequences) {
    for (let place = 1; place < rows.length; place++) {
      const [before, row] = [rows[place - 1], rows[place]];
      if (compare(before, row) === 0 && machineAt(before) !== machineAt(row))
        ties.push([before, row]);
    }
  }
  return ties;
}
