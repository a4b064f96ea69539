import type { State } from "./state.js";
import { type Term, ZERO } from "./term.js";

/** α's term, ½ Σ_i Σ_k x_ik (1 − x_ik): zero just where every activation is 0 or 1. */
export const integralityTerm: Term = {
  value({ activations }: State): number {
    let sum = 0;
    for (let at = 0; at < activations.length; at++) sum += activations[at] * (1 - activations[at]);
    return sum / 2;
  },

  /** ½ (1 − 2 x_ik). The paper's equation of motion drops the ½. */
  addGradient(state: State, node: number, weight: number, row: Float64Array): void {
    const { cellCount, activations } = state;
    const first = node * cellCount;
    for (let cell = 0; cell < cellCount; cell++) {
      row[cell] += weight * (0.5 - activations[first + cell]);
    }
  },

  mean: ZERO,
};
