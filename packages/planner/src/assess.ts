import type { Cell, Plant, Result } from "@cell/model";
import { evaluate } from "./evaluate.js";
import { keepFloor, restoreSaved } from "./evaluate-saved.js";
import { checkEffort } from "./plan.js";
import type { PlanOptions } from "./plan-options.js";
import { isSplit, withFloor } from "./with-floor.js";

/**
 * Scores a layout as `evaluate` and `evaluateSaved` do, and also takes what they cannot: under
 * `split` it finds the layout's best routing, and with a `hall` it draws a floor plan.
 * @param layout - cells, a saved result, or null for today's layout.
 * @returns the result, and the plant with any machine data of the saved result, for a report.
 */
export async function assess(
  given: Plant,
  layout: readonly Cell[] | Result | null,
  settings: PlanOptions = {},
): Promise<{ plant: Plant; result: Result }> {
  checkEffort(settings);
  const saved = layout && "format" in layout ? layout : null;
  const { plant, options } = saved
    ? restoreSaved(given, saved, settings)
    : { plant: given, options: settings };
  const cells = saved?.cells ?? (layout as readonly Cell[] | null);
  const result = await withFloor(plant, options, async () =>
    isSplit(options.rules)
      ? (await import("./split/index.js")).evaluateSplit(plant, cells, options)
      : evaluate(plant, cells, options),
  );
  return { plant, result: saved && !options.hall ? keepFloor(plant, result, saved) : result };
}
