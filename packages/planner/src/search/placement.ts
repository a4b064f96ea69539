import {
  type Cell,
  cellsOf,
  findViolations,
  type Layout,
  type PlantProblem,
  placementOf,
} from "@cell/model";

/** The cells as an assignment of nodes; null if they break a rule. */
export function assignmentOf(problem: PlantProblem, cells: readonly Cell[]): Int32Array | null {
  const { plant, rules, nodeOf } = problem;
  if (findViolations(plant, rules, cells).length > 0) return null;
  const assignment = new Int32Array(problem.nodeCount);
  for (const [machine, cell] of placementOf(plant, cells).entries()) {
    if (cell >= 0) assignment[nodeOf[machine]] = cell;
  }
  return assignment;
}

export function cellsOfLayout({ plant, nodeOf }: PlantProblem, { assignment }: Layout): Cell[] {
  return cellsOf(
    plant,
    nodeOf.map((node) => (node < 0 ? -1 : assignment[node])),
  );
}
