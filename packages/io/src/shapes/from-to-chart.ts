import type { Flow } from "@cell/model";
import { textAt } from "../bytes/grid.js";
import { checkLimit } from "../origin.js";
import { checkWidths } from "../table/check-widths.js";
import { namesFact, warnOfRowsAround } from "../table/find-chart.js";
import { headerKey } from "../table/match-header.js";
import { type Field, firstRows, type Table } from "../table/table.js";
import { decimalMark } from "../values/decimal-mark.js";
import { keyOf, readNames } from "../values/names.js";
import { checkAmount, numberIn, parseColumn } from "../values/read-amounts.js";
import { bodyColumns, NOTHING, requireLabels, TICK } from "./cross-table.js";
import type { ShapeReader } from "./shape-reader.js";

/** Places that may well supply every machine, and get nothing back. */
const SOURCE =
  /receiv|stor(e|age)|stock|warehouse|raw|suppl|goods|lager|eingang|magas|almac|^(in|input|start)$/i;

/** The column whose rows bear the names of the other columns, as in a from-to chart. */
export function chartLabels(table: Table): Field | undefined {
  const { fields, rows, roles } = table;
  if (fields.length < 3 || rows.length > 2 * fields.length) return undefined;
  const headers = new Set(fields.map(({ header }) => keyOf(header)));
  // The second column, since the first may number the rows or hold a merged "From".
  return (roles.from ? [roles.from] : [fields[0], fields[1], fields[fields.length - 1]]).find(
    (field) => {
      const shared = firstRows(field, rows).filter((row) =>
        headers.has(keyOf(textAt(field, row))),
      ).length;
      const isFull = rows.every((row) => field.codes[row] !== 0) || field === fields[0];
      return isFull && shared > 0 && shared >= Math.max(rows.length, fields.length - 1) / 2;
    },
  );
}

function isSymmetric(flows: readonly Flow[], machines: number): boolean {
  const byPair = new Map(
    flows.slice(0, 1_000_000).map(({ from, to, flow }) => [from * machines + to, flow]),
  );
  return (
    flows.length > 2 &&
    flows.every(({ from, to, flow }) => byPair.get(to * machines + from) === flow)
  );
}

/** Reads a square table of flows, from the machine of the row to that of the column. */
export const readFromToChart: ShapeReader = (table, machines) => {
  const labels = table.roles.from ?? chartLabels(table) ?? table.fields[0];
  table.roles.from = labels;
  const headers = new Set(table.fields.map(({ header }) => keyOf(header)));
  const facts = table.drop(
    (row) =>
      namesFact(textAt(labels, row)) && !headers.has(keyOf(textAt(labels, row))) && "no flows",
  );
  warnOfRowsAround(table, facts);
  checkWidths(table);
  requireLabels(table, labels);
  const body = bodyColumns(table, labels);
  const rowMachine = readNames(table, labels, machines);
  const rowCount = machines.list.length;
  const mark = decimalMark(table, body, true);
  const isReversed = /^to.*from$|^nach.*von$/.test(headerKey(labels.header));

  const flows: Flow[] = [];
  for (const field of body) {
    const machine = machines.add(field.header);
    const flowAt = parseColumn(table, field, (text, row) => {
      const isOwn = rowMachine(row) === machine;
      if (NOTHING.test(text) || (isOwn && (TICK.test(text) || /^n\/?a$/i.test(text)))) return 0;
      return checkAmount(table, field, row, "flow", numberIn(table, text, mark));
    });
    for (const row of table.rows) {
      const [flow, other] = [flowAt(row), rowMachine(row)];
      if (!(flow > 0) || other === machine || other < 0) continue;
      flows.push(
        isReversed ? { from: machine, to: other, flow } : { from: other, to: machine, flow },
      );
    }
    checkLimit(table.origin, "moves", flows.length);
  }
  if (
    machines.list.length > Math.max(rowCount, body.length) ||
    machines.list.length > rowCount + 1
  ) {
    table.warnings.push(
      `The chart's rows and columns name different machines, ${machines.list.length} in all. Check their spelling, and that every column is a machine.`,
    );
  } else if (machines.list.length > rowCount) {
    table.warnings.push(
      `The chart has a column for ${machines.list[rowCount]} and no row. Check that it is a machine.`,
    );
  } else if (machines.list.length > body.length) {
    const extra = machines.list.findIndex((name) => !headers.has(keyOf(name)));
    // A row of other facts has a figure for every machine, and a row of flows seldom has.
    const isFull =
      body.length > 2 &&
      !SOURCE.test(machines.list[extra]) &&
      flows.filter(({ from }) => from === extra).length === body.length;
    (isFull ? table.doubts : table.warnings).push(
      `The chart has a row for ${machines.list[extra]} and no column. Check that it is a machine${isFull ? ": if so, add an empty column for it, and if not, delete the row" : ""}.`,
    );
  }
  if (isSymmetric(flows, machines.list.length)) {
    table.warnings.push(
      "The chart is symmetric, and its two directions add up. If each half already holds the total, the moves are doubled; the cells are the same.",
    );
  }
  return { flows };
};
