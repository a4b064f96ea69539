import type { State } from "@cell/energy";
import { checkNeurons } from "@cell/energy/internal";
import type { Problem, Random, SparseMatrix } from "@cell/model";

/**
 * The activations of a Potts network, stored as each node's live cells: the few in which its
 * activation is not zero. Those of node i are at the places i × `width` to `ends[i]` − 1.
 */
export class LiveState implements State {
  readonly loads: Float64Array;
  readonly ends: Int32Array;
  /** The cell at each place, and the node's activation in it. */
  readonly cells: Int32Array;
  readonly levels: Float64Array;
  private table: Float64Array | null = null;

  /** Spreads each node evenly over `width` cells, which are random unless they are all cells. */
  constructor(
    readonly problem: Problem,
    readonly cellCount: number,
    readonly width: number,
    random: Random,
  ) {
    const { nodeCount } = problem;
    checkNeurons(nodeCount, width);
    this.loads = new Float64Array(cellCount);
    this.ends = Int32Array.from({ length: nodeCount }, (_, node) => (node + 1) * width);
    this.cells = new Int32Array(nodeCount * width);
    this.levels = new Float64Array(nodeCount * width).fill(1 / width);
    // Taking the cells from one permutation after another gives them about equal loads.
    let unused: Int32Array = new Int32Array(0);
    for (let node = 0; node < nodeCount; node++) {
      if (unused.length < width) {
        unused =
          width < cellCount ? random.permutation(cellCount) : Int32Array.from(this.loads.keys());
      }
      this.cells.set(unused.subarray(0, width), node * width);
      unused = unused.subarray(width);
      this.deposit(node);
    }
  }

  /** The full table of nodes by cells. It is made when first read, and then kept up to date. */
  get activations(): Float64Array {
    if (this.table) return this.table;
    const { problem, cellCount, width, ends, cells, levels } = this;
    checkNeurons(problem.nodeCount, cellCount);
    const table = new Float64Array(problem.nodeCount * cellCount);
    for (const [node, end] of ends.entries()) {
      for (let at = node * width; at < end; at++) table[node * cellCount + cells[at]] = levels[at];
    }
    this.table = table;
    return table;
  }

  /** x_ik */
  activation(node: number, cell: number): number {
    for (let at = node * this.width; at < this.ends[node]; at++) {
      if (this.cells[at] === cell) return this.levels[at];
    }
    return 0;
  }

  /** Takes a node out of the loads, so that its places can be rewritten. */
  withdraw(node: number): void {
    const { table, loads, cells, levels } = this;
    const size = this.problem.sizes[node];
    for (let at = node * this.width; at < this.ends[node]; at++) {
      loads[cells[at]] -= size * levels[at];
      if (table) table[node * this.cellCount + cells[at]] = 0;
    }
  }

  /** Scales a node's levels to sum to one, and adds it to the loads. */
  deposit(node: number): void {
    const { table, loads, cells, levels } = this;
    const size = this.problem.sizes[node];
    const end = this.ends[node];
    let sum = 0;
    for (let at = node * this.width; at < end; at++) sum += levels[at];
    for (let at = node * this.width; at < end; at++) {
      levels[at] /= sum;
      loads[cells[at]] += size * levels[at];
      if (table) table[node * this.cellCount + cells[at]] = levels[at];
    }
  }

  /**
   * Changes every activation at random, by up to `noise` of itself. Two cells with exactly the
   * same activations would otherwise keep them at any temperature.
   */
  disturb(noise: number, random: Random): void {
    for (let node = 0; node < this.ends.length; node++) {
      this.withdraw(node);
      for (let at = node * this.width; at < this.ends[node]; at++) {
        this.levels[at] *= 1 + noise * (2 * random.float() - 1);
      }
      this.deposit(node);
    }
  }

  /** Σ_k w_k Σ_i s_i² x_ik (1 − x_ik). Without weights, every w_k and s_i counts as 1. */
  variance(weights?: Float64Array): number {
    const { problem, width, ends, cells, levels } = this;
    let sum = 0;
    for (let node = 0; node < ends.length; node++) {
      for (let at = node * width; at < ends[node]; at++) {
        const weight = weights ? weights[cells[at]] * problem.sizes[node] ** 2 : 1;
        sum += weight * levels[at] * (1 - levels[at]);
      }
    }
    return sum;
  }

  /** ½ Σ_i Σ_i' Σ_k W_ii' x_ik x_i'k, for a symmetric matrix W with an empty diagonal. */
  pairSum({ start, neighbour, weight }: SparseMatrix): number {
    const { width, ends, cells, levels } = this;
    const row = new Float64Array(this.cellCount);
    let sum = 0;
    for (let node = 0; node < ends.length; node++) {
      for (let at = node * width; at < ends[node]; at++) row[cells[at]] = levels[at];
      for (let entry = start[node]; entry < start[node + 1] && neighbour[entry] < node; entry++) {
        const other = neighbour[entry];
        let overlap = 0;
        for (let at = other * width; at < ends[other]; at++) overlap += row[cells[at]] * levels[at];
        sum += weight[entry] * overlap;
      }
      for (let at = node * width; at < ends[node]; at++) row[cells[at]] = 0;
    }
    return sum;
  }

  /** Each node's most active cell. */
  readOut(): Int32Array {
    const { width, cells, levels } = this;
    return this.ends.map((end, node) => {
      let best = node * width;
      for (let at = best + 1; at < end; at++) if (levels[at] > levels[best]) best = at;
      return cells[best];
    });
  }
}
