import { messageOf, NO_PROGRESS, run, type Solver, type Stop } from "@cell/model";
import { drive } from "../threads/drive.js";
import type { Job } from "./job.js";

/** Runs a solver that bounds, from the best layout so far, unless there is nothing left to prove. */
export async function prove(
  job: Job,
  load: () => Solver | Promise<Solver>,
  stop: Stop = {},
): Promise<void> {
  const { problem, found, seed, signal } = job;
  if (found.settled || signal.aborted || job.secondsLeft() === 0) return;
  const report = found.slot();
  try {
    const solver = await load();
    const start = found.progress.layout?.assignment;
    const settings = { signal, ...stop, seed, start, seconds: job.secondsLeft() };
    report(await drive(run(problem, solver, settings), report));
  } catch (error) {
    // The search's layout is still good, so it is not lost along with the proof.
    report(NO_PROGRESS);
    job.warn(`The proof was abandoned: ${messageOf(error)}`);
  }
}
