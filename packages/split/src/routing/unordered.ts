import type { Router } from "./router.js";

/** The search for one route gives its best so far after so many branches. */
const MOST_BRANCHES = 20_000;

/** The k − 1 moves of k visits without an order are shared by their k(k − 1) / 2 pairs. */
function movesPerPair({ demand: { visitStart, trips } }: Router, routing: number): number {
  return (2 * trips[visitStart[routing]]) / (visitStart[routing + 1] - visitStart[routing]);
}

/** The intercell moves of the router's path, for a route without an order. */
export function movesUnordered(router: Router): number {
  const { routing, path, stations, demand } = router;
  let pairs = 0;
  for (let one = demand.visitStart[routing + 1] - demand.visitStart[routing] - 1; one > 0; one--) {
    const zone = stations.zoneOf(path[one]);
    for (let other = 0; other < one; other++) if (stations.zoneOf(path[other]) !== zone) pairs++;
  }
  return pairs && pairs * movesPerPair(router, routing);
}

/**
 * The cost of the cheapest path of a routing without an order, by branch and bound. If that is
 * below `rival`, the router gets the path.
 */
export function cheapestUnordered(router: Router, routing: number, rival: number): number {
  const { demand, stations, meter } = router;
  const first = demand.visitStart[routing];
  const perPair = movesPerPair(router, routing);
  // Visits with few stations go first, since they decide the others.
  const visits = Array.from({ length: demand.visitStart[routing + 1] - first }, (_, place) => {
    const type = demand.types[demand.typeStart[first + place]];
    const options = Array.from({ length: stations.spread[type] }, (_, at) => {
      const station = stations.list[type * stations.width + at];
      const charge = router.charge(station, demand.loads[first + place]);
      return { station, zone: stations.zoneOf(station), charge };
    });
    return { place, options, chosen: 0 };
  }).sort((one, other) => one.options.length - other.options.length);

  const inZone = new Int32Array(stations.width + stations.spread.length);
  let least = rival;
  let branches = 0;
  const branch = (depth: number, cost: number): void => {
    const added = ({ zone, charge }: (typeof visits)[0]["options"][0]): number =>
      charge + perPair * (depth - inZone[zone]);
    let bound = cost;
    for (let later = depth; later < visits.length; later++) {
      bound += visits[later].options.reduce((low, it) => Math.min(low, added(it)), Infinity);
      meter.work += 4 + visits[later].options.length;
    }
    if (bound >= least) return;
    if (depth === visits.length) {
      least = cost;
      for (const { place, chosen } of visits) router.path[place] = chosen;
    } else if (branches++ > MOST_BRANCHES) meter.inexact = true;
    else {
      meter.work += 30;
      for (const option of visits[depth].options.toSorted((a, b) => added(a) - added(b))) {
        const total = cost + added(option);
        visits[depth].chosen = option.station;
        inZone[option.zone]++;
        branch(depth + 1, total);
        inZone[option.zone]--;
      }
    }
  };
  meter.work += 40 * visits.length;
  branch(0, 0);
  return least;
}
