import { checkHall, type FloorProgress } from "@cell/floor";
import {
  directedMoves,
  type FloorPlan,
  type Flow,
  forEachEntry,
  ImpossibleError,
  type Plant,
  type Result,
} from "@cell/model";
import { startStopwatch } from "@cell/model/internal";
import type { PlanOptions } from "../plan-options.js";
import { countRuns, type Pool, runBatch } from "../threads/pool.js";

export { checkHall };

/** Without a time limit, the best of so many searches is taken, on any number of threads. */
const RUNS = 2;
/** With so few machines they end before a thread could start. */
const FEW_MACHINES = 10;

/**
 * A result with a floor plan for its cells in `options.hall`, or with the reason why there is none.
 * @param plant - the plant whose machines the cells name, and whose flows count.
 */
export async function addFloor(
  plant: Plant,
  result: Result,
  options: PlanOptions,
): Promise<Result> {
  const { hall, seed = 1, threads = 1, spawnThread, signal = { aborted: false } } = options;
  if (!hall) return result;
  try {
    checkHall(plant, hall);
  } catch (error) {
    // Purchases can outgrow a hall that was checked before, and the cells must not be lost.
    if (error instanceof ImpossibleError) return { ...result, floorFailure: error.message };
    throw error;
  }
  const { elapsed, secondsLeft } = startStopwatch({ seconds: options.seconds });
  const warnings = new Set(result.warnings);
  const warn = (message: string): void => void warnings.add(message);
  const brief = options.seconds === undefined && plant.machines.length <= FEW_MACHINES;
  const pool: Pool = { threads: brief ? 1 : threads, spawnThread, signal, secondsLeft, warn };
  const cells = result.cells.map(({ name, machines }) => ({ name, machines }));
  const reports: FloorProgress[] = [];
  const work = (): number => reports.reduce((total, one) => total + one.work, result.work);

  const lasts = await runBatch(pool, {
    kind: "floor",
    input: { plant: withoutRoutes(plant), cells, hall },
    seed,
    runs: countRuns(pool, RUNS),
    onReport(report, index) {
      reports[index] = report;
      const travels = reports.flatMap(({ travel }) => travel ?? []);
      options.onProgress?.({
        intercell: result.moves.intercell,
        bound: result.bound?.intercell ?? null,
        total: result.moves.total,
        work: work(),
        seconds: result.seconds + elapsed(),
        cells: () => cells,
        travel: travels.length > 0 ? Math.min(...travels) : null,
      });
    },
  });
  const floor = shortest(lasts);
  return {
    ...result,
    seconds: Math.round((result.seconds + elapsed()) * 1e6) / 1e6,
    work: work(),
    warnings: [...warnings],
    interrupted: result.interrupted || signal.aborted,
    ...(floor ? { floor } : { floorFailure: lasts[0].failure }),
  };
}

/** The plan with the least travel, and the first on a tie. */
function shortest(reports: readonly FloorProgress[]): FloorPlan | null {
  return reports.reduce<FloorPlan | null>(
    (best, { plan }) => (plan && (!best || plan.travel < best.travel) ? plan : best),
    null,
  );
}

/** The same moves as from-to flows, which are much less to send to a thread than the routes. */
function withoutRoutes(plant: Plant): Plant {
  const flows: Flow[] = [];
  forEachEntry(directedMoves(plant), (from, to, flow) => flows.push({ from, to, flow }));
  return { machines: plant.machines, routes: [], flows };
}
