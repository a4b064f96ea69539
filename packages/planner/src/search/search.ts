import { createRandom, messageOf, type OptionValues } from "@cell/model";
import { loadSolver, type SearchName } from "../solvers/solvers.js";
import { drive } from "../threads/drive.js";
import type { SpawnThread, Task } from "../threads/protocol.js";
import { RemoteSearch } from "../threads/remote.js";
import { shareProblem } from "../threads/share.js";
import type { Reporter } from "./combined-progress.js";
import { abortWhen, type Job } from "./job.js";
import { runsWithoutTime } from "./strategy.js";

interface Queued {
  readonly task: Task;
  readonly report: Reporter;
}

/** A thread takes longer than this to start and warm up. */
const LEAST_SECONDS_FOR_THREADS = 0.25;

/**
 * Runs a search from several seeds, on this thread and others. Under a time limit that is one run a
 * thread; otherwise the plant alone sets the number. This thread does `first` before it joins in.
 */
export async function search(
  job: Job,
  solver: SearchName,
  options: OptionValues,
  first?: () => Promise<void>,
): Promise<void> {
  const timed = job.secondsLeft() < Infinity;
  const threads =
    job.spawnThread && job.secondsLeft() > LEAST_SECONDS_FOR_THREADS ? job.threads : 1;
  const runs = timed ? threads : runsWithoutTime(job.problem);
  const seeds = createRandom(job.seed);
  const queue = Array.from({ length: runs }, (_, index): Queued => {
    const seed = index === 0 ? job.seed : seeds.int(2 ** 32);
    return { task: { solver, options, seed }, report: job.found.slot() };
  });

  let failed = false;
  // Without a time limit every run finishes, or the answer would depend on which came first.
  const signal = abortWhen(() => failed || job.signal.aborted || (timed && job.found.settled));
  const others = runElsewhere({ ...job, signal }, queue, Math.min(threads, runs) - 1);
  try {
    await first?.();
    await runHere({ ...job, signal }, queue);
  } catch (error) {
    failed = true;
    throw error;
  } finally {
    await others;
  }
  // What a dead thread left behind.
  await runHere({ ...job, signal }, queue);
}

async function runHere(job: Job, queue: Queued[]): Promise<void> {
  for (let next = queue.shift(); next; next = queue.shift()) {
    const over = job.signal.aborted || job.secondsLeft() === 0;
    if (over && (job.found.progress.layout || job.found.settled)) return;
    const { solver: name, options, seed } = next.task;
    const solver = await loadSolver(name);
    const settings = { options, seed, seconds: job.secondsLeft(), signal: job.signal };
    next.report(await drive(job.problem, solver, settings, next.report));
  }
}

async function runElsewhere(job: Job, queue: Queued[], threads: number): Promise<void> {
  if (threads < 1) return;
  const problem = shareProblem(job.problem);
  const serve = async (): Promise<void> => {
    let remote: RemoteSearch | undefined;
    let next = queue.pop();
    try {
      remote = new RemoteSearch(job.spawnThread as SpawnThread, problem);
      for (; next && !job.signal.aborted; next = queue.pop()) {
        next.report(await remote.run(next.task, job.secondsLeft(), job.signal, next.report));
      }
    } catch (error) {
      job.warn(`A search thread failed (${messageOf(error)}), so the others went on without it.`);
      if (next) queue.push(next);
    } finally {
      remote?.close();
    }
  };
  await Promise.all(Array.from({ length: threads }, serve));
}
