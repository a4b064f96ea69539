import { NO_PROGRESS } from "@cell/model/internal";
import type { AutoOptions } from "../solvers/solvers.js";
import { abortWhen } from "../threads/pool.js";
import type { Job } from "./job.js";
import { prove } from "./prove.js";
import { search } from "./search.js";
import { chooseSearch, isSmall } from "./strategy.js";

/** About two seconds. */
const PROOF_WORK = 2e8;
/** A small plant first gets this share of the usual search, and this much work for a proof. */
const FIRST_TRY = { effort: 0.005, work: 1e8 };
/** The work for a lower bound alone, by the number of entries in the matrix of flows. */
const BOUND_WORK = { least: 2.5e7, perFlow: 70, most: 3e8 };
/** The shares of a time limit. */
const SHARE = {
  firstTry: 0.25,
  firstSearch: 0.25,
  boundOnly: 0.15,
  proofOnTrial: 0.1,
  proofOnOnlyThread: 0.7,
};
/** A proof is closing in once its bound is within this share of the intracell flow. */
const CLOSING_GAP = 0.04;

/** Searches, and spends a bounded effort on a proof. */
export async function auto(job: Job): Promise<void> {
  const { proofOutlook, quickBound } = await import("@cell/exact/internal");
  const { problem, found } = job;
  const { proof } = job.options as AutoOptions;
  const outlook = proofOutlook(problem);
  const bound = async (): Promise<void> => {
    if (found.progress.bound === null) found.slot()({ ...NO_PROGRESS, bound: quickBound(problem) });
  };
  if (proof > 0 && outlook === "hopeless" && hasTimeForBound(job)) await searchAndBound(job, proof);
  else if (proof === 0 || outlook === "hopeless") await searchWell(job, bound);
  else await searchAndProve(job, outlook === "trivial");
  // The exact solver begins with this bound, unless the run was stopped before it.
  await bound();
}

async function searchAndProve(job: Job, trivial: boolean): Promise<void> {
  const { problem, found } = job;
  const { effort, proof } = job.options as AutoOptions;
  if (isSmall(problem)) {
    // A proof makes the long search needless, and most small plants are soon proved.
    const brief = withinShare(job, SHARE.firstTry);
    await search(brief, chooseSearch(problem), { effort: effort * FIRST_TRY.effort });
    if (trivial) return prove(job);
    await prove(job, { work: Math.min(proof, 1) * FIRST_TRY.work, signal: brief.signal });
    // Where nothing is cut, what is left is to pack the cells, and the search does that better.
    const { layout } = found.progress;
    const loose = layout?.intercell === problem.sharedFlow && layout.cellCount > problem.minCells;
    if (found.settled) return loose ? searchWell(withinShare(job, SHARE.firstSearch)) : undefined;
  }
  // The usual effort comes first even under a time limit, since a proof needs a layout to beat.
  await searchWell(withinShare(job, SHARE.firstSearch));
  if (job.secondsLeft() === Infinity || found.settled) {
    return prove(job, { work: proof * PROOF_WORK });
  }
  await proveBesideSearch(job);
}

function searchWell(job: Job, first?: () => Promise<void>): Promise<void> {
  return search(job, chooseSearch(job.problem), { effort: job.options.effort }, first);
}

/** The job as if it had no time limit, but stopped after a share of the time now left. */
function withinShare(job: Job, share: number): Job {
  const spent = shareSpent(job);
  const signal = abortWhen(() => job.signal.aborted || spent() > share);
  return { ...job, signal, secondsLeft: () => Infinity };
}

/** The share of the time now left that has since passed; always 0 without a time limit. */
function shareSpent(job: Job): () => number {
  const seconds = job.secondsLeft();
  return () => (seconds === Infinity ? 0 : 1 - job.secondsLeft() / seconds);
}

/** With less time than about a microsecond for each flow, the bound would not pass the quick one. */
function hasTimeForBound({ problem, secondsLeft }: Job): boolean {
  return secondsLeft() * SHARE.boundOnly > problem.flows.weight.length * 1e-6;
}

/** Where a proof is out of reach, a little work still gives a useful lower bound. */
async function searchAndBound(job: Job, proof: number): Promise<void> {
  const { least, perFlow, most } = BOUND_WORK;
  const work = proof * Math.min(most, Math.max(least, perFlow * job.problem.flows.weight.length));
  const { signal } = withinShare(job, SHARE.boundOnly);
  const bound = (): Promise<void> => prove(job, { work, signal, method: "pairs" });
  if (job.secondsLeft() < Infinity) return searchWell(job, bound);
  await searchWell(job);
  await bound();
}

/** This thread proves for as long as that looks worthwhile, and then joins the others' search. */
function proveBesideSearch(job: Job): Promise<void> {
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
  return searchWell(reseeded, () => prove(job, { signal }));
}
