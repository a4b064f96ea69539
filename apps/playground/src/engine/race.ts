import { NotFoundError, type Plant, type Result, type Solver } from "@cell/model";
import { loadSolver, type PlanOptions, type PlanProgress, plan, SOLVER_NAMES } from "@cell/planner";
import { loadPlant } from "./plants.js";
import { locateFile } from "./platform.js";
import type { TaskContext, Trial } from "./protocol.js";

/** A layout's intercell moves, and the time that it took to find. */
export interface Find {
  readonly seconds: number;
  readonly intercell: number;
}

/** What one solver has done so far. */
export interface Lane {
  readonly solver: string;
  /** The finds that no other of its own beats in both time and quality, quickest first. */
  readonly finds: readonly Find[];
  readonly done: boolean;
}

/** A lane, or a proved lower bound on intercell moves. */
export type RaceNews = { readonly lane: Lane } | { readonly lowerBound: number };

const LEAST_EFFORT = 2 ** -9;
const MOST_EFFORT = 2 ** 19;

function withFind(finds: readonly Find[], find: Find): readonly Find[] {
  const beats = (one: Find, other: Find): boolean =>
    one.seconds <= other.seconds && one.intercell <= other.intercell;
  if (finds.some((other) => beats(other, find))) return finds;
  return [...finds.filter((other) => !beats(find, other)), find].sort(
    (one, other) => one.seconds - other.seconds,
  );
}

async function attempt(plant: Plant, options: PlanOptions): Promise<Result | null> {
  try {
    return await plan(plant, options);
  } catch (error) {
    if (error instanceof NotFoundError) return null;
    throw error;
  }
}

/**
 * A search reports too seldom to be timed from within, and annealing is only good at its end. So
 * each is run afresh with twice the effort, for as long as the next run should fit.
 */
async function runLadder(plant: Plant, { seconds = 0, ...options }: PlanOptions): Promise<void> {
  const began = performance.now();
  for (let effort = LEAST_EFFORT; effort <= MOST_EFFORT && !options.signal?.aborted; effort *= 2) {
    const result = await attempt(plant, { ...options, options: { effort } });
    const spent = (performance.now() - began) / 1000;
    if (result?.status === "optimal" || 2 * (result?.seconds ?? 0) > seconds || spent > 2 * seconds)
      return;
    // Short runs never pause by themselves, and a stop arrives as a message.
    await new Promise((resolve) => setTimeout(resolve));
  }
}

/** A first run also pays for compiling its code, which a ladder's later runs do not. */
async function runWarm(plant: Plant, options: PlanOptions): Promise<void> {
  const first = await attempt(plant, options);
  const quick = first !== null && 2 * first.seconds < (options.seconds ?? 0);
  if (quick && !options.signal?.aborted) await attempt(plant, options);
}

/** Runs the solvers on one thread, in turn, so that none slows another. */
export async function race(
  { subject, rules, seed, seconds }: Trial & { seconds: number },
  { signal, report }: TaskContext<RaceNews>,
): Promise<void> {
  if (!(seconds > 0)) throw new Error(`Give seconds above 0, not ${seconds}.`);
  const { plant } = await loadPlant(subject);
  let [lowerBound, best] = [-1, Infinity];
  const raiseBound = ({ bound }: PlanProgress): void => {
    if (bound === null || bound <= lowerBound) return;
    lowerBound = bound;
    report({ lowerBound });
  };
  for (const name of SOLVER_NAMES) {
    if (name === "auto" || signal.aborted) continue;
    let lane: Lane = { solver: name, finds: [], done: false };
    report({ lane });
    const onProgress = (progress: PlanProgress): void => {
      raiseBound(progress);
      if (progress.intercell === null) return;
      best = Math.min(best, progress.intercell);
      const finds = withFind(lane.finds, {
        seconds: progress.seconds,
        intercell: progress.intercell,
      });
      if (finds === lane.finds) return;
      lane = { ...lane, finds };
      report({ lane });
    };
    // Loaded first, so that the clock counts only the search.
    const solver: Solver = await loadSolver(name, locateFile);
    const run = solver.options?.effort ? runLadder : runWarm;
    await run(plant, { solver, rules, seed, seconds, signal, onProgress });
    report({ lane: { ...lane, done: true } });
  }
  // Outside the race and its time limit, a plan as usual may still prove the optimum.
  if (lowerBound < best && !signal.aborted)
    await attempt(plant, { rules, signal, locateFile, onProgress: raiseBound });
}
