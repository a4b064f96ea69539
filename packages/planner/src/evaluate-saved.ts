import { listNames, type Plant, type Result, withMachines } from "@cell/model";
import { evaluate } from "./evaluate.js";
import type { EvaluateOptions } from "./plan-options.js";
import { hasData } from "./result.js";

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
  const known = new Set(plant.machines.map(({ name }) => name));
  const absent = saved.cells.flatMap(({ machines }) => machines).filter((name) => !known.has(name));
  const described = plant.machines.some(hasData);
  const restored = withMachines(plant, [
    ...absent.map((name) => ({ name })),
    ...(described ? [] : saved.machines),
  ]);
  const note = `The saved result places ${listNames(absent)}, which no part of this plant visits.`;
  const result = evaluate(restored, saved.cells, {
    ...options,
    rules: { ...saved.rules, ...defined(options.rules) },
    costs: { ...saved.costs, ...defined(options.costs) },
    warnings: [...(options.warnings ?? []), ...(absent.length > 0 ? [note] : [])],
  });
  return { plant: restored, result };
}

function defined(values: object = {}): object {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}
