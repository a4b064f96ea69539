import type { Route } from "@cell/model";
import { formatNumber } from "@cell/model/internal";
import { quote } from "../origin.js";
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
  // A vague header, such as "Name", may be that of the operation and not of the part.
  const isVague = table.roles.part?.matches.every(({ loose }) => loose) && !options.columns?.part;
  const partless = table.roles.order && isVague ? [{ columns: { part: "" } }] : [];
  // An order with one row is an operation's own number.
  if (named.length === 0 && table.roles.order && table.roles.part)
    return [...partless, { columns: { order: "" }, isGuess: !table.roles.step }];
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
  const isOdd = hasOperationRows(shape) && (plant.machines.length > 1 || table.rows.length > 3);
  if (isSure && rivals.length === 0 && !isOdd) return undefined;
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
  if (!demand || options.demand || demand.matches.some(({ periodic }) => periodic))
    return undefined;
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
