import type { Plant, Result } from "@cell/model";
import { routedPlant } from "@cell/model/internal";

/** Keeps what `compute` gives for a result, so that its summary and all of its files share the work. */
export function oncePerResult<T>(
  compute: (plant: Plant, result: Result) => T,
): (plant: Plant, result: Result) => T {
  const known = new WeakMap<Result, { plant: Plant; value: T }>();
  return (plant, result) => {
    let entry = known.get(result);
    if (entry?.plant !== plant) {
      entry = { plant, value: compute(plant, result) };
      known.set(result, entry);
    }
    return entry.value;
  };
}

/** The plant whose moves a result counts: under `split` with the new routing, and otherwise as given. */
export const plantOf: (plant: Plant, result: Result) => Plant = /* @__PURE__ */ oncePerResult(
  (plant, result) => routedPlant(plant, result),
);

/** The same for today's layout. */
export const plantToday: (plant: Plant, result: Result) => Plant = /* @__PURE__ */ oncePerResult(
  (plant, result) => routedPlant(plant, result, "today"),
);
