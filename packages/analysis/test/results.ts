import {
  type Cell,
  countMoves,
  currentCells,
  findViolations,
  type Plant,
  placementOf,
  type Result,
  resolveRules,
} from "@cell/model";
import { matchCurrent, partFamilies } from "../src/index.js";
import { profileCells } from "../src/internal.js";

/** The result of scoring `given` as it is. */
export function resultOf(plant: Plant, given: readonly Cell[], max = 7): Result {
  const { cells, relocations } = matchCurrent(plant, given);
  const score = (layout: readonly Cell[]) => {
    const moves = countMoves(plant, placementOf(plant, layout));
    return { moves, cost: moves.intercell, violations: findViolations(plant, { max }, layout) };
  };
  const [today, families, scored] = [currentCells(plant), partFamilies(plant, cells), score(cells)];
  return {
    ...scored,
    format: "cell-result",
    version: 1,
    solver: "tabu",
    seed: 41,
    seconds: 0,
    work: 0,
    status: scored.violations.length > 0 ? "invalid" : "feasible",
    cells: profileCells(plant, cells).map(({ inside }, at) => ({
      ...cells[at],
      parts: families[at],
      ...(inside === 0 && { idle: true as const }),
    })),
    shared: plant.machines.filter(({ shared }) => shared).map(({ name }) => name),
    machines: [],
    bound: null,
    current: today && { ...score(today), cells: today, relocations },
    warnings: [],
    estimate: plant.routes.some(({ unordered }) => unordered),
    interrupted: false,
    repair: null,
    polished: false,
    rules: resolveRules(plant, { max }),
    costs: { intracell: 0, intercell: 1 },
    options: {},
    timeLimit: null,
  };
}
