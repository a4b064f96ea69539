import { plural } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { type Field, sampleOf, type Table } from "../table/table.js";

const MACHINE = /^(machine|equipment|maschine|m[aá]quina|macchina)s?$/i;
const HELPER = /^(labou?r|person(al)?|human resources?|operator|employee|tool(ing)?|werkzeug)$/i;
const NEGATIVE = /^-(?=\d)|(?<=\d)-$/;

function keyIn(row: number, fields: readonly (Field | undefined)[]): string {
  return fields.map((field) => field?.codes[row]).join();
}

/** Leaves out the rows for the people and tools of an operation that also has a row for its machine. */
export function dropLabour(table: Table): void {
  const { order, part, step, machine, alternate } = table.roles;
  const kind = table.fields.find(
    (field) =>
      /type?|kind|class|categor|art$|tipo/i.test(field.header) &&
      [MACHINE, HELPER].every((one) => sampleOf(field, table.rows).some((text) => one.test(text))),
  );
  const owner = order ?? part;
  if (!kind || kind === machine || !step || !owner) return;
  if (table.rows.some((row) => owner.codes[row] === 0)) return;
  const operationOf = (row: number): string => keyIn(row, [order, part, alternate, step]);
  const machines = new Map<string, number | undefined>();
  for (const row of table.rows)
    if (MACHINE.test(textAt(kind, row))) machines.set(operationOf(row), machine?.codes[row]);
  const dropped = table.drop(
    (row) =>
      HELPER.test(textAt(kind, row)) &&
      (machines.get(operationOf(row)) ?? machine?.codes[row]) !== machine?.codes[row] &&
      "labour or tools",
  );
  if (dropped.length === 0) return;
  table.warnings.push(
    `Left out ${plural(dropped.length, "row")} that ${quote(kind.label)} marks as the labour or tools of an operation on a machine (${table.listRows(dropped)}).`,
  );
}

/** Leaves out each negative booking together with the one that it reverses. */
export function dropReversals(table: Table): void {
  const { order, part, step, machine, demand } = table.roles;
  if (!order || !demand?.values.some((text) => NEGATIVE.test(text))) return;
  const isReversal = (row: number): boolean => NEGATIVE.test(textAt(demand, row));
  const bookingOf = (row: number): string =>
    `${keyIn(row, [order, part, step, machine])} ${textAt(demand, row).replace(NEGATIVE, "")}`;
  const reversals = new Map<string, number[]>();
  const orders = new Set<number>();
  for (const row of table.rows.filter(isReversal)) {
    orders.add(order.codes[row]);
    if (!reversals.get(bookingOf(row))?.push(row)) reversals.set(bookingOf(row), [row]);
  }
  const cancelled = new Set<number>();
  for (const row of table.rows) {
    if (order.codes[row] === 0 || !orders.has(order.codes[row]) || isReversal(row)) continue;
    const reversal = reversals.get(bookingOf(row))?.pop();
    if (reversal !== undefined) cancelled.add(row).add(reversal);
  }
  const dropped = table.drop((row) => cancelled.has(row) && "reversed");
  if (dropped.length > 0)
    table.warnings.push(`Left out bookings that cancel each other (${table.listRows(dropped)}).`);
}
