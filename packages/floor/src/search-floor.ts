import {
  type Cell,
  createRandom,
  type FloorPlan,
  type Hall,
  NotFoundError,
  type Plant,
  runToEnd,
  type Stop,
} from "@cell/model";
import { startStopwatch } from "@cell/model/internal";
import { adviseOn, ruleOut } from "./failure.js";
import { checkHall } from "./hall.js";
import { reserveIdle } from "./reserve.js";
import { arrange } from "./search/arrange.js";
import { Pace } from "./search/pace.js";
import type { Site } from "./site.js";
import { survey } from "./survey.js";

/** How to search for a floor plan. Without `seconds`, one seed gives one plan. */
export interface FloorOptions extends Omit<Stop, "work"> {
  /** Default 1. */
  readonly seed?: number;
}

/** Where a search for a floor plan stands. */
export interface FloorProgress {
  /** The best plan of the runs that have ended. */
  readonly plan: FloorPlan | null;
  /** The least travel so far, which a run that has not ended may have reached. */
  readonly travel: number | null;
  /** All work so far, in the units of `Step.work`. */
  readonly work: number;
  /** At the end of a search without a plan: why there is none, and what to loosen. */
  readonly failure?: string;
}

/** Without a time limit, the search gives up after so many runs. */
const MOST_FAILURES = 2;

/**
 * The work of one run. Under a time limit, which may cut it short, a small site does best with many
 * short runs, and a large one with few long ones.
 */
function workFor({ groups }: Site, timed: boolean): number {
  const count = groups.reduce((total, { pieces }) => total + pieces.length, 0);
  const work = Math.min(1.5e5 * count * count, 2.2e6 * count + 2e3 * count * count, 1.6e9);
  return timed ? work * Math.max(1, (count * count) / 250) : work;
}

/**
 * Places cells and their machines in a hall for the least travel, step by step. If it is stopped
 * before it has a plan, it completes one in a few more steps.
 * @throws what {@link checkHall} throws.
 */
export function* searchFloor(
  plant: Plant,
  cells: readonly Cell[],
  given: Hall,
  options: FloorOptions = {},
): Generator<FloorProgress, FloorProgress> {
  const { seed = 1, seconds = Infinity, signal } = options;
  const pace = new Pace(startStopwatch({ seconds, signal }));
  const random = createRandom(seed);
  const hall = checkHall(plant, given);
  const { site: whole, planOf } = survey(plant, cells, hall);
  const failure = ruleOut(plant, hall, whole);
  if (failure) return { plan: null, travel: null, work: 0, failure };

  const reduced = reserveIdle(whole);
  let plan: FloorPlan | null = null;
  let failures = 0;
  for (;;) {
    // Reserves need spare floor, so they may be why a run has failed.
    const site = failures % 2 === 0 ? reduced : whole;
    const work = workFor(site, seconds < Infinity);
    const steps = arrange(site, { pace, random, work });
    let step = steps.next();
    for (; !step.done && !(plan && pace.due); step = steps.next()) {
      yield { plan, travel: pace.travel < Infinity ? pace.travel : null, work: pace.work };
    }
    const found = step.done && step.value && planOf(step.value);
    if (!found) failures++;
    else if (!plan || found.travel < plan.travel) plan = found;
    if (pace.due || plan?.travel === 0) break;
    if (seconds === Infinity && (plan || failures === MOST_FAILURES)) break;
  }
  if (plan) return { plan, travel: plan.travel, work: pace.work };
  return { plan, travel: null, work: pace.work, failure: adviseOn(plant, hall, whole, pace.due) };
}

/**
 * Runs {@link searchFloor} to its end.
 * @throws `NotFoundError`, saying what to loosen, where it finds no plan.
 */
export function planFloor(
  plant: Plant,
  cells: readonly Cell[],
  hall: Hall,
  options: FloorOptions = {},
): FloorPlan {
  const { plan, failure } = runToEnd(searchFloor(plant, cells, hall, options));
  if (!plan) throw new NotFoundError(failure);
  return plan;
}
