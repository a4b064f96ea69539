import type { Plant } from "@cell/model";
import { listNames, plural } from "@cell/model/internal";
import { openFile } from "../bytes/open-file.js";
import type { Role } from "../options.js";
import { type Origin, quote } from "../origin.js";
import { looseKey } from "../similar-names.js";
import { candidatesFor } from "../table/choose-columns.js";
import { openTable } from "../table/open-table.js";
import { sampleOf, type Table } from "../table/table.js";
import { keyOf } from "../values/names.js";
import type { Bom } from "./bom-table.js";
import { type Demand, namesPart, orderOf, readDemands } from "./demand-rows.js";
import { groupRoutes, shareDemand } from "./share-demand.js";

/** Says which parts are in one file only, and whether zeros or punctuation are all that differs. */
function reportMismatch(
  table: Table,
  missing: readonly string[],
  unknown: readonly string[],
  outcome: string,
  noneMatch: boolean,
): void {
  const noun = table.roles.order ? "order" : "part";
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
    const routed = new Map(missing.map((name) => [looseKey(name), name]));
    // The routes may go by what another column holds, such as the number of an order or a routing.
    for (const field of table.fields) {
      if (Object.values(table.roles).includes(field)) continue;
      const texts = sampleOf(field, table.rows);
      const alike = texts.filter((text) => routed.has(looseKey(text)));
      if (alike.length <= texts.length / 2) continue;
      const meant = routed.get(looseKey(alike[0])) ?? "";
      table.fail(
        keyOf(meant) === keyOf(alike[0])
          ? `none of its ${noun}s (${listUnknown}) has a route (${listMissing}). To match the routes by ${quote(field.label)}, pass ${table.flag(noun, field.label)}.`
          : `names are text, so ${quote(alike[0])} is not ${quote(meant)}, which has a route. Spell them alike in both files.`,
        undefined,
        field,
      );
    }
    table.fail(
      `none of its ${noun}s (${listUnknown}) has a route (${listMissing}).${hint} Spell them alike, or name the right column with ${table.flag(noun)}. If they are finished goods, pass their bill of materials with --bom FILE.`,
    );
  }
  const { name } = table.origin;
  if (missing.length > 0)
    table.warnings.push(
      `${name} lacks ${plural(missing.length, noun)} (${listMissing}), ${outcome}.${hint}`,
    );
  if (unknown.length > 0)
    table.warnings.push(
      `${name} has demand for ${plural(unknown.length, noun)} with no route (${listUnknown}), left out.`,
    );
}

function suitability(table: Table): number {
  const has = (...roles: Role[]): boolean =>
    roles.some((role) => candidatesFor(table, role).length > 0);
  if (!has("demand") || !has("part", "order")) return 0;
  // A bill of materials has parts and quantities too.
  const isOther =
    has("machine", "route") ||
    table.fields.some(({ header }) => /^(parent|component)/i.test(header));
  return isOther || !has("part") ? 1 : 2;
}

/**
 * Gives each part, or each order, the demand of a demand table. Its routes share it in proportion to
 * their quantities. One that the table lacks keeps its own demand, or gets none if it is `uncounted`.
 * @returns Also the demand of the parts that have no route, by their keys.
 */
export async function applyDemandTable(
  origin: Origin,
  plant: Plant,
  uncounted: readonly boolean[],
  bom: Bom | undefined,
): Promise<{ plant: Plant; table: Table; unrouted: Map<string, number> }> {
  const routes = [...plant.routes];
  const byPart = groupRoutes(routes, ({ part }) => keyOf(part));
  const table = await openTable(origin, openFile(origin), {
    suitability,
    isName: (text) => byPart.has(keyOf(text)),
  });
  const demands = readDemands(table, routes);
  const { part: hasParts, order: byOrder } = table.roles;
  const byBoth = byOrder && hasParts && routes.some(namesPart);
  const keyFor = (one: Demand): string =>
    byOrder ? `${orderOf(one)} ${byBoth ? keyOf(one.part) : ""}` : keyOf(one.part);
  const nameOf = ({ part, order }: Demand): string => (byOrder ? (order ?? part) : part);
  const groups = byOrder ? groupRoutes(routes, keyFor) : byPart;
  const given = new Map<string, Demand>();
  for (const one of demands) {
    const earlier = given.get(keyFor(one));
    given.set(keyFor(one), earlier ? { ...earlier, demand: earlier.demand + one.demand } : one);
  }

  const keysOf = (parts: Iterable<number>): string[] =>
    [...parts].map((part) => keyOf(bom?.parts[part] ?? ""));
  const components = new Set(bom?.lines.flatMap((lines) => keysOf(lines.keys())));
  const inBom = new Set(bom?.parts.map(keyOf));
  const missing: string[] = [];
  let kept = false;
  for (const [key, places] of groups) {
    const one = given.get(key);
    if (one) shareDemand(routes, places, one.demand);
    else if (!components.has(keyOf(routes[places[0]].part))) {
      missing.push(nameOf(routes[places[0]]));
      kept ||= !uncounted[places[0]];
    }
    for (const place of places) {
      const route = routes[place];
      if (!one && uncounted[place]) routes[place] = { ...route, demand: 0 };
      if (one?.batch) routes[place] = { ...route, batch: one.batch };
      if (one && byOrder && hasParts && !namesPart(route))
        routes[place] = { ...routes[place], part: one.part, order: nameOf(route) };
    }
  }
  const unknown: string[] = [];
  const unrouted = new Map<string, number>();
  for (const [key, one] of given) {
    const part = keyOf(one.part);
    if (groups.has(key)) continue;
    if (byPart.has(part) || !inBom.has(part)) unknown.push(nameOf(one));
    else unrouted.set(part, (unrouted.get(part) ?? 0) + one.demand);
  }
  const outcome = kept ? "left with the main file's demand" : "given a demand of 0";
  const noneMatch = unknown.length === given.size;
  const unmatched = noneMatch
    ? [...groups.values()].map(([place]) => nameOf(routes[place]))
    : missing;
  reportMismatch(table, unmatched, unknown, outcome, noneMatch);
  if (groups.size < routes.length) {
    table.notes.push(
      `${byOrder ? "An order" : "A part"}'s demand was shared among its routes, in proportion to their own quantities.`,
    );
  }
  return { plant: { ...plant, routes }, table, unrouted };
}
