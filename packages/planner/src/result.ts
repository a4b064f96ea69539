import { matchCurrent, partFamilies } from "@cell/analysis";
import {
  type Cell,
  type Costs,
  type CurrentLayout,
  costOfMoves,
  countMoves,
  currentCells,
  findViolations,
  forEachMove,
  type Machine,
  type Plant,
  placementOf,
  type Result,
  type RuleSet,
} from "@cell/model";
import { relocationCost, unknownRules } from "@cell/model/internal";
import type { EvaluateOptions } from "./plan-options.js";

/** The part of a result that only a search, or the lack of one, can tell. */
export type Findings = Omit<
  Result,
  "format" | "version" | "cells" | "shared" | "cost" | "current" | "estimate" | "machines"
>;

/** Adds to the findings all that follows from the plant and the cells. */
export function buildResult(
  plant: Plant,
  cells: readonly Cell[],
  current: CurrentLayout | null,
  { solver, seed, seconds, status, moves, bound, ...rest }: Findings,
): Result {
  const families = partFamilies(plant, cells);
  const working = workingCells(plant, cells);
  const { relocate, budget, split } = rest.rules;
  const costed =
    budget !== undefined || plant.machines.some((it) => it.relocationCost !== undefined);
  const spent =
    costed && (current || budget !== undefined)
      ? relocationCost(plant, current?.relocations ?? [])
      : null;
  return {
    format: "cell-result",
    // A reader of version 1 would drop these rules without a word.
    version: (relocate ?? budget ?? split) === undefined ? 1 : 2,
    solver,
    seed,
    seconds,
    status,
    cells: cells.map(({ name, machines }, cell) => ({
      name,
      machines,
      parts: families[cell],
      ...(!working.has(cell) && { idle: true as const }),
    })),
    shared: plant.machines.filter(({ shared }) => shared).map(({ name }) => name),
    moves,
    cost: costOfMoves(moves, rest.costs),
    bound,
    current,
    estimate: plant.routes.some(({ unordered }) => unordered),
    machines: plant.machines.filter(hasData),
    ...(spent !== null && { spent }),
    ...rest,
  };
}

/** The cells with the working ones first, so that their numbers have no gaps. A pin keeps its name. */
export function workingFirst(plant: Plant, cells: readonly Cell[]): Cell[] {
  const working = workingCells(plant, cells);
  const pins = new Set(plant.machines.map(({ pin }) => pin));
  const names = cells.map(({ name }) => name).filter((name) => !pins.has(name));
  let next = 0;
  return [true, false]
    .flatMap((works) => cells.filter((_, cell) => working.has(cell) === works))
    .map(({ name, machines }) => ({ name: pins.has(name) ? name : names[next++], machines }));
}

function workingCells(plant: Plant, cells: readonly Cell[]): Set<number> {
  const placement = placementOf(plant, cells);
  const working = new Set<number>();
  forEachMove(plant, (from, to, count) => {
    if (count > 0 && placement[from] === placement[to]) working.add(placement[from]);
  });
  return working;
}

/** The warnings and doubts that a result starts with: the reader's, and one for each unknown rule. */
export function remarksOf({
  rules,
  warnings = [],
  doubts = [],
}: EvaluateOptions): Pick<Result, "warnings" | "doubts"> {
  const all = [...new Set([...doubts, ...unknownRules(rules)])];
  return { warnings: [...new Set([...warnings, ...all])], ...(all.length > 0 && { doubts: all }) };
}

/** Scores today's layout, if there is one, and names the new cells after their matches in it. */
export function compareWithToday(
  plant: Plant,
  cells: readonly Cell[],
  rules: RuleSet,
  costs: Costs,
): { cells: readonly Cell[]; current: CurrentLayout | null } {
  const today = currentCells(plant);
  if (!today) return { cells, current: null };
  const { cells: renamed, relocations } = matchCurrent(plant, cells, rules);
  const moves = countMoves(plant, placementOf(plant, today));
  const cost = costOfMoves(moves, costs);
  const violations = findViolations(plant, rules, today);
  return { cells: renamed, current: { moves, cost, cells: today, violations, relocations } };
}

/** Whether more is known of a machine than its name. */
export function hasData({ name: _, size, shared, ...rest }: Machine): boolean {
  return size !== 1 || shared || Object.keys(rest).length > 0;
}
