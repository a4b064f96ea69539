import type { Router } from "./router.js";

/** The cost of every route's cheapest path at the router's prices. */
export function cheapestPaths(router: Router): number {
  let cost = 0;
  for (let route = 0; route < router.demand.routeCount; route++) cost += router.find(route);
  return cost;
}

/**
 * Tries to show, without the linear program, that every routing has more than `target` intercell
 * moves. Any prices give a lower bound: the cheapest paths, less the price of all capacity. It
 * starts from the router's prices, and raises that bound by at most `steps` subgradient steps.
 */
export function isAbove(router: Router, target: number, steps: number): boolean {
  const { demand, stations, price, path } = router;
  const { visitStart, loads, unit, routeCount } = demand;
  const scarce = stations.all().filter((station) => unit[stations.typeOf(station)] > 0);
  const surplus = new Float64Array(price.length);
  const direction = scarce.map(() => 0);
  for (let step = 0; step <= steps && target < Infinity; step++) {
    let bound = 0;
    for (const station of scarce) {
      surplus[station] = -stations.capacity[station];
      bound -= price[station] * stations.capacity[station];
    }
    router.meter.work += 60 + 10 * scarce.length;
    for (let route = 0; route < routeCount; route++) {
      bound += router.find(route);
      if (bound > target) return true;
      const first = visitStart[router.routing];
      for (let visit = first; visit < visitStart[router.routing + 1]; visit++) {
        surplus[path[visit - first]] += loads[visit];
      }
    }
    // Part of the last direction is kept, which damps the swing of whole routes between stations.
    let norm = 0;
    for (const [at, station] of scarce.entries()) {
      const slope = surplus[station] / unit[stations.typeOf(station)] + 0.6 * direction[at];
      direction[at] = slope < 0 && price[station] === 0 ? 0 : slope;
      norm += direction[at] ** 2;
    }
    if (norm < 1e-12) break;
    const length = (1.02 * target - bound) / norm;
    for (const [at, station] of scarce.entries()) {
      const change = (length * direction[at]) / unit[stations.typeOf(station)];
      price[station] = Math.max(0, price[station] + change);
    }
  }
  return target < 0;
}
