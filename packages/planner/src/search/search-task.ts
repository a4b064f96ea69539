import { type OptionValues, type Problem, type Progress, run } from "@cell/model";
import { loadSolver, type SearchName } from "../solvers/solvers.js";
import type { Task } from "../threads/tasks.js";

export interface SearchInput {
  readonly problem: Problem;
  readonly solver: SearchName;
  readonly options: OptionValues;
}

/** One run of tabu search or annealing. */
export const task: Task<SearchInput, Progress> = async ({ problem, solver, options }, settings) =>
  run(problem, await loadSolver(solver), { ...settings, options });
