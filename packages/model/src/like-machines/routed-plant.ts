import { type Cell, placementOf } from "../plant/cells.js";
import type { Plant, Route } from "../plant/plant.js";
import type { Result, RoutedPath } from "../result.js";
import { InputError } from "../support/errors.js";
import { printable } from "../support/text.js";
import { expandMachines } from "./expand-machines.js";
import { copiesOf } from "./purchases.js";
import { type RouteVisit, trips, type VisitedRoute, visitedRoutes } from "./visits.js";

/** What {@link routedPlant} reads of a result. */
type Routed = Pick<Result, "bought" | "routing"> & {
  readonly cells: readonly Cell[];
  readonly current?: Result["current"];
};

/** A path's work on the like machines of one cell. One of those machines gets all of it. */
interface Job {
  readonly candidates: readonly number[];
  load: number;
  machine: number;
}

/**
 * A result with like machines as an ordinary plant, on which `countMoves` gives the result's moves.
 * It has single machines, the bought ones last, and one route for each path, in the order of
 * `routing`. For a result without a routing it is the plant itself.
 * @throws {@link InputError} where the routing is not one of this plant.
 */
export function routedPlant(
  plant: Plant,
  result: Routed,
  layout: "proposed" | "today" = "proposed",
): Plant {
  if (!result.routing) return plant;
  const today = layout === "today" ? result.current : null;
  const { cells, routing = [] } = today ?? result;
  const owned = expandMachines(plant).flat();
  const machines = [...owned, ...copiesOf(owned, today ? [] : (result.bought ?? []))];
  const placement = placementOf({ ...plant, machines }, cells);
  const standing = new Map<string, Map<string | null, number[]>>();
  for (const [machine, { type }] of machines.entries()) {
    const byCell = standing.get(type) ?? new Map<string | null, number[]>();
    const cell = cells[placement[machine]]?.name ?? null;
    if (!byCell.get(cell)?.push(machine)) standing.set(type, byCell.set(cell, [machine]));
  }

  const visited = visitedRoutes(plant);
  const paths = allPaths(visited, routing, (type) => [...(standing.get(type)?.keys() ?? [])][0]);
  const jobs = paths.map(({ part, route, alternate = -1, share, visits }) => {
    const wanted = visited[route]?.routings[alternate + 1];
    const own = new Map<readonly number[], Job>();
    return visits.map(({ type, cell }, place): Job => {
      const candidates = standing.get(type)?.get(cell);
      if (!candidates || wanted?.length !== visits.length || !wanted[place].types.includes(type)) {
        throw new InputError(
          `The result's routing of ${printable(part)} does not fit this plant. Evaluate its cells again.`,
        );
      }
      const job = own.get(candidates) ?? { candidates, load: 0, machine: candidates[0] };
      job.load += share * wanted[place].load;
      own.set(candidates, job);
      return job;
    });
  });
  shareWork(new Set(jobs.flat()), machines);

  const routes = paths.map((path, index) => {
    const { route, routings } = visited[path.route];
    const chosen = jobs[index].map(({ machine }) => machine);
    return routeOf(route, path, routings[(path.alternate ?? -1) + 1], chosen);
  });
  const isFlow = (index: number): boolean => paths[index].route >= plant.routes.length;
  return {
    machines,
    routes: routes.filter((_, index) => !isFlow(index)),
    flows: routes
      .filter((_, index) => isFlow(index))
      .map(({ machines: [from, to], demand }) => ({ from, to, flow: demand })),
  };
}

/** The paths, and after them the only one of each route that was left out. */
function allPaths(
  visited: readonly VisitedRoute[],
  routing: readonly RoutedPath[],
  cellOf: (type: string) => string | null,
): RoutedPath[] {
  const routed = new Set(routing.map(({ route }) => route));
  const others = visited.flatMap(({ route: { part }, routings }, route) => {
    if (routed.has(route)) return [];
    const visits = routings[0].map(({ types: [type] }) => ({ type, cell: cellOf(type) }));
    return { part, route, share: 1, visits };
  });
  return [...routing, ...others];
}

/** Gives each job, the largest first, to the machine that it leaves the least busy. */
function shareWork(jobs: Set<Job>, machines: Plant["machines"]): void {
  const loads = new Float64Array(machines.length);
  const counts = new Int32Array(machines.length);
  const shared = [...jobs].filter(({ candidates }) => candidates.length > 1);
  for (const job of shared.sort((one, other) => other.load - one.load)) {
    const stated = job.candidates.every((machine) => machines[machine].capacity !== undefined);
    const busy = (machine: number): number =>
      (loads[machine] + job.load) / (stated ? (machines[machine].capacity as number) : 1);
    job.machine = job.candidates.reduce((best, next) =>
      (busy(next) - busy(best) || counts[next] - counts[best]) < 0 ? next : best,
    );
    loads[job.machine] += job.load;
    counts[job.machine]++;
  }
}

function routeOf(
  route: Route,
  { alternate, share }: RoutedPath,
  visits: readonly RouteVisit[],
  chosen: readonly number[],
): Route {
  const { part, order, demand, batch, unordered } = route;
  const { hours, steps, name } = route.alternates?.[alternate ?? -1] ?? route;
  const machines: number[] = [];
  for (const [place, { operations }] of visits.entries()) {
    for (const step of operations) machines[step] = chosen[place];
  }
  const quantities = alternate === undefined ? route.quantities : undefined;
  // A share of the trips is no whole number of containers, so the trips become the quantities.
  const inTrips = batch !== undefined && share < 1;
  const amount = (pieces: number): number => share * (inTrips ? trips(pieces, batch) : pieces);
  return {
    part,
    ...(order !== undefined && { order }),
    demand: unordered ? amount(demand) : share * demand,
    machines,
    ...(batch !== undefined && !inTrips && { batch }),
    ...((quantities || inTrips) && {
      quantities: machines.map((_, step) => amount(quantities?.[step] ?? demand)),
    }),
    ...(unordered && { unordered }),
    ...(hours && { hours: hours.map((time) => share * time) }),
    ...(steps && { steps }),
    ...(name !== undefined && { name }),
  };
}
