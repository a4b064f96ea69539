import { NO_PROGRESS, type Solver } from "@cell/model";
import { type AutoOptions, loadSolver } from "../solvers/solvers.js";
import { abortWhen } from "../threads/pool.js";
import type { Job } from "./job.js";
import { prove } from "./prove.js";
import { search } from "./search.js";
import { chooseSearch } from "./strategy.js";

/** About two seconds. */
const PROOF_WORK = 2e8;
/** This proves most real plants of up to 30 machines, in less time than HiGHS takes to load. */
const QUICK_PROOF_WORK = 1e7;
/** The shares of a time limit. */
const SHARE = { firstSearch: 0.25, hopelessProof: 0.05, proofOnTrial: 0.1, proofOnOnlyThread: 0.7 };
/** A proof is closing in once its bound is within this share of the intracell flow. */
const CLOSING_GAP = 0.04;

/** Searches, and spends a bounded effort on a proof. */
export async function auto(job: Job): Promise<void> {
  const { enumeration, pairBranching, proofOutlook, quickBound } = await import(
    "@cell/exact/internal"
  );
  const { problem, found } = job;
  const { proof } = job.options as AutoOptions;
  found.slot()({ ...NO_PROGRESS, bound: quickBound(problem) });
  if (proof === 0) return searchWell(job);

  const outlook = proofOutlook(problem);
  if (outlook === "hopeless") return searchAndBound(job, pairBranching, proof);
  // The usual effort comes first even under a time limit, since a proof needs a layout to beat.
  const spent = shareSpent(job);
  const signal = abortWhen(() => job.signal.aborted || spent() > SHARE.firstSearch);
  await searchWell({ ...job, signal, secondsLeft: () => Infinity });
  if (outlook === "trivial") return prove(job, () => enumeration);
  await prove(job, () => pairBranching, { work: Math.min(proof, 1) * QUICK_PROOF_WORK });

  const exact = (): Promise<Solver> => loadSolver("exact", job.locateFile);
  if (job.secondsLeft() === Infinity) return prove(job, exact, { work: proof * PROOF_WORK });
  if (!found.settled) await proveBesideSearch(job, exact);
}

function searchWell(job: Job, first?: () => Promise<void>): Promise<void> {
  return search(job, chooseSearch(job.problem), { effort: job.options.effort }, first);
}

/** The share of the time now left that has since passed; always 0 without a time limit. */
function shareSpent(job: Job): () => number {
  const seconds = job.secondsLeft();
  return () => (seconds === Infinity ? 0 : 1 - job.secondsLeft() / seconds);
}

/** Where a proof is hopeless, a little work still gives a useful bound. */
async function searchAndBound(job: Job, bounder: Solver, proof: number): Promise<void> {
  const work = proof * Math.min(PROOF_WORK, 1e7 + 150 * job.problem.nodeCount ** 2);
  const spent = shareSpent(job);
  const signal = abortWhen(() => job.signal.aborted || spent() > SHARE.hopelessProof);
  const bound = (): Promise<void> => prove(job, () => bounder, { work, signal });
  if (job.secondsLeft() < Infinity) return searchWell(job, bound);
  await searchWell(job);
  await bound();
}

/** This thread proves for as long as that looks worthwhile, and then joins the others' search. */
function proveBesideSearch(job: Job, exact: () => Promise<Solver>): Promise<void> {
  const { found, problem } = job;
  const spent = shareSpent(job);
  const fullShare = job.spawnThread && job.threads > 1 ? 1 : SHARE.proofOnOnlyThread;
  const signal = abortWhen(() => {
    const { layout, bound } = found.progress;
    const closing =
      !layout ||
      layout.intercell - (bound ?? 0) <= CLOSING_GAP * (problem.totalFlow - layout.intercell);
    return (
      job.signal.aborted || found.settled || spent() > (closing ? fullShare : SHARE.proofOnTrial)
    );
  });
  // The first search has already used the seed.
  const reseeded = { ...job, seed: (job.seed + 2 ** 31) % 2 ** 32 };
  return searchWell(reseeded, () => prove(job, exact, { signal }));
}
