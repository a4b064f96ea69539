import { forEachEntry, type SparseMatrix } from "@cell/model";
import type { State } from "./state.js";
import type { Term } from "./term.js";

/**
 * Σ_i Σ_k R_ik (1 − x_ik), which draws each machine to its present cell. Column k stands for
 * today's cell k, so the state needs at least `problem.today.cellCount` columns.
 * @param present R. With `problem.today.machines`, the term's value on a layout is the number of
 * machines that move. With `problem.today.costs`, it is the cost of moving them.
 */
export function relocationTerm(present: SparseMatrix): Term {
  const { start, neighbour, weight: amount } = present;
  return {
    value({ cellCount, activations }: State): number {
      let sum = 0;
      forEachEntry(present, (node, cell, there) => {
        sum += there * (1 - activations[node * cellCount + cell]);
      });
      return sum;
    },

    /** −R_ik */
    addGradient(_state: State, node: number, weight: number, row: Float64Array): void {
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        row[neighbour[entry]] -= weight * amount[entry];
      }
    },
  };
}
