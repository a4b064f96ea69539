import { run, runToEnd, type Solver, SolverError } from "@cell/model";
import { combineProgress, messageOf } from "@cell/model/internal";
import { loadSolver } from "../solvers/solvers.js";
import { drive } from "../threads/drive.js";
import type { Job } from "./job.js";

/** Runs a solver once, on this thread. */
export async function runOnce(job: Job, solver: Solver): Promise<void> {
  const { problem, options, seed, signal } = job;
  const report = job.found.slot();
  const steps = run(problem, solver, { options, seed, signal, seconds: job.secondsLeft() });
  report(await drive(steps, report));
}

/** About half a second. */
const CHALLENGE_WORK = 5e7;

/**
 * Tries to refute an outside solver's bound, or its claim that no layout exists, with a short tabu
 * search. That cannot confirm a proof, but it catches a careless one. The layout is thrown away.
 */
export async function challengeClaims({ problem, found }: Job, name: string): Promise<void> {
  const { bound, impossible } = found.progress;
  if (!impossible && (bound ?? 0) <= problem.sharedFlow) return;
  const rival = runToEnd(run(problem, await loadSolver("tabu"), { work: CHALLENGE_WORK }));
  try {
    combineProgress(problem, found.progress, rival);
  } catch (cause) {
    throw new SolverError(`The solver ${name} failed: ${messageOf(cause)}.`, { cause });
  }
}
