import type { Problem, SearchContext, Solver, Step } from "@cell/model";
import { construct, descend, repair } from "@cell/repair";

/** The options of {@link mySolver}. */
export type MySolverOptions = {
  /** How many starts to make without a time limit. Default 10. */
  starts: number;
};

function* search(problem: Problem, context: SearchContext<MySolverOptions>): Generator<Step> {
  const starts = context.secondsLeft() < Infinity ? Infinity : context.options.starts;
  let work = 0;
  for (let start = 0; start < starts && !context.stopped(); start++) {
    // Greedy starts are good but alike, so every other one is random.
    const guess =
      start % 2 === 0
        ? construct(problem, context.random)
        : Array.from(problem.sizes, () => context.random.int(problem.minCells));
    const mended = repair(problem, guess);
    work += mended.work + problem.nodeCount + problem.flows.weight.length;
    if (mended.status === "impossible") return yield { work, impossible: true };
    const assignment = mended.status === "valid" ? descend(problem, mended.assignment) : undefined;
    yield { work, assignment };
  }
}

/** Local descent from greedy and random starts. */
export const mySolver: Solver<MySolverOptions> = {
  name: "my-solver",
  description: "Local descent from greedy and random starts",
  // Repair and descent keep these limits. Remove any that your own search does not keep.
  supports: ["relocate", "budget"],
  options: {
    starts: {
      description: "How many starts to make without a time limit",
      default: 10,
      min: 1,
      integer: true,
    },
  },
  search,
};
