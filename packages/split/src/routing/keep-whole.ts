import { foundPath } from "./best-routing.js";
import { forEachLoad, type Path } from "./program.js";
import type { Router } from "./router.js";

/**
 * Among the routings with as few intercell moves, looks for one that divides fewer parts. Each
 * route is offered one path that fits in the capacity left, in its part's main cell if it can be.
 * `parts` lists the routes of each part.
 */
export function keepWhole(router: Router, paths: Path[][], parts: readonly number[][]): void {
  const { demand, stations, excess, stiffness } = router;
  for (const station of stations.all()) {
    const unit = demand.unit[stations.typeOf(station)];
    if (unit === 0) continue;
    excess[station] = -stations.capacity[station] * (1 + 1e-12);
    stiffness[station] = (1e18 * (demand.total || 1)) / unit ** 2;
  }
  const load = (taken: readonly Path[], sign: number): void => {
    for (const path of taken) {
      forEachLoad(router, path, (at, amount) => (excess[at] += sign * path.share * amount));
    }
  };
  for (const taken of paths) load(taken, 1);

  // The first sweep may free the capacity that a route needs in the second.
  for (const routes of [...parts, ...parts]) {
    if (routes.length === 1 && paths[routes[0]].length === 1) continue;
    stations.prefer(
      mainCell(
        router,
        routes.flatMap((route) => paths[route]),
      ),
    );
    for (const route of routes) {
      const before = paths[route];
      load(before, -1);
      router.find(route);
      const whole = foundPath(router, route, 1);
      load([whole], 1);
      const moves = before.reduce((total, path) => total + path.share * path.moves, 0);
      let fits = whole.moves <= moves * (1 + 1e-12);
      forEachLoad(router, whole, (station) => (fits &&= excess[station] <= 0));
      if (fits) paths[route] = [whole];
      else {
        load([whole], -1);
        load(before, 1);
      }
    }
  }
}

/** The cell that most of the trips of some paths arrive in. */
function mainCell({ demand, stations: { width } }: Router, paths: readonly Path[]): number {
  const trips = new Float64Array(width);
  for (const { routing, stations, share } of paths) {
    for (const [place, station] of stations.entries()) {
      trips[station % width] += share * demand.trips[demand.visitStart[routing] + place];
    }
  }
  return trips.indexOf(Math.max(...trips));
}
