import { SolverError } from "@cell/model";
import type { Highs } from "highs";
import type { Demand } from "../plant/demand.js";
import { Loading } from "./loading.js";
import { forEachLoad, type Path, Program, SCALED_TRIPS } from "./program.js";
import { type Meter, Router } from "./router.js";
import type { Stations } from "./stations.js";

/** The routing of a layout that has the fewest intercell moves and keeps every capacity. */
export interface BestRouting {
  readonly intercell: number;
  /** For each route, the paths that have a share of it. */
  readonly paths: Path[][];
  /** For each station, the moves that one more unit of capacity would save. */
  readonly prices: Float64Array;
}

const MOST_ROUNDS = 1000;

/** The path that the router has just found. */
export function foundPath(router: Router, route: number, share: number): Path {
  const { routing, path, demand } = router;
  const stations = path.slice(0, demand.visitStart[routing + 1] - demand.visitStart[routing]);
  return { routing, stations, moves: router.moves(route), share };
}

/**
 * Solves the routing by column generation: the program prices each station's capacity, and each
 * route offers its cheapest path at those prices, until none has a better one. It gives null as
 * soon as the prices show that the intercell moves are above `cutoff`.
 */
export function* bestRouting(
  highs: Highs | null,
  demand: Demand,
  stations: Stations,
  meter: Meter,
  cutoff = Infinity,
): Generator<void, BestRouting | null> {
  const router = new Router(demand, stations, meter);
  const { price } = router;
  const start = new Loading(demand, stations, meter);
  const paths = Array.from(start.routingOf, (routing, route): Path[] => {
    const taken = start.stationOf.slice(demand.visitStart[routing], demand.visitStart[routing + 1]);
    return [{ routing, stations: taken, moves: start.movesOf[route], share: 1 }];
  });
  const loads = new Float64Array(price.length);
  for (const [path] of paths) forEachLoad(router, path, (at, load) => (loads[at] += load));
  const present = stations.all();
  let fits = present.every(
    (at) => demand.unit[stations.typeOf(at)] === 0 || loads[at] <= stations.capacity[at],
  );

  let program: Program | undefined;
  try {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { fresh, cost } = betterPaths(router, paths);
      const bound = present.reduce((sum, at) => sum - price[at] * stations.capacity[at], cost);
      if (bound > cutoff) return null;
      if (!highs || (fits && fresh.size === 0)) {
        const used = paths.map((all) => all.filter(({ share }) => share > 0));
        const intercell = used.flat().reduce((sum, { share, moves }) => sum + share * moves, 0);
        return { intercell, paths: used, prices: price };
      }
      program ??= new Program(highs, router, paths, loads);
      program.add(fresh);
      program.raiseFines(fresh.size === 0 ? 16 : 1.5);
      fits = yield* program.solve();
    }
  } finally {
    program?.dispose();
  }
  throw new SolverError(
    "No routing was found that keeps the capacities. Check the times and the capacities for extreme values.",
  );
}

/** The paths that are cheaper than any that their route has, and the cost of all cheapest paths. */
function betterPaths(router: Router, paths: Path[][]): { fresh: Map<number, Path>; cost: number } {
  const tolerance = (1e-7 * router.demand.total) / SCALED_TRIPS;
  const fresh = new Map<number, Path>();
  let cost = 0;
  for (const [route, known] of paths.entries()) {
    const least = router.find(route);
    cost += least;
    const isNew = known.every((path) => {
      let priced = path.moves;
      forEachLoad(router, path, (station, load) => (priced += router.price[station] * load));
      return least < priced * (1 - 1e-13) - tolerance;
    });
    if (isNew) fresh.set(route, foundPath(router, route, 0));
    router.meter.work += 10 * known.length;
  }
  return { fresh, cost };
}
