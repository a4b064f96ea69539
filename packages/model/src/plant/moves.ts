import { buildSparse, type EntryVisitor, type SparseMatrix } from "../support/sparse.js";
import type { Plant, Route } from "./plant.js";

function trips(quantity: number, batch: number | undefined): number {
  // The slack keeps 2.1 / 0.3, which is 7.000000000000001, at 7 trips.
  return batch === undefined ? quantity : Math.ceil((quantity / batch) * (1 - 4 * Number.EPSILON));
}

/**
 * Visits each move of a route with its machines and its number of trips. A route of o operations
 * has o − 1 moves, less those that stay on one machine.
 */
export function forEachRouteMove(route: Route, visit: EntryVisitor): void {
  const { machines, demand, batch, quantities } = route;
  if (route.unordered) {
    // k machines make k − 1 moves, shared by k(k − 1) ordered pairs.
    const distinct = [...new Set(machines)];
    const share = trips(demand, batch) / distinct.length;
    for (const from of distinct) for (const to of distinct) if (from !== to) visit(from, to, share);
    return;
  }
  for (let step = 1; step < machines.length; step++) {
    if (machines[step - 1] === machines[step]) continue;
    visit(machines[step - 1], machines[step], trips(quantities?.[step] ?? demand, batch));
  }
}

/** Visits every move of the plant: those along its routes, then its from-to flows. */
export function forEachMove(plant: Plant, visit: EntryVisitor): void {
  for (const route of plant.routes) forEachRouteMove(route, visit);
  for (const { from, to, flow } of plant.flows) if (from !== to) visit(from, to, flow);
}

/** The paper's n: the moves from each machine to each other one. */
export function directedMoves(plant: Plant): SparseMatrix {
  return buildSparse(plant.machines.length, (add) => forEachMove(plant, add));
}

/**
 * The paper's S = n + nᵀ: the moves between two machines, either way. Its diagonal is zero. With
 * `nodeOf`, it is between the nodes that the machines are joined into, and −1 leaves a machine out.
 */
export function similarity(plant: Plant & { readonly nodeOf?: Int32Array }): SparseMatrix {
  const { nodeOf = Int32Array.from(plant.machines.keys()) } = plant;
  return buildSparse(nodeOf.reduce((last, node) => Math.max(last, node), -1) + 1, (add) =>
    forEachMove(plant, (from, to, count) => {
      const one = nodeOf[from];
      const other = nodeOf[to];
      if (one < 0 || other < 0 || one === other) return;
      add(one, other, count);
      add(other, one, count);
    }),
  );
}
