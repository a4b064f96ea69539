import { createRandom } from "@cell/model";
import { isLimited, startStopwatch } from "@cell/model/internal";
import { Arrangement } from "./arrangement.js";
import { Forecast } from "./forecast.js";
import type { SplitProblem } from "./problem.js";
import { propose } from "./propose.js";
import { Trial } from "./trial.js";

/** How a run cools. */
export interface Schedule {
  /** The first and the last temperature, in trips per node. */
  readonly hot: number;
  readonly cold: number;
  readonly work: number;
}

/** One run of annealing, as data that can go to another thread. */
export interface AnnealInput extends Schedule {
  readonly problem: SplitProblem;
  /** A layout that keeps every rule, except perhaps the minimum size and number of cells. */
  readonly start: Int32Array;
}

/** Where a run stands. */
export interface AnnealReport {
  /** The valid layout with the lowest estimate so far. */
  readonly layout: Int32Array | null;
  /** Its intercell moves and penalties, where each route takes one path. */
  readonly estimate: number;
  readonly work: number;
}

/** How to do a run. It cools by the work done or by the time passed, whichever is further on. */
export interface AnnealRun {
  readonly seed: number;
  readonly seconds: number;
  readonly signal: { readonly aborted: boolean };
}

const STAGES = 200;
const WORK_PER_REPORT = 3e6;
/** The share of the changes that are tried although the forecast is against them. */
const CURIOSITY = 0.02;
/** The share of all routes that are rerouted after each change. */
const REFRESH = 0.25;

/** Simulated annealing over layouts and purchases, in which the routes follow each change. */
export function* anneal(
  { problem, start, hot, cold, work }: AnnealInput,
  { seed, seconds, signal }: AnnealRun,
): Generator<AnnealReport, AnnealReport> {
  const watch = startStopwatch({ seconds, signal, work });
  const random = createRandom(seed);
  const meter = { work: 0 };
  const arrangement = new Arrangement(
    problem,
    start,
    2 + Math.min(problem.nodes.minCells, start.length),
  );
  const trial = new Trial(arrangement, meter);
  const { loading } = trial;
  const forecast = new Forecast(arrangement, loading);
  const { scale } = trial;
  let shortage = arrangement.shortage;
  let fine = scale;
  const limited = problem.nodes.today !== undefined && isLimited(problem.nodes.today);
  let best = {
    layout: shortage === 0 ? start : null,
    estimate: shortage === 0 ? loading.cost : Infinity,
  };

  for (let reported = 0; !watch.isDue(meter.work); ) {
    const done = Math.max(meter.work / work, watch.elapsed() / seconds);
    const temperature = scale * hot * (cold / hot) ** done;
    const stageEnds = meter.work + Math.min(work / STAGES, WORK_PER_REPORT / 4);
    while (meter.work < stageEnds) {
      arrangement.undo();
      meter.work += 40;
      if (!propose(arrangement, random)) continue;
      const short = arrangement.shortage;
      const allowance = -temperature * Math.log(1 - random.float()) - fine * (short - shortage);
      if (forecast.recall() > allowance) continue;
      if (forecast.guess() > allowance && random.float() > CURIOSITY) continue;
      if (!limited && arrangement.swapsEquals) continue;
      const cost = trial.attempt(allowance);
      if (cost > allowance) {
        forecast.remember(cost);
        continue;
      }
      if (Math.abs(cost) > 1e-9 * scale) trial.refresh(REFRESH);
      forecast.update();
      arrangement.commit();
      shortage = short;
      if (shortage === 0 && loading.cost < best.estimate) {
        best = { layout: arrangement.layout.slice(), estimate: loading.cost };
      }
    }
    // The fine on cells that are too small or too few rises for as long as there are any.
    fine = Math.min(Math.max(fine * (shortage > 0 ? 1.25 : 0.9), temperature), 1e6 * scale);
    if (meter.work < reported + WORK_PER_REPORT) continue;
    reported = meter.work;
    yield { ...best, work: meter.work };
  }
  return { ...best, work: meter.work };
}
