import type { PlantProblem } from "@cell/model";
import type { Placement } from "./judge.js";

/** From each node's cell, as a solver gives it, to each machine's, as the oracle takes it. */
export function toPlacement({ nodeOf }: PlantProblem, assignment: ArrayLike<number>): number[] {
  return Array.from(nodeOf, (node) => (node < 0 ? -1 : assignment[node]));
}

/** From each machine's cell to each node's, for a placement that keeps joined machines together. */
export function toAssignment(
  { nodeOf, nodeCount }: PlantProblem,
  placement: Placement,
): Int32Array {
  const assignment = new Int32Array(nodeCount);
  for (const [machine, node] of nodeOf.entries()) {
    if (node >= 0) assignment[node] = placement[machine];
  }
  return assignment;
}
