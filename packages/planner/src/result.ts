import { matchCurrent, partFamilies } from "@cell/analysis";
import {
  type Cell,
  type Costs,
  type CurrentLayout,
  costOfMoves,
  countMoves,
  currentCells,
  findViolations,
  type Machine,
  type Plant,
  placementOf,
  type Result,
  type RuleSet,
} from "@cell/model";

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
  return {
    format: "cell-result",
    version: 1,
    solver,
    seed,
    seconds,
    status,
    cells: cells.map(({ name, machines }, cell) => ({ name, machines, parts: families[cell] })),
    shared: plant.machines.filter(({ shared }) => shared).map(({ name }) => name),
    moves,
    cost: costOfMoves(moves, rest.costs),
    bound,
    current,
    estimate: plant.routes.some(({ unordered }) => unordered),
    machines: plant.machines.filter(hasData),
    ...rest,
  };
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
export function hasData({ size, shared, pin, cell }: Machine): boolean {
  return size !== 1 || shared || pin !== undefined || cell !== undefined;
}
