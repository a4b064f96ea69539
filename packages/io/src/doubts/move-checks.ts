import { formatNumber, type Route } from "@cell/model";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { candidatesFor } from "../table/choose-columns.js";
import { type Field, firstRows, type Table } from "../table/table.js";
import { spacedWords } from "../table/time-columns.js";
import {
  type Attempt,
  asRead,
  type Check,
  hasOperationRows,
  isGuessed,
  type Rival,
  spareColumns,
} from "./doubt.js";
import { otherMachines } from "./machine-checks.js";

const ORDER_WORD =
  /\b(batch|lot|charge|run|serial|order|job|case|ticket|trace|wafer|heat|los|lote|lotto)\b/;

function moves({ machines }: Route): boolean {
  return machines.some((machine) => machine !== machines[0]);
}

/** Readings that gather the rows into routes by another column. */
function otherOwners(attempt: Attempt): Rival[] {
  const { table, shape, options } = attempt;
  const role = table.roles.order ? "order" : "part";
  if (!hasOperationRows(shape) || options.columns?.[role]) return [];
  const named = table.fields.filter(
    (field) =>
      !Object.values(table.roles).includes(field) &&
      field.matches.some((match) => match.role === role),
  );
  // An order with one row is an operation's own number.
  if (named.length === 0 && table.roles.order && table.roles.part)
    return [{ columns: { order: "" }, isGuess: !table.roles.step }];
  return [...named, ...spareColumns(attempt)].map((field) => ({
    columns: { [role]: field.label },
    isGuess: !named.includes(field),
  }));
}

/** A plant in which nothing moves needs no cells, so it is seldom what a file means. */
export const nothingMoves: Check = (attempt) => {
  const { plant, table, shape } = attempt;
  if (plant.routes.some(moves) || plant.flows.some(({ from, to }) => from !== to)) return undefined;
  const isOneEach = plant.routes.length >= table.rows.length && plant.machines.length > 1;
  const rivals =
    hasOperationRows(shape) && isOneEach ? otherOwners(attempt) : otherMachines(attempt);
  const isSure = hasOperationRows(shape)
    ? !isGuessed(attempt)
    : table.roles.route?.matches.some(({ role, loose }) => role === "route" && !loose) ||
      plant.routes.length === 0;
  if (isSure && rivals.length === 0 && (!hasOperationRows(shape) || table.rows.length < 4))
    return undefined;
  const source = table.roles.machine ?? table.roles.route;
  return {
    sign: `no part moves from one machine to another${source ? ` when ${quote(source.label)} names the machines` : ""}`,
    remedy: `Name the column of machines with ${table.flag("machine")}, and that which an operation shares with the rest of its route with ${table.flag("part")}.`,
    rivals,
    ...(!isSure && { unless: asRead(attempt) }),
  };
};

/** Rows that are gathered by the wrong column make routes of one operation. */
export const mostRowsAddNoMove: Check = (attempt) => {
  const { plant, table, shape } = attempt;
  const { routes } = plant;
  const still = routes.filter((route) => !moves(route));
  const idle = still.reduce((sum, { machines }) => sum + machines.length, 0);
  const total = routes.reduce((sum, { machines }) => sum + machines.length, 0);
  const lost = table.countSkipped(["no machine", "no route", "repeats an earlier row"]);
  if (still.length === routes.length || total + lost < 8) return undefined;
  // Many parts of one operation are a fact where each has a row of its own.
  const share = ((hasOperationRows(shape) ? idle : 0) + lost) / (total + lost);
  if (hasOperationRows(shape) ? share <= 0.5 : lost <= table.rows.length) return undefined;
  return {
    sign: `most rows add no move, since they ${lost > idle || !hasOperationRows(shape) ? "were left out" : "are in routes that stay on one machine"}`,
    remedy: "Check the columns that were read, which cell inspect lists.",
    rivals: [...(lost > idle ? otherMachines(attempt) : otherOwners(attempt))].map((rival) => ({
      ...rival,
      isGuess: true,
    })),
    ...(!table.roles.part && !table.roles.order && { unless: asRead(attempt) }),
  };
};

/** A column of booked or open quantities is 0 for all that has not begun, or has ended. */
export const mostQuantitiesAreZero: Check = ({ plant, table, options }) => {
  const { demand } = table.roles;
  // A list of all parts has many that are no longer made.
  if (!demand || demand.matches.some(({ periodic }) => periodic)) return undefined;
  let [zeros, total] = [0, 0];
  for (const route of plant.routes) {
    total += route.machines.length;
    zeros +=
      route.quantities?.filter((one) => one === 0).length ??
      (route.demand === 0 ? route.machines.length : 0);
  }
  if (zeros <= total / 2) return undefined;
  const others = options.columns?.demand
    ? []
    : table.fields.filter(
        (field) => field !== demand && field.matches.some(({ role }) => role === "demand"),
      );
  return {
    sign: `${formatNumber(zeros)} of ${formatNumber(total)} operations have a quantity of 0 in ${quote(demand.label)}, so the moves to them do not count`,
    remedy: `Name the column of the ordered quantity with ${table.flag("demand")}, or count each route once with ${table.flag("demand", "")}.`,
    rivals: others.map(({ label }) => ({ columns: { demand: label } })),
  };
};

/** Whether a route comes back to its first machine, and goes through others again too. */
function startsOver({ machines }: Route): boolean {
  const seen = new Set<number>();
  const again = new Set<number>();
  for (const [step, machine] of machines.entries())
    if (machine !== machines[step - 1]) (seen.has(machine) ? again : seen).add(machine);
  return again.has(machines[0]) && again.size > 1 && again.size > seen.size / 2;
}

/** A part that starts over, if such parts have a third of the operations. */
function repeatsMachines(routes: readonly Route[]): string | undefined {
  const count = (some: readonly Route[]): number =>
    some.reduce((sum, { machines }) => sum + machines.length, 0);
  const repeating = routes.filter(startsOver);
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
  const repeating = step ? repeatsSteps(table, part, step) : repeatsMachines(plant.routes);
  if (repeating === undefined) return undefined;
  const parts = firstRows(part, table.rows).length;
  const finer = spareColumns(attempt).filter(
    (field) => firstRows(field, table.rows).length >= Math.min(parts, 2),
  );
  return {
    sign: `there is no order column, and the part ${quote(repeating)} starts over again, so its separate runs were joined into one route`,
    remedy: `Add a column for the order or the batch, or name it with ${table.flag("order")}.`,
    rivals: finer.map(({ label, header }) => ({
      columns: { order: label },
      isGuess: !ORDER_WORD.test(spacedWords(header)),
    })),
  };
};

/** A table with a row for each operation may have a column called "Route", or several numbered resources. */
export const rowsAreOperations: Check = (attempt) => {
  const { table, shape, options } = attempt;
  const { order, part, route } = table.roles;
  if ((shape !== "routes" && shape !== "route-columns") || options.columns?.route) return undefined;
  const [step] = candidatesFor(table, "step");
  const [time] = order ? candidatesFor(table, "time") : [];
  const sequence =
    step && (!step.loose || /^(op|operation)$/i.test(step.field.header)) ? step : time;
  const owner = order ?? part ?? route;
  if (!sequence || !owner || firstRows(sequence.field, table.rows).length < 2) return undefined;
  const rows = table.rows.length + table.countSkipped(["repeats an earlier row"]);
  if (firstRows(owner, table.rows).length > rows / 2) return undefined;
  if (route && attempt.plant.routes.some(({ machines }) => machines.length > 3)) return undefined;
  const known = candidatesFor(table, "machine").map(({ field }) => ({
    columns: { machine: field.label },
  }));
  return {
    sign: `the table has a row for each ${quote(sequence.field.label)}, so ${route ? `${quote(route.label)} names a routing and not its machines` : "its rows are operations and not whole routes"}`,
    remedy: `Name the column of machines with ${table.flag("machine")}.`,
    rivals: known.length > 0 ? known : otherMachines(attempt),
    unless: asRead(attempt),
  };
};
