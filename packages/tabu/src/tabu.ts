import {
  createLayout,
  type Layout,
  type Problem,
  type Random,
  type SearchContext,
  type Solver,
  type Step,
} from "@cell/model";
import { isLimited } from "@cell/model/internal";
import { undoPointlessMoves } from "@cell/repair/internal";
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
/** The most work spent on ties once nothing is cut. */
const TIE_WORK = 2e7;
/** The least work spent on moving fewer machines. It is enough for small plants. */
const CHANGE_WORK = 2e5;

function startSearch(problem: Problem, start: Int32Array, random: Random): Search {
  const Kind = problem.nodeCount <= MOST_NODES ? IteratedSearch : RegionalSearch;
  return new Kind(withExactFlows(problem), start, random);
}

/** Among layouts as good as this one, looks briefly for one that changes less of today's. */
function changeLess(problem: Problem, layout: Layout, work: number, random: Random): Step {
  const searcher = startSearch(problem, layout.assignment, random);
  while (searcher.work < work) searcher.advance();
  const found = searcher.layout ? createLayout(problem, searcher.layout) : layout;
  return { work: searcher.work, assignment: undoPointlessMoves(problem, found).assignment };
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
  const { today } = problem;
  // Counting relocations slows the search, so without a limit it waits until the end.
  const searched = today && isLimited(today) ? problem : { ...problem, today: undefined };
  let searcher: Search | undefined;
  let best = first.status === "valid" ? createLayout(problem, first.assignment) : null;
  let reported: Layout | null = null;
  for (;;) {
    const work = searcher?.work ?? 0;
    const last = work >= budget || context.stopped();
    // The runner may end the search at a layout that cuts nothing, so ties are settled first.
    const uncut = best?.intercell === problem.sharedFlow;
    const tied = today !== undefined || best?.cellCount !== problem.minCells;
    if (uncut && tied && !last && work < Math.min(effort, TIE_WORK))
      yield { work: first.work + work };
    else if (best && today && (last || uncut)) {
      const allowed = Math.min(effort, Math.max(effort / 100, CHANGE_WORK), WORK_PER_STEP);
      const step = changeLess(problem, best, allowed, context.random);
      return yield { ...step, work: first.work + work + step.work };
    } else {
      yield {
        work: first.work + work,
        assignment: best === reported ? undefined : best?.assignment,
      };
      reported = best;
    }
    if (last) return;
    if (context.stopped()) continue;

    searcher ??= startSearch(searched, first.assignment, context.random);
    const until = Math.min(budget, work + WORK_PER_STEP);
    let improved = false;
    while (searcher.work < until) improved = searcher.advance() || improved;
    if (improved && searcher.layout) best = createLayout(problem, searcher.layout);
  }
}

/** Tabu search (Glover, 1989) over moves and swaps, which also chooses the number of cells. */
export const tabu: Solver<TabuOptions> = {
  name: "tabu",
  description: "Tabu search over moves and swaps of machines",
  supports: ["relocate", "budget"],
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
