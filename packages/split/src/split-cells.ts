import {
  type Cell,
  createProblem,
  createRandom,
  type Plant,
  type Purchase,
  type RuleSet,
  runToEnd,
  type Solver,
  solve,
  type Violation,
} from "@cell/model";
import { matchToday, purchasesIn, startStopwatch } from "@cell/model/internal";
import { construct, repair } from "@cell/repair";
import { checkCells } from "./plant/check-cells.js";
import { createShop, withPurchases } from "./plant/shop.js";
import { loadHighsFor } from "./routing/load-highs.js";
import { type RoutedWork, routeCells } from "./routing/route-cells.js";
import { anneal } from "./search/anneal.js";
import { searchCells } from "./search/search.js";

/** How to route the work through some cells. */
export interface RouteOptions {
  /** The rules, among them `headroom`, `buy` and `budget`. `split` is implied. */
  readonly rules?: RuleSet;
  /** The path or URL of `highs.wasm`, where a bundler has moved it away from its loader. */
  readonly locateFile?: (file: string) => string;
}

/** How to search for cells. */
export interface SplitOptions extends RouteOptions {
  /** Finds the layout that the search starts from. Default: a greedy construction. */
  readonly solver?: Solver;
  /** Default 1. */
  readonly seed?: number;
  /** Search for this long, or until a proof. Without it, one seed gives one answer. */
  readonly seconds?: number;
}

/** Cells with like machines, and the best way for the work through them. */
export interface SplitLayout extends RoutedWork {
  /** `optimal` only with a proof for the whole problem. `invalid` only for given cells that break a rule. */
  readonly status: "optimal" | "feasible" | "invalid";
  /** The cells, with single machines such as `Lathe #1`. */
  readonly cells: readonly Cell[];
  /** The machines in the cells that the plant does not have yet. */
  readonly bought: readonly Purchase[];
  /** The rules that given cells break. */
  readonly violations: readonly Violation[];
  /** What the user should know, such as a capacity that was raised. */
  readonly warnings: readonly string[];
}

/**
 * Routes the work through given cells with the fewest intercell moves that the capacities allow. A
 * name such as `Saw #2` that is no machine of the plant is taken to be a purchase.
 * @throws `InputError` for a bad rule or an unknown machine.
 */
export async function routeWork(
  plant: Plant,
  cells: readonly Cell[],
  { rules, locateFile }: RouteOptions = {},
): Promise<SplitLayout> {
  const shop = createShop(plant, rules);
  const bought = purchasesIn(shop.owned, cells);
  const { violations } = checkCells(shop, cells, bought);
  const work = runToEnd(routeCells(await loadHighsFor(shop, locateFile), shop, cells, bought));
  const status = violations.length > 0 ? "invalid" : "feasible";
  return { status, cells, bought, ...work, violations, warnings: shop.warnings };
}

/**
 * Finds the cells, the routing and the purchases with the fewest intercell moves, on this thread.
 * @throws `InputError` for a bad rule, `ImpossibleError` where no layout can keep the rules, and
 * `NotFoundError` where none was found.
 */
export async function splitCells(plant: Plant, options: SplitOptions = {}): Promise<SplitLayout> {
  const { solver = GREEDY, seed = 1, seconds } = options;
  const { secondsLeft } = startStopwatch({ seconds });
  const shop = createShop(plant, options.rules);
  const highs = await loadHighsFor(shop, options.locateFile);
  const signal = { aborted: false };
  const { bought, optimal, ...found } = await searchCells(shop, {
    ...{ highs, meter: { work: 0 }, seed, signal, effort: 1, proof: 1, secondsLeft },
    solve: async (dealt, rules) =>
      solve(createProblem(dealt, rules), solver, { seed, seconds: secondsLeft() / 10 }).cells,
    async anneal(input, first, runs, allowed) {
      const seeds = createRandom(first);
      return Array.from({ length: runs }, () =>
        runToEnd(anneal(input, { seed: seeds.int(2 ** 32), seconds: allowed / runs, signal })),
      );
    },
    drive: async (steps) => runToEnd(steps),
  });
  const { cells } = matchToday(withPurchases(shop, bought).plant, found.cells, shop.rules);
  const work = runToEnd(routeCells(highs, shop, cells, bought));
  const status = optimal ? "optimal" : "feasible";
  return { status, cells, bought, ...work, violations: [], warnings: shop.warnings };
}

const GREEDY: Solver = {
  name: "greedy",
  supports: ["relocate", "budget"],
  *search(problem, { random }) {
    const outcome = repair(problem, construct(problem, random));
    const found = outcome.status === "valid" && { assignment: outcome.assignment };
    yield { work: outcome.work, impossible: outcome.status === "impossible", ...found };
  },
};
