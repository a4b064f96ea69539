import {
  createLayout,
  type Problem,
  type SearchContext,
  type Solver,
  type Step,
} from "@cell/model";
import { construct, repair } from "@cell/repair";
import { keepBetterRegions } from "./combine.js";
import { Cooling } from "./cooling.js";

/** The options of {@link anneal}. */
export type AnnealOptions = { effort: number };

function* search(problem: Problem, context: SearchContext<AnnealOptions>): Generator<Step> {
  const mended = repair(problem, context.start?.assignment ?? construct(problem, context.random));
  if (mended.status !== "valid")
    return yield { work: mended.work, impossible: mended.status === "impossible" };
  let best = createLayout(problem, mended.assignment);
  yield { work: 0, assignment: best.assignment };
  const cooling = new Cooling(problem, best, context.random);
  const seconds = context.secondsLeft();
  const share = (): number =>
    seconds < Infinity
      ? 1 - context.secondsLeft() / seconds
      : cooling.work / (Math.min(3e8, 2e5 * problem.nodeCount) * context.options.effort);
  cooling.begin(best, 0);
  while (share() < 1 && !context.stopped()) {
    const pause = cooling.work + 4e6;
    while (cooling.work < pause && share() < 1) cooling.step(share());
    if (share() < 1) yield { work: cooling.work };
  }
  best = keepBetterRegions(problem, best, cooling.finish());
  yield { work: cooling.work, assignment: best.assignment };
}

/** Simulated annealing. */
export const anneal: Solver<AnnealOptions> = {
  name: "anneal",
  description: "Simulated annealing, for large plants and dense ones",
  options: {
    effort: {
      description: "Multiplies the work done without a time limit",
      default: 1,
      min: 0.001,
      max: 1e6,
    },
  },
  search,
};
