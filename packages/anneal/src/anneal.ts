import {
  createLayout,
  type Problem,
  type SearchContext,
  type Solver,
  type Step,
} from "@cell/model";
import { construct, repair } from "@cell/repair";
import { Annealer } from "./schedule/annealer.js";
import { Budget, standardWork } from "./schedule/budget.js";
import { createTools } from "./support/tools.js";

/** The options of {@link anneal}. */
export type AnnealOptions = {
  /** Multiplies the work of a search without a time limit. Default 1. */
  effort: number;
  /** Use the WebAssembly kernel on dense plants. Default true. */
  simd: boolean;
};

/** Without a time limit, so many greedy starts are repaired before the search gives up. */
const STARTS = 3;

function* search(problem: Problem, context: SearchContext<AnnealOptions>): Generator<Step> {
  let first = context.start;
  let work = 0;
  for (let tried = 1; !first; tried++) {
    const mended = repair(problem, construct(problem, context.random));
    work += mended.work + problem.flows.weight.length;
    if (mended.status === "valid") first = createLayout(problem, mended.assignment);
    else {
      yield { work, impossible: mended.status === "impossible" };
      const untimed = context.secondsLeft() === Infinity;
      if (mended.status === "impossible" || (untimed && tried === STARTS)) return;
    }
  }
  yield { work, assignment: first.assignment };
  if (first.intercell === problem.sharedFlow) return;

  const budget = new Budget(context, context.options.effort * standardWork(problem), work);
  const annealer = new Annealer(
    { ...problem, today: undefined },
    first,
    budget,
    createTools(context.random, context.options.simd),
  );
  yield* annealer.run();
  yield { work: budget.work, assignment: annealer.best.assignment };
}

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) under soft size limits, with
 * reheats. It suits large plants, dense or sparse, and proves no optimum.
 */
export const anneal: Solver<AnnealOptions> = {
  name: "anneal",
  description: "Simulated annealing, for large plants and dense ones",
  options: {
    effort: {
      description:
        "How long to search when there is no time limit, as a multiple of the usual work",
      default: 1,
      min: 0.001,
      max: 1e6,
    },
    simd: {
      description:
        "Whether to use WebAssembly's vector instructions, which are faster on dense plants",
      default: true,
    },
  },
  search,
};
