import { messageOf, NO_PROGRESS, type Solver, type Stop } from "@cell/model";
import { drive } from "./drive.js";
import { abortWhen, type Job } from "./job.js";
import { search } from "./search.js";
import { type AutoOptions, loadSolver } from "./solvers.js";
import { chooseSearch } from "./strategy.js";

/** About two seconds. */
const PROOF_WORK = 2e8;
/** Under a time limit, a proof gets this share unless it is closing in. */
const TRIAL_SHARE = 0.1;
/** A proof is closing in once its bound is within this share of the intracell flow. */
const CLOSING_GAP = 0.04;

/** Searches, then spends a bounded effort on a proof. */
export async function auto(job: Job): Promise<void> {
  const { problem, board } = job;
  const { effort, proof } = job.options as AutoOptions;
  const { enumeration, proofOutlook, quickBound } = await import("@cell/exact");
  const outlook = proof === 0 ? "hopeless" : proofOutlook(problem);
  const solver = chooseSearch(problem);
  const seconds = job.secondsLeft();
  const began = performance.now();
  const spent = (): number => (performance.now() - began) / 1000 / seconds;

  board.slot()({ ...NO_PROGRESS, bound: quickBound(problem) });
  if (outlook === "hopeless") return search(job, solver, { effort });

  // The usual effort comes first even under a time limit, since a proof needs a layout to beat.
  const signal = abortWhen(() => job.signal.aborted || spent() > 0.25);
  await search({ ...job, signal, secondsLeft: () => Infinity }, solver, { effort });
  if (outlook === "trivial") await prove(job, async () => enumeration, { signal: job.signal });
  const exact = (): Promise<Solver> => loadSolver("exact", job.locateFile);
  if (seconds === Infinity)
    return prove(job, exact, { work: proof * PROOF_WORK, signal: job.signal });
  if (board.settled) return;

  const proofBegan = spent();
  const searchesElsewhere = job.spawnThread !== undefined && job.threads > 1;
  const outstayed = abortWhen(() => {
    const { layout, bound } = board.progress;
    const closing =
      !layout ||
      layout.intercell - (bound ?? 0) <= CLOSING_GAP * (problem.totalFlow - layout.intercell);
    const share = closing ? (searchesElsewhere ? 1 : 0.7) : TRIAL_SHARE;
    return job.signal.aborted || board.settled || spent() - proofBegan > share;
  });
  const reseeded = { ...job, seed: (job.seed + 2 ** 31) % 2 ** 32 };
  await search(reseeded, solver, { effort }, () => prove(job, exact, { signal: outstayed }));
}

async function prove(job: Job, load: () => Promise<Solver>, stop: Stop): Promise<void> {
  const { problem, board, seed } = job;
  if (board.settled || job.signal.aborted || job.secondsLeft() === 0) return;
  const report = board.slot();
  try {
    const solver = await load();
    const start = board.progress.layout?.assignment;
    report(
      await drive(problem, solver, { ...stop, seed, start, seconds: job.secondsLeft() }, report),
    );
  } catch (error) {
    // The search's layout is still good, so it is not lost along with the proof.
    report(NO_PROGRESS);
    job.warn(`The proof was abandoned: ${messageOf(error)}`);
  }
}
