import type { Route } from "@cell/model";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { candidatesFor } from "../table/choose-columns.js";
import type { Field, Table } from "../table/table.js";
import { spacedWords } from "../table/time-columns.js";
import { type Check, hasOperationRows, spareColumns } from "./doubt.js";

const ORDER_WORD =
  /\b(batch|lot|charge|run|serial|order|job|case|ticket|trace|wafer|heat|los|lote|lotto)\b/;

/** Whether a route comes back to its first machine, and goes through a share of the others again too. */
function startsOver({ machines }: Route, share: number): boolean {
  const seen = new Set<number>();
  const again = new Set<number>();
  for (const [step, machine] of machines.entries())
    if (machine !== machines[step - 1]) (seen.has(machine) ? again : seen).add(machine);
  return again.has(machines[0]) && again.size > 1 && again.size > share * seen.size;
}

/** A part that starts over, if such parts have a third of the operations. */
function repeatsMachines(routes: readonly Route[], isLog: boolean): string | undefined {
  const count = (some: readonly Route[]): number =>
    some.reduce((sum, { machines }) => sum + machines.length, 0);
  // A routing may well go round a loop, so without dates it must repeat all of itself.
  const repeating = routes.filter((route) => startsOver(route, isLog ? 0.5 : 0.99));
  return count(repeating) > count(routes) / 3 ? repeating[0].part : undefined;
}

/** A part whose steps come again later in a log, if a third of the rows are such repeats. */
function repeatsSteps(table: Table, part: Field, step: Field): string | undefined {
  const [time] = candidatesFor(table, "time");
  if (!time) return undefined;
  const moments = new Map<number, number>();
  const repeats = table.rows.filter((row) => {
    const key = part.codes[row] * step.values.length + step.codes[row];
    if (!moments.has(key)) moments.set(key, time.field.codes[row]);
    return part.codes[row] !== 0 && moments.get(key) !== time.field.codes[row];
  });
  return repeats.length > table.rows.length / 3 ? textAt(part, repeats[0]) : undefined;
}

/** Without an order, all runs of a part make one long route, with moves from the end of one to the start of the next. */
export const partStartsOver: Check = (attempt) => {
  const { plant, table, shape } = attempt;
  const { order, part, step } = table.roles;
  if (!hasOperationRows(shape) || order || !part) return undefined;
  const repeating = step
    ? repeatsSteps(table, part, step)
    : repeatsMachines(plant.routes, shape === "log");
  if (repeating === undefined) return undefined;
  return {
    sign: `there is no order column, and the part ${quote(repeating)} starts over again, so its separate runs were joined into one route`,
    remedy: `Add a column for the order or the batch, or name it with ${table.flag("order")}.`,
    rivals: spareColumns(attempt).map(({ label, header }) => ({
      columns: { order: label },
      isGuess: !ORDER_WORD.test(spacedWords(header)),
    })),
  };
};
