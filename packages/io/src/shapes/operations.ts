import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { candidatesFor, chooseColumns } from "../table/choose-columns.js";
import { headerKey } from "../table/match-header.js";
import { mostly, sampleOf, type Table } from "../table/table.js";
import { looksNumeric } from "../values/parse-number.js";
import { readSteps } from "../values/read-steps.js";
import { toRoutes } from "./operation-routes.js";
import { inSequence, readOperationRows, requireSequence } from "./operation-rows.js";
import { readWork } from "./read-work.js";
import type { ShapeReader } from "./shape-reader.js";
import { sharesSteps } from "./shared-steps.js";

/** "Order" also means sequence. It does where there is no step, and no part has the same one twice. */
function takeOrderForStep(table: Table): void {
  const { order, part, step } = table.roles;
  if (step || !order || !part || table.origin.options.columns?.order) return;
  if (!/^(order|ordre|orden|ordine|ordem)$/.test(headerKey(order.header))) return;
  if (!mostly(sampleOf(order, table.rows), looksNumeric)) return;
  const seen = new Set<string>();
  let [owner, steps] = ["", 0];
  for (const row of table.rows) {
    owner = textAt(part, row) || owner;
    seen.add(`${owner}\n${textAt(order, row)}`);
    if (order.codes[row] !== 0) steps++;
  }
  if (seen.size < table.rows.length || steps < table.rows.length) return;
  table.roles.step = order;
  delete table.roles.order;
  table.notes.push(
    `${quote(order.label)} was read as the step, since it changes with every operation.`,
  );
}

/** Reads a table with one row for each operation, numbered by its step. */
export const readOperations: ShapeReader = (table, machines, options) => {
  chooseColumns(table, ["machine", "order", "part", "step"]);
  takeOrderForStep(table);
  chooseColumns(table, ["demand", "batch", "alternate"]);
  const operations = readOperationRows(table, machines, options.split);
  const { step, order } = table.roles;
  const [time] = candidatesFor(table, "time");
  if (step && time && order) {
    (time.loose ? table.notes : table.warnings).push(
      `The operations were sorted by ${quote(step.label)}. To sort them by ${quote(time.field.label)}, pass --shape log.`,
    );
  } else if (!step && options.columns?.step !== "") {
    table.warnings.push(
      `There is no step column, so each route keeps the file's order. If there is one, pass ${table.flag("step")}.`,
    );
  }
  const stepAt = step ? readSteps(table, step) : (): number => 0;
  requireSequence(table, "step", stepAt);
  const compare = (one: number, other: number): number => stepAt(one) - stepAt(other);
  const sequences = inSequence(operations, compare);
  const hasChoices = sharesSteps(operations, sequences, compare);
  const { machineAt } = operations;
  const isSame = (before: number, row: number): boolean =>
    (step ? compare(before, row) === 0 : order !== undefined) &&
    (hasChoices || machineAt(before) === machineAt(row));
  const workAt = options.split ? readWork(table, options) : undefined;
  return { routes: toRoutes(operations, sequences, { isSame, hasChoices, workAt }) };
};
