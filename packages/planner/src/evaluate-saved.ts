import { type Plant, type Result, withMachines } from "@cell/model";
import { listNames, routedPlant, travelOf } from "@cell/model/internal";
import { evaluate } from "./evaluate.js";
import type { EvaluateOptions } from "./plan-options.js";
import { hasData } from "./result.js";
import { isSplit } from "./with-floor.js";

/**
 * Scores the cells of a saved result on a plant, whose demand may have changed since. The saved
 * rules, costs and machine data hold wherever the plant and the options give none. It also
 * gives the plant with that machine data, for a report.
 */
export function evaluateSaved(
  plant: Plant,
  saved: Result,
  options: EvaluateOptions = {},
): { plant: Plant; result: Result } {
  const restored = restoreSaved(plant, saved, options);
  const result = evaluate(restored.plant, saved.cells, restored.options);
  return { plant: restored.plant, result: keepFloor(restored.plant, result, saved) };
}

/** The plant and the options, with whatever they lack taken from the saved result. */
export function restoreSaved<O extends EvaluateOptions>(
  plant: Plant,
  saved: Result,
  options: O,
): { plant: Plant; options: O } {
  const known = new Set(plant.machines.map(({ name }) => name));
  // Under `split` the cells name single machines, which the plant holds as counts or not at all.
  const placed = isSplit(saved.rules) ? [] : saved.cells.flatMap(({ machines }) => machines);
  const absent = placed.filter((name) => !known.has(name));
  const described = plant.machines.some(hasData);
  const note = `The saved result places ${listNames(absent)}, which no part of this plant visits.`;
  return {
    plant: withMachines(plant, [
      ...absent.map((name) => ({ name })),
      ...(described ? [] : saved.machines),
    ]),
    options: {
      ...options,
      rules: { ...saved.rules, ...defined(options.rules) },
      costs: { ...saved.costs, ...defined(options.costs) },
      warnings: [...(options.warnings ?? []), ...(absent.length > 0 ? [note] : [])],
    },
  };
}

/** Keeps the saved floor plan, with its travel counted afresh, if it places every machine that has a move. */
export function keepFloor(plant: Plant, result: Result, { floor }: Result): Result {
  if (!floor) return result;
  const travel = travelOf(routedPlant(plant, result), floor.machines);
  if (travel !== null) return { ...result, floor: { ...floor, travel } };
  const note = "The saved floor plan lacks a machine that now has work, so it is left out.";
  return { ...result, warnings: [...result.warnings, note] };
}

function defined(values: object = {}): object {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}
