import { createRandom } from "@cell/model";
import { messageOf } from "@cell/model/internal";
import { drive } from "./drive.js";
import type { SpawnThread } from "./protocol.js";
import { RemoteThread } from "./remote.js";
import { type InputOf, type ReportOf, startTask, type TaskKind } from "./tasks.js";

/** The threads that runs may use, and when they must stop. */
export interface Pool {
  /** How many threads work, this one included. */
  readonly threads: number;
  readonly spawnThread?: SpawnThread;
  readonly signal: { readonly aborted: boolean };
  /** `Infinity` without a time limit. */
  secondsLeft(): number;
  warn(message: string): void;
}

/** Several runs of one task, which differ in their seeds. */
export interface Batch<Kind extends TaskKind> {
  readonly kind: Kind;
  readonly input: InputOf<Kind>;
  /** The first run has this seed, and the others have seeds that are drawn from it. */
  readonly seed: number;
  /** The number of runs: see {@link countRuns}. */
  readonly runs: number;
  /** Gives the input for other threads, where it can be made cheaper to send. */
  share?(): InputOf<Kind>;
  /** Called with each report of each run, the last one included. */
  onReport?(report: ReportOf<Kind>, index: number): void;
  /** Whether runs that have not begun may be dropped after a stop. Default: once one run has ended. */
  hasAnswer?(): boolean;
  /** What this thread does before it joins in. */
  first?(): Promise<void>;
}

/** A thread takes longer than this to start and warm up. */
const LEAST_SECONDS_FOR_THREADS = 0.25;

function usableThreads({ spawnThread, threads, secondsLeft }: Pool): number {
  return spawnThread && secondsLeft() > LEAST_SECONDS_FOR_THREADS ? threads : 1;
}

/**
 * Under a time limit, each thread gets one run. Otherwise there are `untimed` runs, a number that
 * must depend on the plant alone, so that the answer is the same on any number of threads.
 */
export function countRuns(pool: Pool, untimed: number): number {
  return pool.secondsLeft() < Infinity ? usableThreads(pool) : untimed;
}

/**
 * Does the runs on this thread and others. The run of a thread that dies is repeated, with a warning.
 * @returns the last report of each run that was begun, in the order of the runs.
 */
export async function runBatch<Kind extends TaskKind>(
  pool: Pool,
  batch: Batch<Kind>,
): Promise<ReportOf<Kind>[]> {
  const { kind, input, runs } = batch;
  const seeds = createRandom(batch.seed);
  const queue = Array.from({ length: runs }, (_, index) => ({
    index,
    seed: index === 0 ? batch.seed : seeds.int(2 ** 32),
  }));
  const reports: ReportOf<Kind>[] = [];
  const { hasAnswer = (): boolean => reports.length > 0 } = batch;
  const reporter = (index: number) => (report: unknown) =>
    batch.onReport?.(report as ReportOf<Kind>, index);
  const finish = (index: number, report: unknown): void => {
    reports[index] = report as ReportOf<Kind>;
    reporter(index)(report);
  };
  let failed = false;
  const signal = abortWhen(() => failed || pool.signal.aborted);

  const workHere = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      if ((signal.aborted || pool.secondsLeft() === 0) && hasAnswer()) return;
      const steps = await startTask(kind, input, { ...next, seconds: pool.secondsLeft(), signal });
      finish(next.index, await drive(steps, reporter(next.index)));
    }
  };
  const workElsewhere = async (shared: unknown): Promise<void> => {
    let remote: RemoteThread | undefined;
    let next = queue.pop();
    try {
      remote = new RemoteThread(pool.spawnThread as SpawnThread, kind, shared);
      for (; next && !signal.aborted; next = queue.pop()) {
        const run = { ...next, seconds: pool.secondsLeft(), signal };
        finish(next.index, await remote.run(run, reporter(next.index)));
      }
    } catch (error) {
      pool.warn(`A search thread failed (${messageOf(error)}), so the others went on without it.`);
    } finally {
      if (next) queue.push(next);
      remote?.close();
    }
  };

  const helpers = Math.min(usableThreads(pool), runs) - 1;
  const shared = helpers > 0 && batch.share ? batch.share() : input;
  const others = Promise.all(Array.from({ length: helpers }, () => workElsewhere(shared)));
  try {
    await batch.first?.();
    await workHere();
  } catch (error) {
    failed = true;
    throw error;
  } finally {
    await others;
  }
  // A dead thread may have left a run behind.
  await workHere();
  return Object.values(reports);
}

/** A signal that follows a condition. */
export function abortWhen(condition: () => boolean): { readonly aborted: boolean } {
  return {
    get aborted(): boolean {
      return condition();
    },
  };
}
