import { createRandom, InputError, type Plant, type Result } from "@cell/model";
import { explainLimits } from "./least-limit.js";
import { planCells } from "./plan-cells.js";
import type { PlanOptions } from "./plan-options.js";
import { isSplit, withFloor } from "./with-floor.js";

const MOST_THREADS = 256;

/**
 * Finds the best cells for a plant, and with a `hall` a floor plan for them.
 * @throws `InputError` for a bad rule or option, `ImpossibleError` where no layout can keep the
 * rules, `NotFoundError` where none was found, and `SolverError` where a solver misbehaves.
 */
export async function plan(plant: Plant, given: PlanOptions = {}): Promise<Result> {
  checkEffort(given);
  const form = isSplit(given.rules) ? (await import("./split/index.js")).planSplit : planCells;
  return withFloor(plant, given, (options) => explainLimits(form, plant, options));
}

/** Refuses a bad seed, number of threads or time limit before any work is done. */
export function checkEffort({ seed = 1, threads = 1, seconds }: PlanOptions): void {
  if (!(Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS)) {
    throw new InputError(
      `The number of threads must be a whole number from 1 to ${MOST_THREADS}, not ${threads}.`,
    );
  }
  if (seconds !== undefined && !(Number.isFinite(seconds) && seconds > 0)) {
    throw new InputError(`The time limit must be a number of seconds above 0, not ${seconds}.`);
  }
  createRandom(seed);
}
