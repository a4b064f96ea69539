import type { Plant, Result, RuleSet } from "@cell/model";
import { expandMachines, routedPlant, travelOf } from "@cell/model/internal";
import type { PlanOptions } from "./plan-options.js";

/** The share of a time limit that the cells get when a floor plan follows. */
const SHARE_FOR_CELLS = 1 / 3;

/** Whether the rules let like machines stand in different cells. */
export function isSplit({ split, buy }: RuleSet = {}): boolean {
  return split === true || buy !== undefined;
}

/** Forms the cells, and places them in the hall if there is one. A bad hall is refused first. */
export async function withFloor(
  plant: Plant,
  options: PlanOptions,
  form: (options: PlanOptions) => Promise<Result>,
): Promise<Result> {
  const { hall, seconds } = options;
  if (!hall) return withTravelToday(plant, await form(options));
  const { checkHall, addFloor } = await import("./floor/index.js");
  const machines = isSplit(options.rules) ? expandMachines(plant).flat() : plant.machines;
  checkHall({ ...plant, machines }, hall);

  const began = performance.now();
  const formed = await form({ ...options, seconds: seconds && seconds * SHARE_FOR_CELLS });
  const left = seconds && Math.max(seconds - (performance.now() - began) / 1000, seconds / 10);
  const result = withTravelToday(plant, {
    ...formed,
    seed: options.seed ?? 1,
    timeLimit: seconds ?? null,
  });
  return addFloor(routedPlant(plant, result), result, { ...options, seconds: left });
}

/** Adds the travel on today's floor, where the machines have positions. */
export function withTravelToday(plant: Plant, result: Result): Result {
  const { travelToday: _, ...rest } = result;
  // An evaluated layout is today's. The machines of a counted row have only their row's position.
  const today = routedPlant(plant, result, result.current ? "today" : "proposed");
  const routed = result.current || result.solver === "none" ? travelOf(today) : null;
  const travelToday = routed ?? travelOf(plant);
  return travelToday === null ? rest : { ...rest, travelToday };
}
