import {
  createProblem,
  createRandom,
  InputError,
  optionFlag,
  type Plant,
  type Result,
  resolveCosts,
  resolveOptions,
  toSolution,
} from "@cell/model";
import type { PlanOptions } from "./plan-options.js";
import { buildResult, compareWithToday } from "./result.js";
import { findLayout } from "./search/find-layout.js";
import { checkSolverName, describeSolver } from "./solvers/solvers.js";

const MOST_THREADS = 256;

/**
 * Finds the best cells for a plant.
 * @throws `InputError` for a bad rule or option, `ImpossibleError` where no layout can keep the
 * rules, `NotFoundError` where none was found, and `SolverError` where a solver misbehaves.
 */
export async function plan(plant: Plant, given: PlanOptions = {}): Promise<Result> {
  const { solver: chosen = "auto", seed = 1, threads = 1, seconds, polish = false } = given;
  checkEffort(threads, seconds);
  createRandom(seed);
  const costs = resolveCosts(given.costs);
  const solver = typeof chosen === "string" ? checkSolverName(chosen) : chosen;
  const info = typeof solver === "string" ? await describeSolver(solver) : solver;
  const options = resolveOptions(info, given.options);
  const problem = createProblem(plant, given.rules);

  const warnings = new Set(given.warnings);
  const warn = (message: string): void => void warnings.add(message);
  const progress = await findLayout(problem, { ...given, solver, options, seed, threads, warn });
  const { cells: found, status, moves, bound, repaired, work } = toSolution(problem, progress);
  const { cells, current } = compareWithToday(plant, found, problem.rules, costs);
  const changed = Object.entries(options).filter(
    ([name, value]) => value !== info.options?.[name].default,
  );
  return buildResult(plant, cells, current, {
    solver: info.name,
    seed,
    seconds: Math.round(progress.seconds * 1e6) / 1e6,
    status,
    moves,
    bound,
    warnings: [...warnings],
    violations: [],
    interrupted: given.signal?.aborted === true,
    repair: repaired && { moved: repaired.length, machines: repaired },
    polished: polish,
    rules: problem.rules,
    costs,
    options: Object.fromEntries(changed.map(([name, value]) => [optionFlag(name), value])),
    timeLimit: seconds ?? null,
    work,
  });
}

function checkEffort(threads: number, seconds: number | undefined): void {
  if (!(Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS)) {
    throw new InputError(
      `The number of threads must be a whole number from 1 to ${MOST_THREADS}, not ${threads}.`,
    );
  }
  if (seconds !== undefined && !(Number.isFinite(seconds) && seconds > 0)) {
    throw new InputError(`The time limit must be a number of seconds above 0, not ${seconds}.`);
  }
}
