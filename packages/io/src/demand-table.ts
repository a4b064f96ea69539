import { listNames, type Plant, plural, type Route } from "@cell/model";
import { openFile } from "./bytes/open-file.js";
import { ROLES } from "./options.js";
import { type Origin, quote } from "./origin.js";
import { agreed, readRowAmounts, toRoute } from "./shapes/group-amounts.js";
import { groupRows } from "./shapes/group-rows.js";
import { looseKey } from "./similar-names.js";
import { checkWidths } from "./table/check-widths.js";
import { candidatesFor, chooseColumns, requireColumn } from "./table/choose-columns.js";
import { openTable } from "./table/open-table.js";
import type { Field, Table } from "./table/table.js";
import { keyOf } from "./values/names.js";

type Demand = Pick<Route, "part" | "demand" | "batch">;

const PERIOD =
  /\b(month|week|period|year|quarter|date|customer|sales order|monat|woche|jahr|kunde|mois|semaine|mes|semana|mese|cliente?)\b/i;

/** A column that makes each row one order or one period of a part, so that its rows add up. */
function splitBy(table: Table): Field | undefined {
  const taken = Object.values(table.roles);
  const [order] = [...candidatesFor(table, "order"), ...candidatesFor(table, "time")];
  return (
    order?.field ??
    table.fields.find(
      (field) => !taken.includes(field) && PERIOD.test(field.header.replaceAll("_", " ")),
    )
  );
}

function readDemands(table: Table): Map<string, Demand> {
  chooseColumns(table, ROLES.demand);
  const [part, demand] = [requireColumn(table, "part"), requireColumn(table, "demand")];
  checkWidths(table);
  const split = splitBy(table);
  const blank = table.drop((row) => part.codes[row] === 0 && !split?.codes[row] && "no part");
  if (blank.length > 0)
    table.warnings.push(
      `${table.origin.name} names no part in ${table.listRows(blank)}, left out.`,
    );
  const amounts = readRowAmounts(table);
  const groups = groupRows(table);
  const demands = groups.map((group): [string, Demand] => {
    const given = group.rows.map(amounts.demand).filter((amount) => !Number.isNaN(amount));
    const total =
      split && given.length > 0
        ? given.reduce((sum, amount) => sum + amount)
        : agreed(table, group, "demand", amounts.demand);
    return [keyOf(group.part), toRoute(table, group, amounts, total, [])];
  });
  const repeated = groups.filter(({ rows }) => rows.length > 1);
  if (repeated.length > 0) {
    const how = split ? `added up over ${quote(split.label)}` : "counted once";
    table.warnings.push(
      `${table.origin.name} has several rows for ${plural(repeated.length, "part")}, whose ${quote(demand.label)} was ${how}.`,
    );
  }
  return new Map(demands);
}

/** Says which parts are in one file only, and whether zeros or punctuation are all that differs. */
function reportMismatch(
  table: Table,
  missing: readonly string[],
  unknown: readonly string[],
  outcome: string,
  noneMatch: boolean,
): void {
  const byLooseKey = new Map(unknown.map((part) => [looseKey(part), part]));
  const near = missing.find((part) => byLooseKey.has(looseKey(part)));
  const hint =
    near === undefined
      ? ""
      : ` Names are text, so ${quote(byLooseKey.get(looseKey(near)) ?? "")} is not ${quote(near)}.`;
  const [listMissing, listUnknown] = [missing, unknown].map((parts) =>
    listNames(parts.map(quote), 3),
  );
  if (noneMatch) {
    table.fail(
      `none of its parts (${listUnknown}) has a route (${listMissing}).${hint} Spell them alike, or name the right column with ${table.flag("part")}.`,
    );
  }
  const { name } = table.origin;
  if (missing.length > 0)
    table.warnings.push(
      `${name} lacks ${plural(missing.length, "part")} (${listMissing}), ${outcome}.${hint}`,
    );
  if (unknown.length > 0)
    table.warnings.push(
      `${name} has demand for ${plural(unknown.length, "part")} with no route (${listUnknown}), left out.`,
    );
}

function suitability(table: Table): number {
  if (candidatesFor(table, "part").length === 0 || candidatesFor(table, "demand").length === 0)
    return 0;
  return [...candidatesFor(table, "machine"), ...candidatesFor(table, "route")].length > 0 ? 1 : 2;
}

/**
 * Gives each part the demand of a demand table. A part's orders share it in proportion to their
 * quantities. A part that the table lacks keeps its own demand if `hasDemand`, else gets none.
 */
export async function applyDemandTable(
  origin: Origin,
  plant: Plant,
  hasDemand: boolean,
): Promise<{ plant: Plant; table: Table }> {
  const keys = plant.routes.map(({ part }) => keyOf(part));
  const parts = new Map<string, { part: string; routes: number; total: number }>();
  for (const [place, { part, demand }] of plant.routes.entries()) {
    const { routes = 0, total = 0 } = parts.get(keys[place]) ?? {};
    parts.set(keys[place], { part, routes: routes + 1, total: total + demand });
  }
  const table = await openTable(origin, openFile(origin), {
    suitability,
    isName: (text) => parts.has(keyOf(text)),
  });
  if (parts.size === 0)
    table.fail(
      "the plant is given as flows, so it has no parts to take a demand. Leave out --demand.",
    );
  const demands = readDemands(table);
  const missing = [...parts].filter(([key]) => !demands.has(key)).map(([, { part }]) => part);
  const unknown = [...demands].filter(([key]) => !parts.has(key)).map(([, { part }]) => part);
  const outcome = hasDemand ? "left with the main file's demand" : "given a demand of 0";
  reportMismatch(table, missing, unknown, outcome, missing.length === parts.size);

  const routes = plant.routes.map((route, place): Route => {
    const [given, own] = [demands.get(keys[place]), parts.get(keys[place])];
    if (!given || !own) return hasDemand ? route : { ...route, demand: 0 };
    const demand = given.demand * (own.total > 0 ? route.demand / own.total : 1 / own.routes);
    const quantities = route.quantities?.map((quantity) =>
      route.demand > 0 ? (demand * quantity) / route.demand : demand,
    );
    return {
      ...route,
      demand,
      ...(quantities && { quantities }),
      ...(given.batch && { batch: given.batch }),
    };
  });
  if (parts.size < routes.length)
    table.notes.push(
      "A part's demand was shared among its routes, in proportion to their own quantities.",
    );
  return { plant: { ...plant, routes }, table };
}
