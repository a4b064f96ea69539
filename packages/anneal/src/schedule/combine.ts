import { createLayout, type Layout, type Problem } from "@cell/model";

/**
 * Keeps of a new layout only what is better than the old. A region is a least set of nodes that
 * both layouts divide into whole cells, so each region can be taken from either on its own.
 */
export function keepBetterRegions(problem: Problem, old: Layout, fresh: Layout): Layout {
  const regionOf = findRegions(old, fresh);
  const gain = new Float64Array(old.cellCount);
  const { start, neighbour, weight } = problem.flows;
  for (let node = 0; node < problem.nodeCount; node++) {
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      const was = old.assignment[neighbour[entry]] === old.assignment[node];
      const is = fresh.assignment[neighbour[entry]] === fresh.assignment[node];
      if (was !== is) gain[regionOf[node]] += is ? weight[entry] : -weight[entry];
    }
  }
  const mixed = createLayout(
    problem,
    old.assignment.map((cell, node) =>
      gain[regionOf[node]] >= 0 ? old.cellCount + fresh.assignment[node] : cell,
    ),
  );
  if (mixed.cellCount >= problem.minCells && mixed.cellCount <= problem.maxCells) return mixed;
  return fresh.intercell < old.intercell ? fresh : old;
}

/** Each node's region, named after one of its old cells. */
function findRegions(old: Layout, fresh: Layout): Int32Array {
  const parent = Int32Array.from({ length: old.cellCount }, (_, cell) => cell);
  const root = (cell: number): number => {
    let found = cell;
    while (parent[found] !== found) found = parent[found] = parent[parent[found]];
    return found;
  };
  const firstMet = new Int32Array(fresh.cellCount).fill(-1);
  for (const [node, cell] of fresh.assignment.entries()) {
    if (firstMet[cell] < 0) firstMet[cell] = old.assignment[node];
    parent[root(old.assignment[node])] = root(firstMet[cell]);
  }
  return old.assignment.map(root);
}
