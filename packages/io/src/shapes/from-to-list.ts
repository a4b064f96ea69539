import type { Flow } from "@cell/model";
import { checkWidths } from "../table/check-widths.js";
import { candidatesFor, chooseColumns, requireColumn } from "../table/choose-columns.js";
import { readNames } from "../values/names.js";
import { countLots, readAmounts } from "../values/read-amounts.js";
import type { ShapeReader } from "./shape-reader.js";

/** Reads a list of flows, one pair of machines to a row. */
export const readFromToList: ShapeReader = (table, machines) => {
  const { roles } = table;
  chooseColumns(table, ["from", "to"]);
  const [from, to] = [requireColumn(table, "from"), requireColumn(table, "to")];
  // A quantity serves as the flow, unless a column is surely that.
  const byQuantity =
    candidatesFor(table, "flow")[0]?.loose !== false && candidatesFor(table, "demand").length > 0;
  chooseColumns(table, [byQuantity ? "demand" : "flow", "batch"]);
  const field = roles.flow ?? roles.demand;
  checkWidths(table);
  if (!field) {
    table.warnings.push(
      `There is no flow column, so each row counts as one move. If there is one, pass ${table.flag("flow")}.`,
    );
  }
  table.drop((row) => from.codes[row] === 0 && to.codes[row] === 0 && "no machine");

  const [fromAt, toAt] = [readNames(table, from, machines), readNames(table, to, machines)];
  const flowAt = field ? readAmounts(table, field, "flow") : (): number => 1;
  const batchAt = readAmounts(table, roles.batch, "batch");
  const flows: Flow[] = [];
  const continued: number[] = [];
  let source = -1;
  for (const row of table.rows) {
    if (fromAt(row) >= 0) source = fromAt(row);
    else continued.push(row);
    if (source < 0 || toAt(row) < 0) {
      table.fail("the machine is blank. Name it, or delete the row.", row, source < 0 ? from : to);
    }
    if (Number.isNaN(flowAt(row)))
      table.fail("the flow is blank. Give a number, or 0 for none.", row, field);
    const flow = Number.isNaN(batchAt(row)) ? flowAt(row) : countLots(flowAt(row), batchAt(row));
    flows.push({ from: source, to: toAt(row), flow });
  }
  if (continued.length > 0) {
    table.warnings.push(
      `A blank "from" continues the machine above (${table.listRows(continued)}).`,
    );
  }
  return { flows };
};
