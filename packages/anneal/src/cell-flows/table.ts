import type { WholeFlows } from "../state/whole-flows.js";
import type { CellFlows } from "./cell-flows.js";

/** For small or dense plants: a table of cells by nodes, which each move updates. */
export class FlowTable implements CellFlows {
  readonly cells: Int32Array;
  readonly stride: number;
  offset = 0;
  work = 0;

  constructor(
    private readonly flows: WholeFlows,
    private readonly cellOf: Int32Array,
    cellCount: number,
    readonly values: Int32Array = new Int32Array(cellCount * cellOf.length),
  ) {
    this.stride = values.length / cellCount;
    this.cells = Int32Array.from({ length: cellCount }, (_, cell) => cell);
  }

  focus(node: number): number {
    this.offset = node;
    return this.cells.length;
  }

  of(node: number, cell: number): number {
    return this.values[cell * this.stride + node];
  }

  gainInPlaceOf(node: number, partner: number, threshold: number): number {
    const alone = this.of(node, this.cellOf[partner]) - this.of(node, this.cellOf[node]);
    if (alone <= threshold) return -Infinity;
    this.work += 2;
    return alone - 2 * this.between(partner, node);
  }

  moved(node: number, from: number, to: number): void {
    const { values, stride } = this;
    const { start, neighbour, weight } = this.flows;
    const left = from * stride;
    const joined = to * stride;
    const end = start[node + 1];
    for (let entry = start[node]; entry < end; entry++) {
      const other = neighbour[entry];
      const flow = weight[entry];
      values[left + other] -= flow;
      values[joined + other] += flow;
    }
    this.work += (end - start[node]) >> 2;
  }

  reset(): void {
    const { values, stride, cellOf } = this;
    const { start, neighbour, weight } = this.flows;
    values.fill(0);
    for (let node = 0; node < cellOf.length; node++) {
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        values[cellOf[node] * stride + neighbour[entry]] += weight[entry];
      }
    }
    this.work += neighbour.length >> 2;
  }

  /** The flow between two nodes. */
  protected between(node: number, other: number): number {
    const { start, neighbour, weight } = this.flows;
    let entry = start[node];
    let span = start[node + 1] - entry;
    if (span === 0) return 0;
    for (let half = span >> 1; half > 0; half = span >> 1) {
      // Bisection by a mask, since no processor can predict its branches.
      entry += half & ((neighbour[entry + half] - other - 1) >> 31);
      span -= half;
    }
    return neighbour[entry] === other ? weight[entry] : 0;
  }
}
