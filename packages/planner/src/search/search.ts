import type { OptionValues } from "@cell/model";
import type { SearchName } from "../solvers/solvers.js";
import { abortWhen, countRuns, runBatch } from "../threads/pool.js";
import { shareProblem } from "../threads/share.js";
import type { Job } from "./job.js";
import { runsWithoutTime } from "./strategy.js";

/** Runs a search from several seeds, on this thread and others. This one starts with `first`. */
export async function search(
  job: Job,
  solver: SearchName,
  options: OptionValues,
  first?: () => Promise<void>,
): Promise<void> {
  const { problem, found, seed } = job;
  const timed = job.secondsLeft() < Infinity;
  const runs = countRuns(job, runsWithoutTime(problem));
  const slots = Array.from({ length: runs }, () => found.slot());
  // Without a time limit every run finishes, or the answer would depend on which came first.
  const signal = abortWhen(() => job.signal.aborted || (timed && found.settled));
  await runBatch(
    { ...job, signal },
    {
      kind: "search",
      input: { problem, solver, options },
      seed,
      runs,
      share: () => ({ problem: shareProblem(problem), solver, options }),
      onReport: (progress, index) => slots[index](progress),
      hasAnswer: () => found.progress.layout !== null || found.settled,
      first,
    },
  );
}
