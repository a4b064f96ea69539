import {
  createProblem,
  type Plant,
  type PlantProblem,
  type Result,
  type Solution,
  toSolution,
} from "@cell/model";
import {
  checkSupport,
  extraRulesOf,
  optionFlag,
  resolveCosts,
  resolveOptions,
} from "@cell/model/internal";
import type { PlanOptions } from "./plan-options.js";
import { buildResult, compareWithToday, remarksOf, workingFirst } from "./result.js";
import { findLayout, type Settings } from "./search/find-layout.js";
import { checkSolverName, describeSolver } from "./solvers/solvers.js";
import { solveWithoutUnused } from "./unused-machines.js";

/** Finds the best cells where every operation has its one machine. */
export async function planCells(plant: Plant, given: PlanOptions): Promise<Result> {
  const { solver: chosen = "auto", seed = 1, threads = 1, seconds, polish = false } = given;
  const costs = resolveCosts(given.costs);
  const solver = typeof chosen === "string" ? checkSolverName(chosen) : chosen;
  const info = typeof solver === "string" ? await describeSolver(solver) : solver;
  const options = resolveOptions(info, given.options);
  const problem = createProblem(plant, given.rules);
  // The runner would refuse too, but not where today's layout needs no search.
  if (typeof solver !== "string") checkSupport(solver, extraRulesOf(problem));

  const remarks = remarksOf(given);
  const warnings = new Set(remarks.warnings);
  const warn = (message: string): void => void warnings.add(message);
  const settings: Settings = { ...given, solver, options, seed, threads, warn };
  const solution = await solveWithoutUnused(problem, settings, solveWhole);
  const { status, moves, bound, repaired, work } = solution;
  const { cells, current } = compareWithToday(
    plant,
    workingFirst(plant, solution.cells),
    problem.rules,
    costs,
  );
  const changed = Object.entries(options).filter(
    ([name, value]) => value !== info.options?.[name].default,
  );
  return buildResult(plant, cells, current, {
    solver: info.name,
    seed,
    seconds: Math.round(solution.seconds * 1e6) / 1e6,
    status,
    moves,
    bound,
    ...remarks,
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

async function solveWhole(problem: PlantProblem, settings: Settings): Promise<Solution> {
  const progress = await findLayout(problem, settings);
  if (!(problem.today && progress.layout)) return toSolution(problem, progress);
  const { undoPointlessMoves } = await import("@cell/repair/internal");
  const { cellCount } = progress.layout;
  const counts = problem.rules.cells === "fewest" && { minCells: cellCount, maxCells: cellCount };
  const layout = undoPointlessMoves({ ...problem, ...counts }, progress.layout);
  return toSolution(problem, { ...progress, layout });
}
