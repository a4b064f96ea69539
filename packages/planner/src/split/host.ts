import { type Cell, NotFoundError, type OptionValues } from "@cell/model";
import { startStopwatch } from "@cell/model/internal";
import { type Host, loadHighsFor, type Shop } from "@cell/split/internal";
import { planCells } from "../plan-cells.js";
import type { PlanOptions } from "../plan-options.js";
import { drive } from "../threads/drive.js";
import { abortWhen, countRuns, runBatch } from "../threads/pool.js";

/** The share of a time limit that the starting layout may take. */
const START_SHARE = 0.15;
/** Up to so many machines, the search ends about as soon as a thread could start. */
const SMALL_PLANT = 20;

/** Gives the search the planner's solvers, threads and progress. `options` are the solver's, checked. */
export async function createHost(
  shop: Shop,
  given: PlanOptions,
  options: OptionValues,
  watch: ReturnType<typeof startStopwatch>,
  warn: (message: string) => void,
): Promise<Host> {
  const { solver: chosen = "auto", seed = 1, seconds, signal = { aborted: false } } = given;
  const { effort = 1, proof = 1 } = chosen === "auto" ? (options as Record<string, number>) : {};
  const meter = { work: 0 };
  let best: { intercell: number | null; cells(): Cell[] | null } = {
    intercell: null,
    cells: () => null,
  };
  const total = shop.routes.reduce(
    (sum, { routings: [visits] }) => visits.slice(1).reduce((more, { trips }) => more + trips, sum),
    0,
  );
  const announce = (pending = 0): void =>
    given.onProgress?.({
      ...best,
      bound: null,
      total,
      work: meter.work + pending,
      seconds: watch.elapsed(),
    });

  return {
    highs: await loadHighsFor(shop, given.locateFile),
    ...{ meter, seed, signal, effort, incumbent: given.incumbent, secondsLeft: watch.secondsLeft },
    proof: chosen === "exact" ? Infinity : proof,
    async solve(dealt, rules) {
      const late = abortWhen(
        () => signal.aborted || watch.elapsed() > START_SHARE * (seconds ?? Infinity),
      );
      const settings = {
        rules,
        seed,
        polish: given.polish,
        locateFile: given.locateFile,
        onProgress: () => announce(),
      };
      const quick = chosen === "auto" ? { effort: Math.max(0.001, effort / 4), proof: 0 } : options;
      const start = await planCells(dealt, {
        ...settings,
        solver: chosen,
        options: quick,
        signal: late,
      }).catch((error: unknown) => {
        if (chosen !== "auto" || !(error instanceof NotFoundError)) throw error;
        // Without flows, a proof has only to find any layout or to rule all out.
        return planCells(
          { ...dealt, routes: [] },
          { ...settings, signal, seconds: seconds && watch.secondsLeft() / 2 },
        );
      });
      meter.work += start.work;
      return start.cells;
    },
    async anneal(input, seed, runs, allowed) {
      const threads = shop.owned.length <= SMALL_PLANT ? 1 : (given.threads ?? 1);
      const { secondsLeft } = startStopwatch({ seconds: allowed });
      const pool = { threads, spawnThread: given.spawnThread, signal, secondsLeft, warn };
      const work: number[] = [];
      const done = (): number => work.reduce((sum, amount) => sum + amount, 0);
      const reports = await runBatch(pool, {
        kind: "split",
        input,
        seed,
        runs: countRuns(pool, runs),
        onReport(report, index) {
          work[index] = report.work;
          announce(done());
        },
      });
      meter.work += done();
      return reports;
    },
    drive: (steps) => drive(steps, () => announce()),
    onBest(intercell, cells) {
      best = { intercell, cells };
      announce();
    },
  };
}
