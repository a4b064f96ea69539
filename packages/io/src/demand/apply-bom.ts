import type { Flow, Plant, Route } from "@cell/model";
import { LARGEST_AMOUNT, listNames, plural } from "@cell/model/internal";
import { checkLimit, quote } from "../origin.js";
import { looseKey } from "../similar-names.js";
import { keyOf } from "../values/names.js";
import { countLots } from "../values/read-amounts.js";
import type { Bom } from "./bom-table.js";
import { demandOf, groupRoutes, shareDemand } from "./share-demand.js";

/** Pieces, by machine. */
type Pieces = Map<number, number>;

function add(pieces: Pieces, machine: number, count: number): void {
  if (count > 0) pieces.set(machine, (pieces.get(machine) ?? 0) + count);
}

/** The pieces that start or end on each machine. A route without a sequence may do so on any. */
function piecesAt(routes: readonly Route[], step: 0 | -1): Pieces {
  const pieces: Pieces = new Map();
  for (const { machines, demand, unordered } of routes) {
    const ends = unordered ? [...new Set(machines)] : machines.slice(step).slice(0, 1);
    for (const machine of ends) add(pieces, machine, demand / ends.length);
  }
  return pieces;
}

/** The moves of a component's pieces to the machines on which its parents start. */
function deliveries(routes: readonly Route[], total: number, wanted: Pieces): Flow[] {
  const batch = routes.find((route) => route.batch)?.batch;
  return [...piecesAt(routes, -1)].flatMap(([from, made]) =>
    [...wanted].flatMap(([to, count]) => {
      const pieces = count * (made / total);
      return from === to ? [] : { from, to, flow: batch ? countLots(pieces, batch) : pieces };
    }),
  );
}

/** Says which parts have no route, and doubts that where a route's part is spelt much like one. */
function reportUnrouted({ table, parts, lines }: Bom, routed: ReadonlyMap<string, string>): void {
  const { name } = table.origin;
  const unrouted = [...parts.keys()].filter((part) => !routed.has(keyOf(parts[part])));
  const made = [...routed.values()];
  const byLooseKey = new Map(made.map((part) => [looseKey(part), part]));
  const near = unrouted.map((part) => parts[part]).find((part) => byLooseKey.has(looseKey(part)));
  const hint =
    near &&
    `Names are text, so ${quote(near)} is not ${quote(byLooseKey.get(looseKey(near)) ?? "")}.`;
  const list = (names: readonly string[]): string => listNames(names.map(quote), 3);
  if (unrouted.length === parts.length) {
    table.fail(
      `none of its parts (${list(parts)}) has a route (${list(made)}). ${hint ? `${hint} ` : ""}Spell them alike, or name the right columns with ${table.flag("parent")} and ${table.flag("component")}.`,
    );
  }
  if (hint)
    table.doubts.push(
      `A part of ${name} has no route, though one with a like name has. ${hint} If they are one, spell them the same.`,
    );
  for (const isParent of [false, true]) {
    const names = unrouted
      .filter((part) => lines[part].size > 0 === isParent)
      .map((part) => parts[part]);
    if (names.length === 0) continue;
    const [noun, outcome] = isParent
      ? ["parent", "whose components go straight to the next parent above"]
      : ["component", "taken as bought"];
    table.notes.push(
      `${name} has ${plural(names.length, noun)} without a route, ${outcome}: ${list(names)}.`,
    );
  }
}

/**
 * Adds what its parents need to each component's demand, and a flow for its way to them.
 * @param ownDemand The demand of a part besides what its parents need, where its routes do not hold it.
 */
export function applyBom(
  bom: Bom,
  plant: Plant,
  ownDemand: (key: string, isComponent: boolean) => number | undefined,
): Plant {
  const { table, parts, lines, order } = bom;
  const routes = [...plant.routes];
  const groups = groupRoutes(routes, ({ part }) => keyOf(part));
  reportUnrouted(bom, new Map([...groups].map(([key, [place]]) => [key, routes[place].part])));
  const needed = new Map<number, number>();
  const wanted = parts.map((): Pieces => new Map());
  const flows = new Map<number, Flow>();
  const ordered: string[] = [];
  const finished = new Map<string, number>();
  let pairs = 0;
  for (const part of order) {
    const key = keyOf(parts[part]);
    const places = groups.get(key) ?? [];
    const own = ownDemand(key, needed.has(part)) ?? demandOf(routes, places);
    const total = own + (needed.get(part) ?? 0);
    if (!(total <= LARGEST_AMOUNT))
      table.fail(
        `the demand of ${quote(parts[part])} comes to more than ${LARGEST_AMOUNT}. Check the quantities above it.`,
      );
    if (!needed.has(part)) finished.set(quote(parts[part]), total);
    if (own > 0 && total > own && routes[places[0]]?.order !== undefined)
      ordered.push(quote(parts[part]));
    if (total !== demandOf(routes, places)) shareDemand(routes, places, total);

    const made = places.map((place) => routes[place]).filter(({ machines }) => machines.length > 0);
    for (const { from, to, flow } of deliveries(made, total, wanted[part])) {
      const pair = from * plant.machines.length + to;
      flows.set(pair, { from, to, flow: flow + (flows.get(pair)?.flow ?? 0) });
    }
    // A parent without a route hands on the machines that want it.
    const starts = made.length > 0 ? piecesAt(made, 0) : wanted[part];
    pairs += starts.size * lines[part].size;
    checkLimit(table.origin, "moves", pairs);
    for (const [component, { quantity }] of lines[part]) {
      needed.set(component, (needed.get(component) ?? 0) + total * quantity);
      for (const [machine, count] of starts) add(wanted[component], machine, count * quantity);
    }
  }
  if (![...finished.values()].some(Boolean)) {
    const { parent, component } = table.roles;
    const remedy = parent
      ? `If its columns are the other way round, pass ${table.flag("parent", component?.label)} ${table.flag("component", parent.label)}.`
      : "If they go into a product, add a row for it at the top, with a lower level.";
    table.doubts.push(
      `None of the finished goods in ${table.origin.name} (${listNames([...finished.keys()], 3)}) has a demand. ${remedy}`,
    );
  }
  if (ordered.length > 0) {
    table.doubts.push(
      `What their parents need was added to components that have orders of their own: ${listNames(ordered, 3)}. If those orders are for the parents, the pieces now count twice: give these parts a demand of 0 in a demand table (--demand FILE).`,
    );
  }
  return { ...plant, routes, flows: [...plant.flows, ...flows.values()] };
}
