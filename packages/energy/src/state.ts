import { InputError, type Problem } from "@cell/model";
import { formatNumber } from "@cell/model/internal";

const MOST_ACTIVATIONS = 25_000_000;

/** The activations of a network: how far each node belongs to each cell. */
export interface State {
  /** The problem, whose nodes are the rows. */
  readonly problem: Problem;
  /** The number of columns, C in the paper. */
  readonly cellCount: number;
  /** x_ik, at `node * cellCount + cell`. Change it only through {@link setRow}. */
  readonly activations: Float64Array;
  /** The size of each cell, Σ_i s_i x_ik, kept so that no gradient need sum a column. */
  readonly loads: Float64Array;
}

/** Refuses a table of activations that would not fit in memory. */
export function checkNeurons(nodeCount: number, cellCount: number): void {
  if (nodeCount * cellCount <= MOST_ACTIVATIONS) return;
  throw new InputError(
    `A network of ${formatNumber(nodeCount)} machines by ${formatNumber(cellCount)} cells is past the limit of ${formatNumber(MOST_ACTIVATIONS)} neurons. Allow larger cells, or choose another solver.`,
  );
}

/**
 * A state whose activations are given by a function of node and cell.
 * @throws {@link InputError} for more than 25 million activations.
 */
export function createState(
  problem: Problem,
  cellCount: number,
  activation: (node: number, cell: number) => number,
): State {
  checkNeurons(problem.nodeCount, cellCount);
  const activations = new Float64Array(problem.nodeCount * cellCount);
  const loads = new Float64Array(cellCount);
  for (let node = 0; node < problem.nodeCount; node++) {
    for (let cell = 0; cell < cellCount; cell++) {
      const level = activation(node, cell);
      activations[node * cellCount + cell] = level;
      loads[cell] += problem.sizes[node] * level;
    }
  }
  return { problem, cellCount, activations, loads };
}

/** Replaces the activations of one node, and gives the sum of their absolute changes. */
export function setRow(state: State, node: number, row: Float64Array): number {
  const { cellCount, activations, loads } = state;
  const size = state.problem.sizes[node];
  const first = node * cellCount;
  let moved = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    const change = row[cell] - activations[first + cell];
    activations[first + cell] = row[cell];
    loads[cell] += size * change;
    moved += Math.abs(change);
  }
  return moved;
}
