import type { Problem, SearchContext, Solver, Step } from "@cell/model";
import { withExactFlows } from "./exact-flows.js";
import { firstLayout } from "./first-layout.js";
import { IteratedSearch } from "./iterated-search.js";

/** The options of {@link tabu}. */
export type TabuOptions = {
  /** Multiplies the work of a search without a time limit. Default 1. */
  effort: number;
};

const WORK_PER_STEP = 2e6;

function* search(problem: Problem, context: SearchContext<TabuOptions>): Generator<Step> {
  const { random, options } = context;
  const first = context.start
    ? { status: "valid", assignment: context.start.assignment, work: 0 }
    : firstLayout(problem, random);
  if (first.status === "impossible") return yield { work: first.work, impossible: true };
  yield { work: first.work, assignment: first.status === "valid" ? first.assignment : undefined };

  const searcher = new IteratedSearch(withExactFlows(problem), first.assignment, random);
  const timed = context.secondsLeft() < Infinity;
  const budget = timed
    ? Infinity
    : options.effort * Math.min(3e8, 3e5 + 300 * problem.nodeCount ** 3);
  while (searcher.work < budget && !context.stopped()) {
    const until = Math.min(budget, searcher.work + WORK_PER_STEP);
    while (searcher.work < until) searcher.advance();
    const { breach, assignment } = searcher.best;
    yield { work: first.work + searcher.work, assignment: breach === 0 ? assignment : undefined };
  }
}

/** Tabu search (Glover, 1989) over moves and swaps, which also chooses the number of cells. */
export const tabu: Solver<TabuOptions> = {
  name: "tabu",
  description: "Tabu search over moves and swaps of machines",
  options: {
    effort: {
      description: "Multiplies the work of a search without a time limit",
      default: 1,
      min: 0,
    },
  },
  search,
};
