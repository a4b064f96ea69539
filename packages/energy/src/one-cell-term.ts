import type { State } from "./state.js";
import { type Term, ZERO } from "./term.js";

/** Σ_k x_ik − 1 */
function excess({ cellCount, activations }: State, node: number): number {
  let sum = 0;
  for (let at = node * cellCount; at < (node + 1) * cellCount; at++) sum += activations[at];
  return sum - 1;
}

/** β's term, ½ Σ_i (Σ_k x_ik − 1)²: zero just where each node's activations add up to one. */
export const oneCellTerm: Term = {
  value(state: State): number {
    let sum = 0;
    for (let node = 0; node < state.problem.nodeCount; node++) sum += excess(state, node) ** 2;
    return sum / 2;
  },

  /** Σ_k' x_ik' − 1, the same for every cell. */
  addGradient(state: State, node: number, weight: number, row: Float64Array): void {
    const slope = weight * excess(state, node);
    for (let cell = 0; cell < state.cellCount; cell++) row[cell] += slope;
  },

  mean: ZERO,
};
