import type { Highs } from "highs";
import { bestRouting } from "../routing/best-routing.js";
import { isAbove } from "../routing/price-bound.js";
import { type Meter, Router } from "../routing/router.js";
import { ABSENT, Stations } from "../routing/stations.js";
import { Arrangement, type Changes, compareChanges } from "./arrangement.js";
import { machineCells, relabel } from "./layout.js";
import type { SplitProblem } from "./problem.js";

/** A valid layout with the intercell moves of its best routing. */
export interface Scored {
  readonly layout: Int32Array;
  readonly intercell: number;
  readonly changes: Changes;
  /** The price of each machine's capacity in that routing. */
  readonly prices: Float64Array;
}

/** The best layout so far. Only the linear program puts a layout here. */
export class Incumbent {
  best: Scored | null = null;
  /** Intercell moves that differ by less than this are equal. */
  readonly tolerance: number;
  private readonly routers: Map<number, Router> = new Map();

  constructor(
    readonly problem: SplitProblem,
    readonly highs: Highs | null,
    readonly meter: Meter,
  ) {
    this.tolerance = 1e-11 * problem.demand.total || Number.MIN_VALUE;
  }

  /** The most intercell moves with which a layout that changes at least so much could win. */
  target(changes: Changes): number {
    const { best, tolerance } = this;
    if (!best) return Infinity;
    const moreCells = this.problem.fewest ? changes[4] - best.changes[4] : 0;
    if (moreCells !== 0) return -moreCells * Infinity;
    return best.intercell + (compareChanges(changes, best.changes) < 0 ? tolerance : -tolerance);
  }

  /** A router for a layout, whose stations have the highest price of any of their machines. */
  routerFor(layout: Int32Array, prices?: Float64Array): Router {
    const { problem, routers, meter } = this;
    const { demand, equipment } = problem;
    // Rounded up, so that a few routers serve all layouts.
    const cells = 8 * Math.ceil(layout.reduce((most, cell) => Math.max(most, cell + 1), 1) / 8);
    const router =
      routers.get(cells) ?? new Router(demand, new Stations(demand, equipment, cells), meter);
    routers.set(cells, router);
    const { stations, price } = router;
    const cellOf = machineCells(problem, layout);
    stations.arrange(cellOf);
    price.fill(0);
    for (const [machine, amount] of prices?.entries() ?? []) {
      if (cellOf(machine) === ABSENT) continue;
      const station = stations.at(machine, cellOf(machine));
      price[station] = Math.max(price[station], amount);
    }
    meter.work += 100 + 6 * layout.length;
    return router;
  }

  /** Keeps a layout if it is valid and the best so far. `steps` of a quick bound come first. */
  *offer(given: Int32Array, steps = 0): Generator<void, boolean> {
    const { problem, meter } = this;
    const layout = relabel(problem, given);
    const { valid, changes } = new Arrangement(problem, layout);
    meter.work += 1000 + 60 * layout.length;
    const target = this.target(changes);
    if (!valid || target < 0) return false;
    const router = this.routerFor(layout, this.best?.prices);
    if (isAbove(router, target, steps)) return false;
    const { stations } = router;
    const routing = yield* bestRouting(this.highs, problem.demand, stations, meter, target);
    if (!routing || routing.intercell > target) return false;
    const cellOf = machineCells(problem, layout);
    const prices = stations.adds.map((_, machine) =>
      cellOf(machine) === ABSENT ? 0 : routing.prices[stations.at(machine, cellOf(machine))],
    );
    this.best = { layout, intercell: routing.intercell, changes, prices };
    return true;
  }
}
