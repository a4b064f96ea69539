import {
  type Cell,
  NotFoundError,
  optionFlag,
  type Plant,
  type Result,
  resolveCosts,
  resolveOptions,
  SolverError,
} from "@cell/model";
import { routedPlant, startStopwatch } from "@cell/model/internal";
import {
  createShop,
  type Host,
  hasChoice,
  loadHighsFor,
  offersOf,
  plainRules,
  type Shop,
  searchCells,
} from "@cell/split/internal";
import { planCells } from "../plan-cells.js";
import type { PlanOptions } from "../plan-options.js";
import { checkSolverName, describeSolver } from "../solvers/solvers.js";
import { drive } from "../threads/drive.js";
import { abortWhen, countRuns, runBatch } from "../threads/pool.js";
import { scoreCells } from "./evaluate-split.js";

/** The share of a time limit that the starting layout may take. */
const START_SHARE = 0.15;
/** Less work than this is done before a thread could start. */
const LEAST_WORK_FOR_THREADS = 3e7;

/** Finds the best cells, routing and purchases for a plant with like machines. */
export async function planSplit(plant: Plant, given: PlanOptions): Promise<Result> {
  const { solver: chosen = "auto", seed = 1, seconds, signal = { aborted: false } } = given;
  const watch = startStopwatch({ seconds });
  resolveCosts(given.costs);
  const shop = createShop(plant, given.rules);
  if (!hasChoice(shop) && offersOf(shop).offers.length === 0) return planWithoutChoice(shop, given);

  const info = typeof chosen === "string" ? await describeSolver(checkSolverName(chosen)) : chosen;
  const options = resolveOptions(info, given.options);
  const { effort = 1, proof = 1 } = chosen === "auto" ? (options as Record<string, number>) : {};
  const warnings = new Set(given.warnings);
  if (chosen !== "auto") {
    warnings.add(
      `With like machines, the solver ${info.name} gives only the layout that the search starts from.`,
    );
  }
  const warn = (message: string): void => void warnings.add(message);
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

  const host: Host = {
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
        if (!(error instanceof NotFoundError)) throw error;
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
      const threads = input.work < LEAST_WORK_FOR_THREADS ? 1 : (given.threads ?? 1);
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
  const { cells, bought, optimal } = await searchCells(shop, host);
  const result = await scoreCells(shop, host.highs, cells, bought, {
    ...given,
    warnings: [...warnings],
  });
  const [violation] = result.violations;
  if (violation) throw new SolverError(`The search's layout breaks a rule. ${violation.message}`);
  const changed = Object.entries(options).filter(
    ([name, value]) => value !== info.options?.[name].default,
  );
  return {
    ...result,
    solver: info.name,
    seed,
    seconds: Math.round(watch.elapsed() * 1e6) / 1e6,
    work: Math.round(meter.work),
    status: optimal ? "optimal" : "feasible",
    bound: optimal ? { intercell: result.moves.intercell } : null,
    interrupted: signal.aborted,
    polished: given.polish ?? false,
    options: Object.fromEntries(changed.map(([name, value]) => [optionFlag(name), value])),
    timeLimit: seconds ?? null,
  };
}

/** Where every visit has one machine and none can be bought, the flows are fixed. */
async function planWithoutChoice(shop: Shop, given: PlanOptions): Promise<Result> {
  const fixed = routedPlant(shop.given.plant, { cells: [], routing: [] });
  const plain = await planCells(fixed, { ...given, rules: plainRules(shop) });
  const { rules, machines, current, bought, routing, loads, warnings, version, spent } =
    await scoreCells(shop, null, plain.cells, [], { ...given, warnings: plain.warnings });
  const added = { rules, machines, current, bought, routing, loads, warnings, version };
  return { ...plain, ...added, ...(spent !== undefined && { spent }) };
}
