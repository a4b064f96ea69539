import { addPairGradient, pairSum } from "./pairs.js";
import type { State } from "./state.js";
import type { Term } from "./term.js";

/** The objective, −½ Σ_i Σ_i' Σ_k S_ii' x_ik x_i'k: on a layout, minus the flow inside its cells. */
export const flowTerm: Term = {
  value: (state: State): number => -pairSum(state.problem.flows, state),

  /** −Σ_i' S_ii' x_i'k */
  addGradient(state: State, node: number, weight: number, row: Float64Array): void {
    addPairGradient(state.problem.flows, state, node, -weight, row);
  },
};
