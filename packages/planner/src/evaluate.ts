import {
  type Cell,
  countMoves,
  currentCells,
  findViolations,
  InputError,
  type Plant,
  placementOf,
  type Result,
  resolveRules,
} from "@cell/model";
import { resolveCosts } from "@cell/model/internal";
import type { EvaluateOptions } from "./plan-options.js";
import { buildResult, compareWithToday, remarksOf } from "./result.js";
import { isSplit, withTravelToday } from "./with-floor.js";

/**
 * Scores a layout without searching, and lists the rules that it breaks. Where `cells` is null, the
 * layout is today's; otherwise it is compared with today's, if the plant has one.
 */
export function evaluate(
  plant: Plant,
  cells: readonly Cell[] | null,
  options: EvaluateOptions = {},
): Result {
  if (isSplit(options.rules)) {
    throw new InputError(
      'Under "split", scoring a layout means finding its best routing. Use assess(), which can wait for that.',
    );
  }
  const rules = resolveRules(plant, options.rules);
  const costs = resolveCosts(options.costs);
  const layout = cells ?? currentCells(plant);
  if (!layout) {
    throw new InputError(
      'There is no layout to evaluate. Give a machines table with the columns "machine" and "cell".',
    );
  }
  const compared = cells
    ? compareWithToday(plant, cells, rules, costs)
    : { cells: layout, current: null };
  const violations = findViolations(plant, rules, compared.cells);
  const result = buildResult(plant, compared.cells, compared.current, {
    solver: "none",
    seed: 1,
    seconds: 0,
    status: violations.length > 0 ? "invalid" : "feasible",
    moves: countMoves(plant, placementOf(plant, layout)),
    bound: null,
    ...remarksOf(options),
    violations,
    interrupted: false,
    repair: null,
    polished: false,
    rules,
    costs,
    options: {},
    timeLimit: null,
    work: 0,
  });
  return withTravelToday(plant, result);
}
