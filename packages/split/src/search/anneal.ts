import { createRandom } from "@cell/model";
import { startStopwatch } from "@cell/model/internal";
import { Arrangement } from "./arrangement.js";
import { Forecast } from "./forecast.js";
import type { SplitProblem } from "./problem.js";
import { propose } from "./propose.js";
import { Trial } from "./trial.js";

/** One run of annealing, as data that can go to another thread. */
export interface AnnealInput {
  readonly problem: SplitProblem;
  /** A layout that keeps every rule, except perhaps the minimum size and number of cells. */
  readonly start: Int32Array;
  /** The first temperature, as a share of the usual one. */
  readonly heat: number;
  readonly work: number;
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

/** The temperatures, in trips per node. */
const HOT = 0.1;
const COLD = 0.003;
const STAGES = 200;
const WORK_PER_REPORT = 3e6;
/** The share of the changes that are tried although the forecast is against them. */
const CURIOSITY = 0.02;
/** The share of all routes that are rerouted after each change. */
const REFRESH = 0.25;

/** Simulated annealing over layouts and purchases, in which the routes follow each change. */
export function* anneal(
  { problem, start, heat, work }: AnnealInput,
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
  const scale = (problem.pieces.total || 1) / problem.ownedCount;
  let shortage = arrangement.shortage;
  let fine = scale;
  let best = {
    layout: shortage === 0 ? start : null,
    estimate: shortage === 0 ? loading.cost : Infinity,
  };

  for (let reported = 0; !watch.isDue(meter.work); ) {
    const done = Math.max(meter.work / work, watch.elapsed() / seconds);
    const temperature = scale * COLD * ((heat * HOT) / COLD) ** (1 - done);
    const stageEnds = meter.work + Math.min(work / STAGES, WORK_PER_REPORT);
    while (meter.work < stageEnds) {
      arrangement.undo();
      meter.work += 25;
      if (!propose(arrangement, random)) continue;
      const short = arrangement.shortage;
      const allowance = -temperature * Math.log(1 - random.float()) - fine * (short - shortage);
      if (forecast.recall() > allowance) continue;
      if (forecast.guess() > allowance && random.float() > CURIOSITY) continue;
      if (isIdle(arrangement)) continue;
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

/** Whether the change only swaps two equal machines, where no limit can gain by that. */
function isIdle({ journal, layout, problem }: Arrangement): boolean {
  if (journal.length !== 4 || problem.budget < Infinity) return false;
  const [one, oneFrom, other, otherFrom] = journal;
  if (layout[one] !== otherFrom || layout[other] !== oneFrom) return false;
  return (problem.nodes.today?.relocate ?? Infinity) === Infinity && areAlike(problem, one, other);
}

/** Whether two nodes are single machines that have the same type, capacity and size. */
export function areAlike(problem: SplitProblem, one: number, other: number): boolean {
  const { machinesOf, equipment, nodes } = problem;
  const [first, second] = [machinesOf[one], machinesOf[other]];
  return (
    first.length + second.length === 2 &&
    equipment.type[first[0]] === equipment.type[second[0]] &&
    equipment.capacity[first[0]] === equipment.capacity[second[0]] &&
    nodes.sizes[one] === nodes.sizes[other]
  );
}
