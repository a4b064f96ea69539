import {
  createLayout,
  type Problem,
  type Random,
  type SearchContext,
  type Solver,
  type Step,
} from "@cell/model";
import { workFor } from "./effort.js";
import { withExactFlows } from "./exact-flows.js";
import { type FirstLayout, firstLayout } from "./first-layout.js";
import { IteratedSearch } from "./iterated-search.js";
import { RegionalSearch } from "./regional-search.js";
import type { Search } from "./search.js";

/** The options of {@link tabu}. */
export type TabuOptions = {
  /** Multiplies the work of a search without a time limit. Default 1. */
  effort: number;
};

const WORK_PER_STEP = 2e6;
/** The most nodes that are searched as a whole, with tables of nodes by nodes. */
const MOST_NODES = 140;
/** The most work spent on saving cells once nothing is cut. */
const TIE_WORK = 2e7;

function startSearch(problem: Problem, start: Int32Array, random: Random): Search {
  const exact = withExactFlows({ ...problem, today: undefined });
  return new (problem.nodeCount <= MOST_NODES ? IteratedSearch : RegionalSearch)(
    exact,
    start,
    random,
  );
}

/** The runner ends the search at a layout that cuts nothing, though fewer cells might do. */
function endsTooSoon(problem: Problem, assignment: Int32Array): boolean {
  const { intercell, cellCount } = createLayout(problem, assignment);
  return intercell === problem.sharedFlow && cellCount > problem.minCells;
}

function* search(problem: Problem, context: SearchContext<TabuOptions>): Generator<Step> {
  const first: FirstLayout = context.start
    ? { status: "valid", assignment: context.start.assignment, work: 0 }
    : firstLayout(problem, context.random);
  if (first.status === "impossible") {
    yield { work: first.work, impossible: true };
    return;
  }
  const effort = context.options.effort * workFor(problem);
  const budget = context.secondsLeft() < Infinity ? Infinity : effort;
  let searcher: Search | undefined;
  let unreported = first.status === "valid" ? first.assignment : null;
  for (;;) {
    const work = searcher?.work ?? 0;
    const last = work >= budget || context.stopped();
    const early = !last && work < Math.min(effort, TIE_WORK);
    if (unreported && !(early && endsTooSoon(problem, unreported))) {
      yield { work: first.work + work, assignment: unreported };
      unreported = null;
    } else yield { work: first.work + work };
    if (last) return;
    if (context.stopped()) continue;

    searcher ??= startSearch(problem, first.assignment, context.random);
    const until = Math.min(budget, work + WORK_PER_STEP);
    while (searcher.work < until) if (searcher.advance()) unreported = searcher.layout;
  }
}

/** Tabu search (Glover, 1989) over moves and swaps, which also chooses the number of cells. */
export const tabu: Solver<TabuOptions> = {
  name: "tabu",
  description: "Tabu search over moves and swaps of machines",
  options: {
    effort: {
      description:
        "How long to search when there is no time limit, as a multiple of the usual work",
      default: 1,
      min: 0,
    },
  },
  search,
};
