import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { candidatesFor, chooseColumns } from "../table/choose-columns.js";
import { headerKey } from "../table/match-header.js";
import { mostly, sampleOf, type Table } from "../table/table.js";
import { looksNumeric } from "../values/parse-number.js";
import { readSteps } from "../values/read-steps.js";
import {
  findTies,
  inSequence,
  readOperationRows,
  requireSequence,
  toRoutes,
} from "./operation-rows.js";
import type { ShapeReader } from "./shape-reader.js";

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
export const readOperations: ShapeReader = (table, machines) => {
  chooseColumns(table, ["machine", "order", "part", "step"]);
  takeOrderForStep(table);
  chooseColumns(table, ["demand", "batch", "alternate"]);
  const operations = readOperationRows(table, machines);
  const { step } = table.roles;
  if (!step) {
    table.warnings.push(
      `There is no step column, so each route keeps the file's order. If there is one, pass ${table.flag("step")}.`,
    );
    return {
      routes: toRoutes(
        operations,
        inSequence(operations, () => 0),
      ),
    };
  }

  const stepAt = readSteps(table, step);
  requireSequence(table, "step", stepAt);
  const compare = (one: number, other: number): number => stepAt(one) - stepAt(other);
  const sequences = inSequence(operations, compare);
  // A route whose steps are all equal is just unnumbered. Among others, a repeat may be an alternate.
  const numbered = sequences.filter((rows) => compare(rows[0], rows[rows.length - 1]) < 0);
  const ties = findTies(operations, numbered, compare);
  if (ties.length > 0) {
    table.warnings.push(
      `Some routes have one step on several machines (${table.listRows(ties)}), which were read in the file's order. If they are alternates or separate orders, pass ${table.flag("alternate")} or ${table.flag("order")}.`,
    );
  }
  const [time] = candidatesFor(table, "time");
  if (time && table.roles.order) {
    (time.loose ? table.notes : table.warnings).push(
      `The operations were sorted by ${quote(step.label)}. To sort them by ${quote(time.field.label)}, pass --shape log.`,
    );
  }
  return { routes: toRoutes(operations, sequences) };
};
