import { NotFoundError } from "@cell/model";
import { loadSolver, type PlanProgress, plan, SOLVER_NAMES } from "@cell/planner";
import { loadPlant } from "./plants.js";
import { locateFile } from "./platform.js";
import type { TaskContext, Trial } from "./protocol.js";

/** One solver's run so far. */
export interface Lane {
  readonly solver: string;
  /** Each layout that beat its earlier ones. */
  readonly finds: readonly { readonly seconds: number; readonly intercell: number }[];
  readonly seconds: number;
  /** The floor that it has proved. */
  readonly bound: number | null;
  readonly done: boolean;
}

const REPORT_MS = 50;

/** Gives each solver the same time on one thread, in turn, so that none slows another. */
export async function race(
  { subject, rules, seed, seconds }: Trial & { seconds: number },
  { signal, report }: TaskContext<Lane>,
): Promise<void> {
  const { plant } = await loadPlant(subject);
  for (const name of SOLVER_NAMES) {
    if (name === "auto" || signal.aborted) continue;
    let lane: Lane = { solver: name, finds: [], seconds: 0, bound: null, done: false };
    report(lane);
    let due = 0;
    const onProgress = ({ intercell, bound, seconds: now }: PlanProgress): void => {
      const better = intercell !== null && intercell !== lane.finds.at(-1)?.intercell;
      const finds = better ? [...lane.finds, { seconds: now, intercell }] : lane.finds;
      lane = { ...lane, finds, bound, seconds: now };
      if (performance.now() < due) return;
      due = performance.now() + REPORT_MS;
      report(lane);
    };
    // Loaded first, so that the clock counts only the search.
    const solver = await loadSolver(name, locateFile);
    try {
      await plan(plant, { solver, rules, seed, seconds, signal, onProgress });
    } catch (error) {
      if (!(error instanceof NotFoundError)) throw error;
    }
    report({ ...lane, done: true });
  }
}
