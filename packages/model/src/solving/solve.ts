import { createLayout, layoutFault } from "../problem/layout.js";
import type { PlantProblem } from "../problem/problem.js";
import type { OptionValues } from "./options.js";
import type { Progress } from "./progress.js";
import { type RunOptions, run } from "./run.js";
import { type Solution, toSolution } from "./solution.js";
import type { Solver } from "./solver.js";
import { stages } from "./stages.js";

/** How to solve a problem. */
export interface SolveOptions<O extends OptionValues = OptionValues> extends RunOptions<O> {
  /** Called after each step of the solver. */
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * Runs a solver until it ends or is stopped, and gives its best cells.
 * @throws {@link ImpossibleError} where no layout can keep the rules.
 * @throws {@link NotFoundError} where none was found and none ruled out.
 * @throws {@link SolverError} where the solver throws or breaks its contract.
 */
export function solve<O extends OptionValues>(
  problem: PlantProblem,
  solver: Solver<O>,
  settings: SolveOptions<O> = {},
): Solution {
  const searches = stages(problem, settings);
  let next = searches.next();
  while (!next.done) {
    const stage = next.value;
    // With the fewest cells, a start serves only the stage of its own count.
    const misfit =
      problem.rules.cells === "fewest" &&
      settings.start &&
      layoutFault(stage.problem, createLayout(problem, settings.start));
    const start = misfit ? undefined : settings.start;
    const steps = run(stage.problem, solver, { ...settings, ...stage.stop, start });
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      const progress = stage.report(step.value);
      settings.onProgress?.(progress);
    }
    next = searches.next(step.value);
  }
  return toSolution(problem, next.value);
}
