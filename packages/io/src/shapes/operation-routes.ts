import { plural } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { bookedQuantities, type Operations } from "./bookings.js";
import { checkEligible } from "./eligible.js";
import { agreed, type Draft, toRoute } from "./group-amounts.js";
import type { Group } from "./group-rows.js";
import { type Work, withWork } from "./hours.js";
import type { OperationRows } from "./operation-rows.js";
import type { WorkAt } from "./read-work.js";

/** How a table's sorted rows become operations. */
export interface Gathering {
  /** Whether a row is of the same operation as the row before it. */
  isSame(before: number, row: number): boolean;
  /** Some operations have rows on several machines. */
  readonly hasChoices?: boolean;
  readonly workAt?: WorkAt;
}

function isGiven(quantity: number): boolean {
  return !Number.isNaN(quantity);
}

function gather(rows: readonly number[], { isSame }: Gathering): Operations {
  const operations: number[][] = [];
  for (let [start, end] = [0, 1]; start < rows.length; end++) {
    if (end < rows.length && isSame(rows[end - 1], rows[end])) continue;
    operations.push(rows.slice(start, end));
    start = end;
  }
  return operations;
}

function varies({ amounts }: OperationRows, { rows }: Group): boolean {
  const first = rows.find((row) => !Number.isNaN(amounts.demand(row))) ?? rows[0];
  return rows.some((row) => Math.abs(amounts.demand(row) - amounts.demand(first)) > 0);
}

/** The times of an operation: the sum of what was booked, or else the mean over its machines. */
function mergeWork(
  source: OperationRows,
  rows: readonly number[],
  workAt: WorkAt,
  isSummed: boolean,
): Work {
  if (rows.length === 1) return workAt(rows[0]);
  const { order, step, time } = source.table.roles;
  const machines = [...new Set(rows.map(source.machineAt))];
  const total = (term: keyof Work, repeats: boolean): number =>
    machines.reduce((sum, machine) => {
      const times = rows
        .filter((row) => source.machineAt(row) === machine)
        .map((row) => workAt(row)[term]);
      return [...(repeats ? new Set(times) : times)].reduce((one, other) => one + other, sum);
    }, 0);
  // A standard time stands on each of an operation's rows, and counts once.
  const isStandard = Boolean(step ?? time);
  return {
    whole: total("whole", !order && !time) / (isSummed || time ? 1 : machines.length),
    run: total("run", isStandard) / machines.length,
    setup: total("setup", isStandard) / machines.length,
    lot: rows.reduce((least, row) => Math.min(least, workAt(row).lot), Infinity),
  };
}

/** A route with its quantities. A blank one is that before it, or that in the order's heading. */
function withQuantities(
  source: OperationRows,
  group: Group,
  booked: number[],
  machines: number[],
): Draft {
  const { table, amounts, machineAt } = source;
  const heading = machineAt(group.rows[0]) < 0 ? amounts.demand(group.rows[0]) : Number.NaN;
  let quantity =
    [heading, ...booked].find(isGiven) ??
    group.rows.map(amounts.demand).find(isGiven) ??
    Number.NaN;
  const quantities = booked.map((own) => {
    if (!Number.isNaN(own)) quantity = own;
    return quantity;
  });
  // A setup may have a step of its own, and the pieces that arrive at it are those of the run.
  for (let step = machines.length - 2; step >= 0; step--)
    if (machines[step] === machines[step + 1]) quantities[step] ||= quantities[step + 1];
  const route = toRoute(table, group, amounts, quantities[0], machines);
  return quantities.every((one) => Object.is(one, quantity)) ? route : { ...route, quantities };
}

/** The route of one group, from the rows of each operation. */
function routeOf(
  source: OperationRows,
  group: Group,
  operations: Operations,
  { quantities, isSummed }: { quantities: number[]; isSummed: boolean },
  workAt: WorkAt | undefined,
): Draft {
  const { table, amounts, machineAt, machines: names, othersAt, split } = source;
  // Where an order was booked on several machines, the largest booking names its machine.
  const leads = operations.map((rows) =>
    rows.reduce((lead, row) =>
      isSummed && amounts.demand(row) > amounts.demand(lead) ? row : lead,
    ),
  );
  const machines = leads.map(machineAt);
  const isBooked =
    group.order !== undefined ||
    (isSummed && varies(source, group) && new Set(quantities).size === 1);
  const route = isBooked
    ? withQuantities(source, group, quantities, machines)
    : toRoute(table, group, amounts, agreed(table, group, "demand", amounts.demand), machines);
  if (!split) return route;

  const eligible = operations.map((rows, step) => {
    const others = new Set(rows.flatMap((row) => [machineAt(row), ...othersAt(row)]));
    checkEligible(table, others.size, rows[0]);
    others.delete(machines[step]);
    return [...others].map((machine) => names.list[machine]);
  });
  const { step, demand } = table.roles;
  const full = {
    ...route,
    ...(eligible.some(({ length }) => length > 0) && { eligible }),
    ...(step && { steps: leads.map((row) => textAt(step, row)) }),
  };
  if (!workAt) return full;
  const work = operations.map((rows) => mergeWork(source, rows, workAt, isSummed));
  return withWork(full, work, demand !== undefined);
}

/** The routes that follow from each group's sorted rows. */
export function toRoutes(
  source: OperationRows,
  sequences: readonly (readonly number[])[],
  gathering: Gathering,
): Draft[] {
  const { table, groups, amounts, machineAt, split } = source;
  const { demand } = table.roles;
  const varying = groups.map((group) => demand !== undefined && varies(source, group));
  const isPlain = !split && !gathering.hasChoices;
  const operations =
    isPlain && !varying.includes(true) ? [] : sequences.map((rows) => gather(rows, gathering));
  const booked = bookedQuantities(operations, amounts.demand);
  const routes = groups.flatMap((group, place): Draft | [] => {
    if (sequences[place].length === 0) return [];
    if (!isPlain || varying[place] || booked[place]?.isSummed)
      return routeOf(source, group, operations[place], booked[place], gathering.workAt);
    const quantity = agreed(table, group, "demand", amounts.demand);
    return toRoute(table, group, amounts, quantity, sequences[place].map(machineAt));
  });

  const summed = booked.filter(({ isSummed }) => isSummed).length;
  if (demand && summed > 0) {
    const [said, owner] = table.roles.order ? [table.notes, "order"] : [table.warnings, "part"];
    said.push(
      `Operations of ${plural(summed, owner)} have several rows, whose ${quote(demand.label)} was added up.`,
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
