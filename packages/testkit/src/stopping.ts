import type { Solver } from "@cell/model";
import type { ProblemCase } from "./arbitraries.js";
import { record } from "./record.js";
import type { Settings } from "./settings.js";

/** About a second. The runner can stop a solver only between steps. */
const MOST_WORK_IN_A_STEP = 1e8;

/** Gives a solver ample time on a plant that it cannot finish at once, then tells it to stop. */
export function* stoppingFaults(
  solver: Solver,
  { problem }: ProblemCase,
  steps: number,
  { options, patience }: Settings,
): Iterable<string> {
  const began = performance.now();
  const { searches, error } = record(problem, solver, { options, steps, seconds: 2 * patience });
  if (performance.now() - began > 1000 * patience) {
    yield `It took over ${patience} s to stop. Yield some 20 times a second.`;
  }
  for (const search of searches) {
    let before = 0;
    for (const { work } of search.steps) {
      if (work - before > MOST_WORK_IN_A_STEP) {
        yield `It did ${work - before} work in one step, and cannot be stopped meanwhile. Yield more often.`;
      }
      before = work;
    }
  }
  if (error?.kind === "solver") yield error.message;
}
