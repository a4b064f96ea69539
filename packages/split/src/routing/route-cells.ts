import {
  type Cell,
  countMoves,
  type Load,
  type Moves,
  type Purchase,
  placementOf,
  type RoutedPath,
  type Visit,
} from "@cell/model";
import { routedPlant } from "@cell/model/internal";
import type { Highs } from "highs";
import { createDemand, type Merged } from "../plant/demand.js";
import { type Shop, withPurchases } from "../plant/shop.js";
import { type BestRouting, bestRouting } from "./best-routing.js";
import { keepWhole } from "./keep-whole.js";
import type { Path } from "./program.js";
import { Router } from "./router.js";
import { OUTSIDE, Stations } from "./stations.js";

/** The best way for the work through some cells. */
export interface RoutedWork {
  /** The moves along these paths. No routing that keeps the capacities has fewer between cells. */
  readonly moves: Moves;
  /** The paths of every route, in the order of the routes. */
  readonly routing: readonly RoutedPath[];
  /** The load of each type in each cell, and then outside the cells. */
  readonly loads: readonly Load[];
}

/** Routes the work. A machine in no cell counts as a shared one. */
export function* routeCells(
  highs: Highs | null,
  shop: Shop,
  cells: readonly Cell[],
  bought: readonly Purchase[],
): Generator<void, RoutedWork> {
  const meter = { work: 0 };
  const { plant, equipment } = withPurchases(shop, bought);
  const placement = placementOf(plant, cells);
  // Numbered by their first machine, so that the order of the cells changes nothing.
  const order = [...new Set(placement.filter((cell) => cell >= 0))];
  const cellOf = placement.map((cell) => (cell < 0 ? OUTSIDE : order.indexOf(cell)));
  const { demand, merged } = createDemand(shop, { byPart: true });
  const stations = new Stations(demand, equipment, order.length).arrange((it) => cellOf[it]);
  const { paths } = (yield* bestRouting(highs, demand, stations, meter)) as BestRouting;
  const parts = new Map<string, number[]>();
  for (const [index, { routes }] of merged.entries()) {
    const { part } = shop.routes[routes[0]].route;
    if (!parts.get(part)?.push(index)) parts.set(part, [index]);
  }
  keepWhole(new Router(demand, stations, meter), paths, [...parts.values()]);

  const groups = new Map<number, Visit & { machines: string[]; load: number; capacity: number }>();
  for (const [machine, { name, type }] of plant.machines.entries()) {
    const station = stations.at(machine, cellOf[machine]);
    const cell = cells[placement[machine]]?.name ?? null;
    const group = groups.get(station) ?? { type, cell, machines: [], load: 0, capacity: 0 };
    group.machines.push(name);
    group.capacity += equipment.capacity[machine];
    groups.set(station, group);
  }
  const routing = merged.flatMap((group, index) =>
    deal(group, paths[index]).map(({ route, path, share }): RoutedPath => {
      const { route: given, routings } = shop.routes[route];
      const taken = path.routing - demand.routingStart[index];
      const visits = Array.from(path.stations, (station, place) => {
        const group = groups.get(station) as Visit & { load: number };
        group.load += share * routings[taken][place].load;
        return { type: group.type, cell: group.cell };
      });
      const order = given.order !== undefined && { order: given.order };
      const alternate = taken > 0 && { alternate: taken - 1 };
      return { part: given.part, ...order, route, ...alternate, share, visits };
    }),
  );
  routing.sort((one, other) => one.route - other.route || other.share - one.share);

  const ranks = new Map<string | null, number>(cells.map(({ name }, rank) => [name, rank]));
  const rankOf = ({ cell }: Visit): number => ranks.get(cell) ?? cells.length;
  const loads = [...groups.values()]
    .map((group) => ({ ...group, capacity: group.capacity < Infinity ? group.capacity : null }))
    .sort((one, other) => rankOf(one) - rankOf(other));
  const routed = routedPlant(shop.given.plant, { cells, bought, routing });
  return { moves: countMoves(routed, placement), routing, loads };
}

/** Fills the paths of merged routes with one route after another, which divides few of them. */
function deal(
  { routes, weights }: Merged,
  paths: readonly Path[],
): { route: number; path: Path; share: number }[] {
  const total = weights.reduce((sum, weight) => sum + weight);
  let at = 0;
  let room = paths[0].share * total;
  return routes.flatMap((route, member) => {
    const dealt = [];
    let left = 1;
    while (at < paths.length - 1 && room < (left - 1e-9) * weights[member]) {
      const share = room / weights[member];
      if (share > 1e-9) {
        dealt.push({ route, path: paths[at], share });
        left -= share;
      }
      room = paths[++at].share * total;
    }
    room -= left * weights[member];
    return [...dealt, { route, path: paths[at], share: left }];
  });
}
