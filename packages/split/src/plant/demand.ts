import type { Shop } from "./shop.js";

/**
 * The routes as numbers. A route has routings, a routing has visits, and a visit has eligible
 * types. Each `…Start` array gives where an item's own begin, and ends with their total number.
 */
export interface Demand {
  readonly routeCount: number;
  readonly routingStart: Int32Array;
  readonly visitStart: Int32Array;
  readonly typeStart: Int32Array;
  readonly types: Int32Array;
  /** For each visit, the trips that arrive at it. */
  readonly trips: Float64Array;
  /** For each visit, its load; 0 where no layout can overload a type that it may use. */
  readonly loads: Float64Array;
  /** For each route, 1 if its visits have no order. */
  readonly unordered: Uint8Array;
  /** For each type, the mean capacity of its machines; 0 where no layout can overload one. */
  readonly unit: Float64Array;
  /** For each type, its trips per unit of load, which is the scale of its capacity's price. */
  readonly worth: Float64Array;
  /** The trips of all visits. */
  readonly total: number;
}

/** Routes of the plant that are multiples of one another, and are routed as one. */
export interface Merged {
  readonly routes: number[];
  /** The size of each, in a unit of their own. */
  readonly weights: number[];
}

interface Options {
  /** Merge only the routes of one part. */
  readonly byPart?: boolean;
  /** Cut a route into equal pieces, none of which loads a machine by more than this share. */
  readonly grain?: number;
}

const MOST_PIECES = 12;

/** Reduces the routes to numbers. `merged` has the plant's routes behind each one that is left. */
export function createDemand(
  shop: Shop,
  { byPart = false, grain = Infinity }: Options = {},
): { demand: Demand; merged: Merged[] } {
  const { unit, worth } = scalesOf(shop);
  const numbered = shop.routes.map(({ routings }) =>
    routings.map((visits) =>
      visits.map(({ types: names, trips, load }) => {
        const types = names.map((name) => shop.types.get(name) as number);
        return { types, trips, load: types.some((type) => unit[type] > 0) ? load : 0 };
      }),
    ),
  );
  const groups = new Map<string, Merged>();
  for (const [index, routings] of numbered.entries()) {
    const { part, unordered } = shop.routes[index].route;
    const weight = routings.flat().reduce((total, it) => total + it.trips + it.load, 0) || 1;
    const share = (amount: number): string => (amount / weight).toPrecision(13);
    const shape = routings.map((visits) =>
      visits.map(({ types, trips, load }) => `${types}:${share(trips)}:${share(load)}`).join(" "),
    );
    const key = `${shape.join("|")} ${unordered === true} ${byPart ? part : ""}`;
    const group = groups.get(key) ?? { routes: [], weights: [] };
    group.routes.push(index);
    group.weights.push(weight);
    groups.set(key, group);
  }

  const [routingStart, visitStart, typeStart] = [[0], [0], [0]];
  const [types, trips, loads, unordered]: number[][] = [[], [], [], []];
  for (const { routes, weights } of groups.values()) {
    const routings = numbered[routes[0]];
    const multiple = weights.reduce((total, weight) => total + weight) / weights[0];
    let heaviest = 0;
    for (const { types, load } of routings.flat()) {
      for (const type of types) heaviest = Math.max(heaviest, load / (unit[type] || Infinity));
    }
    const pieces = Math.min(Math.ceil((heaviest * multiple) / grain) || 1, MOST_PIECES);
    for (let piece = 0; piece < pieces; piece++) {
      for (const visits of routings) {
        for (const visit of visits) {
          typeStart.push(types.push(...visit.types));
          trips.push((visit.trips * multiple) / pieces);
          loads.push((visit.load * multiple) / pieces);
        }
        visitStart.push(trips.length);
      }
      routingStart.push(visitStart.length - 1);
      unordered.push(shop.routes[routes[0]].route.unordered ? 1 : 0);
    }
  }
  const demand = {
    routeCount: unordered.length,
    routingStart: Int32Array.from(routingStart),
    visitStart: Int32Array.from(visitStart),
    typeStart: Int32Array.from(typeStart),
    types: Int32Array.from(types),
    trips: Float64Array.from(trips),
    loads: Float64Array.from(loads),
    unordered: Uint8Array.from(unordered),
    unit,
    worth,
    total: trips.reduce((total, count) => total + count, 0),
  };
  return { demand, merged: [...groups.values()] };
}

/** The scale of each type's capacity, and of its price. */
export function scalesOf({
  owned,
  capacities,
  types,
  routes,
}: Shop): Pick<Demand, "unit" | "worth"> {
  const [offered, trips, counts, unit] = [0, 1, 2, 3].map(() => new Float64Array(types.size));
  for (const { routings } of routes) {
    for (const visit of routings.flat()) {
      for (const name of visit.types) {
        offered[types.get(name) as number] += visit.load;
        trips[types.get(name) as number] += visit.trips;
      }
    }
  }
  const scarce = new Set<number>();
  for (const [machine, { type: name }] of owned.entries()) {
    const type = types.get(name) as number;
    if (capacities[machine] < offered[type] * (1 - 1e-12)) scarce.add(type);
    unit[type] += Math.min(capacities[machine], offered[type]);
    counts[type]++;
  }
  return {
    unit: unit.map((total, type) => (scarce.has(type) ? total / counts[type] : 0)),
    worth: trips.map((total, type) => (scarce.has(type) ? total / offered[type] : 0)),
  };
}
