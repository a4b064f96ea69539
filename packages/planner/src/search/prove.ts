import { run, type Solver, type Stop } from "@cell/model";
import { messageOf, NO_PROGRESS } from "@cell/model/internal";
import { drive } from "../threads/drive.js";
import type { Job } from "./job.js";
import { isSmall } from "./strategy.js";

/** How far to go with a proof. */
interface Attempt extends Pick<Stop, "work" | "signal"> {
  /** The exact solver's option. Only `auto` loads HiGHS. */
  readonly method?: "auto" | "pairs";
}

/** The exact solver, with HiGHS only where the plant gains from it and it can be loaded. */
export async function exactFor(job: Job, { work, method = "auto" }: Attempt = {}): Promise<Solver> {
  const { exactSolver, gainsFromHighs, loadHighs } = await import("@cell/exact/internal");
  const wanted = method === "auto" && gainsFromHighs(job.problem);
  try {
    return exactSolver(wanted ? await loadHighs(job.locateFile) : undefined, work);
  } catch (error) {
    job.warn(`${messageOf(error)} The proof went on without it, which is slower.`);
    return exactSolver(undefined, work);
  }
}

/** An optimal layout may still lose a tie, to one that moves fewer machines or has fewer cells. */
function isFinal({ problem, found }: Job): boolean {
  const { impossible, optimal, layout } = found.progress;
  const fewestCells = layout?.cellCount === problem.minCells || !isSmall(problem);
  return impossible || (optimal && !problem.today && fewestCells);
}

/** Runs the exact solver from the best layout so far, unless there is nothing left to prove. */
export async function prove(job: Job, attempt: Attempt = {}): Promise<void> {
  const { problem, found, seed } = job;
  const { signal = job.signal, method = "auto" } = attempt;
  if (isFinal(job) || job.signal.aborted || job.secondsLeft() === 0) return;
  const report = found.slot();
  try {
    const solver = await exactFor(job, attempt);
    const start = found.progress.layout?.assignment;
    const settings = { signal, seed, start, options: { method }, seconds: job.secondsLeft() };
    report(await drive(run(problem, solver, settings), report));
  } catch (error) {
    // The search's layout is still good, so it is not lost along with the proof.
    report(NO_PROGRESS);
    job.warn(`The proof was abandoned: ${messageOf(error)}`);
  }
}
