import { addPairGradient, pairSum } from "./pairs.js";
import type { State } from "./state.js";
import type { Term } from "./term.js";

/**
 * ½ Σ_i Σ_i' Σ_k A_ii' x_ik x_i'k, where A marks the pairs that must be apart: on a layout, how
 * many of them share a cell. It holds the pins too, since two pinned cells are such a pair.
 */
export const apartTerm: Term = {
  value: (state: State): number => pairSum(state.problem.apart, state),

  /** Σ_i' A_ii' x_i'k */
  addGradient(state: State, node: number, weight: number, row: Float64Array): void {
    addPairGradient(state.problem.apart, state, node, weight, row);
  },
};
