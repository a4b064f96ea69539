import type { State } from "./state.js";

/**
 * How decided a network is: 1 − Σ_i Σ_k x_ik (1 − x_ik) / (M (1 − 1/C)), and no less than 0. It is
 * 0 where every activation is 1/C, whatever C is, and 1 where all are 0 or 1. The paper divides
 * by M C instead, and so calls an undecided network saturated from 99 cells.
 */
export function saturation({ problem, cellCount, activations }: State): number {
  let doubt = 0;
  for (let at = 0; at < activations.length; at++) doubt += activations[at] * (1 - activations[at]);
  return saturationOf(doubt, problem.nodeCount, cellCount);
}

/** The saturation of a network whose Σ_i Σ_k x_ik (1 − x_ik) is `doubt`. */
export function saturationOf(doubt: number, nodeCount: number, cellCount: number): number {
  const undecided = nodeCount * (1 - 1 / Math.max(2, cellCount));
  return Math.max(0, 1 - doubt / undecided);
}

/** Each node's most active cell; the first of them on a tie. The result may break the rules. */
export function readOut({ problem, cellCount, activations }: State): Int32Array {
  const assignment = new Int32Array(problem.nodeCount);
  for (let node = 0; node < problem.nodeCount; node++) {
    const first = node * cellCount;
    for (let cell = 1; cell < cellCount; cell++) {
      if (activations[first + cell] > activations[first + assignment[node]])
        assignment[node] = cell;
    }
  }
  return assignment;
}
