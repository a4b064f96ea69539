import type { State } from "./state.js";
import type { Term } from "./term.js";

/**
 * γ's term, ½ Σ_k w_k (Σ_i s_i x_ik − t_k)², which draws each cell towards a target size. In the
 * paper every size s_i and weight w_k is 1, and every target t_k is (M_min + M_max) / 2.
 * Both arrays have an entry for each cell, and are read at each use, so a network may adapt them.
 */
export function sizeTerm(
  targets: Float64Array,
  weights: Float64Array = new Float64Array(targets.length).fill(1),
): Required<Term> {
  const value = ({ cellCount, loads }: State): number => {
    let sum = 0;
    for (let cell = 0; cell < cellCount; cell++) {
      sum += weights[cell] * (loads[cell] - targets[cell]) ** 2;
    }
    return sum / 2;
  };
  return {
    value,

    /** w_k s_i (Σ_i' s_i' x_i'k − t_k) */
    addGradient(state: State, node: number, weight: number, row: Float64Array): void {
      const { cellCount, loads } = state;
      const factor = weight * state.problem.sizes[node];
      for (let cell = 0; cell < cellCount; cell++) {
        row[cell] += factor * weights[cell] * (loads[cell] - targets[cell]);
      }
    },

    // Each x_ik is 0 or 1, so the mean of its square is ⟨x_ik⟩. The paper takes ⟨x_ik⟩² instead.
    mean: {
      value: (state: State): number => value(state) + loadVariance(state, weights) / 2,

      /** w_k s_i (Σ_{i'≠i} s_i' x_i'k + s_i / 2 − t_k): a node does not repel itself. */
      addGradient(state: State, node: number, weight: number, row: Float64Array): void {
        const { cellCount, activations, loads } = state;
        const size = state.problem.sizes[node];
        const first = node * cellCount;
        for (let cell = 0; cell < cellCount; cell++) {
          const others = loads[cell] - size * activations[first + cell];
          row[cell] += weight * size * weights[cell] * (others + size / 2 - targets[cell]);
        }
      },
    },
  };
}

/** Σ_k w_k Σ_i s_i² x_ik (1 − x_ik) */
function loadVariance({ problem, cellCount, activations }: State, weights: Float64Array): number {
  let sum = 0;
  for (let node = 0; node < problem.nodeCount; node++) {
    const square = problem.sizes[node] ** 2;
    for (let cell = 0; cell < cellCount; cell++) {
      const level = activations[node * cellCount + cell];
      sum += weights[cell] * square * level * (1 - level);
    }
  }
  return sum;
}
