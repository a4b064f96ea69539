import type { Loading } from "../routing/loading.js";

/** The share of their own change in penalty that counts for the visits that follow another. */
const FOLLOW = 0.5;

/**
 * A quick test of whether a route gains if one visit goes to the station `target` in `cell`, with
 * any of the visits before and after it, while the rest of its path stays.
 */
export function mayGain(
  loading: Loading,
  route: number,
  visit: number,
  target: number,
  cell: number,
): boolean {
  const { visitStart } = loading.demand;
  const routing = loading.routingOf[route];
  const gain =
    gainBeside(loading, visit, visitStart[routing], -1, cell) +
    gainBeside(loading, visit, visitStart[routing + 1] - 1, 1, cell);
  if (gain <= 0 && loading.router.excess[loading.stationOf[visit]] <= 0) return false;
  return gain + relief(loading, visit, target) > 0;
}

/** The penalty that a visit saves by going to another station. */
function relief(
  { router, stationOf, stations, demand }: Loading,
  visit: number,
  target: number,
): number {
  const station = stationOf[visit];
  const load = demand.loads[visit];
  if (stations.count[station] === 0) return 0;
  const excess = router.excess[station] - load / 2;
  return (
    (excess > 0 ? 2 * load * router.stiffness[station] * excess : 0) - router.charge(target, load)
  );
}

/** The most that is saved on the side of a visit that ends at `end`. */
function gainBeside(
  loading: Loading,
  visit: number,
  end: number,
  step: number,
  cell: number,
): number {
  const { stationOf } = loading;
  const { trips, typeStart, types } = loading.demand;
  const { width, count } = loading.stations;
  let best = -Infinity;
  let gain = 0;
  let here = stationOf[visit] % width;
  for (let at = visit; at !== end; at += step) {
    const next = at + step;
    const moves = trips[step < 0 ? at : next];
    const there = stationOf[next] % width;
    if (here !== there) gain += moves;
    if (there === cell) break;
    if (gain - moves > best) best = gain - moves;
    let option = typeStart[next];
    while (option < typeStart[next + 1] && count[types[option] * width + cell] === 0) option++;
    if (option === typeStart[next + 1]) return best;
    gain += FOLLOW * relief(loading, next, types[option] * width + cell);
    here = there;
  }
  return Math.max(gain, best);
}
