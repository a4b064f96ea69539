import type { SparseMatrix } from "@cell/model";
import type { State } from "./state.js";

/** ½ Σ_i Σ_i' Σ_k W_ii' x_ik x_i'k, for a symmetric matrix W with an empty diagonal. */
export function pairSum({ start, neighbour, weight }: SparseMatrix, state: State): number {
  const { cellCount, activations } = state;
  let sum = 0;
  for (let node = 0; node + 1 < start.length; node++) {
    const own = node * cellCount;
    for (let entry = start[node]; entry < start[node + 1] && neighbour[entry] < node; entry++) {
      const other = neighbour[entry] * cellCount;
      let overlap = 0;
      for (let cell = 0; cell < cellCount; cell++) {
        overlap += activations[own + cell] * activations[other + cell];
      }
      sum += weight[entry] * overlap;
    }
  }
  return sum;
}

/** Adds `factor` × Σ_i' W_ii' x_i'k, the gradient of {@link pairSum}, to `row[k]`. */
export function addPairGradient(
  { start, neighbour, weight }: SparseMatrix,
  { cellCount, activations }: State,
  node: number,
  factor: number,
  row: Float64Array,
): void {
  const end = start[node + 1];
  let entry = start[node];
  // Most of the Hopfield network's time is spent here. Taking four neighbours in one pass saves
  // three of every four writes to the row.
  for (; entry + 3 < end; entry += 4) {
    const a = neighbour[entry] * cellCount;
    const b = neighbour[entry + 1] * cellCount;
    const c = neighbour[entry + 2] * cellCount;
    const d = neighbour[entry + 3] * cellCount;
    const pullA = factor * weight[entry];
    const pullB = factor * weight[entry + 1];
    const pullC = factor * weight[entry + 2];
    const pullD = factor * weight[entry + 3];
    for (let cell = 0; cell < cellCount; cell++) {
      row[cell] +=
        pullA * activations[a + cell] +
        pullB * activations[b + cell] +
        (pullC * activations[c + cell] + pullD * activations[d + cell]);
    }
  }
  for (; entry < end; entry++) {
    const other = neighbour[entry] * cellCount;
    const pull = factor * weight[entry];
    for (let cell = 0; cell < cellCount; cell++) row[cell] += pull * activations[other + cell];
  }
}
