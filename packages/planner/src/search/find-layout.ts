import {
  currentCells,
  type OptionValues,
  type PlantProblem,
  type Progress,
  type Solver,
  type Stage,
} from "@cell/model";
import {
  combineProgress,
  extraRulesOf,
  NO_PROGRESS,
  progressAt,
  stages,
} from "@cell/model/internal";
import type { PlanOptions } from "../plan-options.js";
import { isSearch, loadSolver, type SolverName } from "../solvers/solvers.js";
import { auto } from "./auto.js";
import { CombinedProgress } from "./combined-progress.js";
import type { Job } from "./job.js";
import { assignmentOf, cellsOfLayout } from "./placement.js";
import { exactFor } from "./prove.js";
import { search } from "./search.js";
import { challengeClaims, runOnce } from "./single-run.js";

/** Plan options that have been checked. */
export interface Settings extends PlanOptions {
  readonly solver: SolverName | Solver;
  readonly options: OptionValues;
  readonly seed: number;
  readonly threads: number;
  warn(message: string): void;
}

/** Runs the chosen solver through every stage that the problem needs. */
export async function findLayout(problem: PlantProblem, settings: Settings): Promise<Progress> {
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  const announce = ({ layout, bound, work }: Progress): void =>
    settings.onProgress?.({
      intercell: layout?.intercell ?? null,
      bound,
      total: problem.totalFlow,
      work,
      seconds: elapsed(),
      cells: () => layout && cellsOfLayout(problem, layout),
    });
  // `auto`, and any solver under a limit on relocation, never answers worse than today's layout.
  const mustBeatToday = settings.solver === "auto" || extraRulesOf(problem).length > 0;
  const known = [mustBeatToday && currentCells(problem.plant), settings.incumbent]
    .map((cells) => cells && assignmentOf(problem, cells))
    .filter((assignment) => assignment instanceof Int32Array);

  const searches = stages(problem, { seconds: settings.seconds, signal: settings.signal });
  let next = searches.next();
  while (!next.done) {
    const stage = next.value;
    const found = new CombinedProgress(stage.problem, (progress) =>
      announce(stage.report(progress)),
    );
    for (const assignment of known) {
      const progress = progressAt(stage.problem, assignment);
      if (progress) found.slot()(progress);
    }
    await runSolver(createJob(stage, found, settings), settings.solver);
    next = searches.next(settings.polish ? await polish(stage, found.progress) : found.progress);
  }
  return { ...next.value, seconds: elapsed() };
}

function createJob({ problem, stop }: Stage, found: CombinedProgress, settings: Settings): Job {
  const endsAt = performance.now() + (stop.seconds ?? Infinity) * 1000;
  const secondsLeft = (): number => Math.max(0, endsAt - performance.now()) / 1000;
  return { ...settings, problem, found, secondsLeft, signal: stop.signal ?? { aborted: false } };
}

async function runSolver(job: Job, solver: SolverName | Solver): Promise<void> {
  if (typeof solver !== "string") {
    await runOnce(job, solver);
    await challengeClaims(job, solver.name);
  } else if (solver === "auto") await auto(job);
  else if (isSearch(solver)) await search(job, solver, job.options);
  else await runOnce(job, await (solver === "exact" ? exactFor(job) : loadSolver(solver)));
}

async function polish({ problem }: Stage, progress: Progress): Promise<Progress> {
  if (!progress.layout) return progress;
  const { descend } = await import("@cell/repair");
  const polished = progressAt(problem, descend(problem, progress.layout.assignment));
  return {
    ...combineProgress(problem, progress, polished ?? NO_PROGRESS),
    repaired: progress.repaired,
  };
}
