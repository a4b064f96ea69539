import { messageOf, NO_PROGRESS, run, type Solver, type Stop } from "@cell/model";
import { drive } from "../threads/drive.js";
import type { Job } from "./job.js";

/** The exact solver, with HiGHS only where the plant gains from it and it can be loaded. */
export async function exactFor({ problem, locateFile, warn }: Job): Promise<Solver> {
  const { exactSolver, gainsFromHighs, loadHighs } = await import("@cell/exact/internal");
  try {
    return exactSolver(gainsFromHighs(problem) ? await loadHighs(locateFile) : undefined);
  } catch (error) {
    warn(`${messageOf(error)} The proof went on without it, which is slower.`);
    return exactSolver();
  }
}

/** Runs the exact solver from the best layout so far, unless there is nothing left to prove. */
export async function prove(job: Job, stop: Stop = {}, method: string = "auto"): Promise<void> {
  const { problem, found, seed, signal } = job;
  // An equally good layout may still move fewer machines.
  const done = problem.today ? found.progress.impossible : found.settled;
  if (done || signal.aborted || job.secondsLeft() === 0) return;
  const report = found.slot();
  try {
    const { exactSolver } = await import("@cell/exact/internal");
    const solver = method === "auto" ? await exactFor(job) : exactSolver();
    const start = found.progress.layout?.assignment;
    const settings = { signal, ...stop, seed, start, options: { method } };
    report(await drive(run(problem, solver, { ...settings, seconds: job.secondsLeft() }), report));
  } catch (error) {
    // The search's layout is still good, so it is not lost along with the proof.
    report(NO_PROGRESS);
    job.warn(`The proof was abandoned: ${messageOf(error)}`);
  }
}
