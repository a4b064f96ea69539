import type { WholeFlows } from "../state/whole-flows.js";
import type { CellFlows } from "./cell-flows.js";

/** For large, sparse plants: summed from a node's neighbours whenever they are needed. */
export class ScannedFlows implements CellFlows {
  readonly cells: Int32Array;
  readonly values: Int32Array;
  readonly offset: number = 0;
  readonly stride: number = 1;
  work = 0;
  private listed = 0;

  constructor(
    private readonly flows: WholeFlows,
    private readonly cellOf: Int32Array,
    cellCount: number,
  ) {
    this.cells = new Int32Array(cellCount + 1);
    this.values = new Int32Array(cellCount);
  }

  focus(node: number, extra: number): number {
    const { cells, values, cellOf } = this;
    const { start, neighbour, weight } = this.flows;
    for (let place = 0; place < this.listed; place++) values[cells[place]] = 0;
    let listed = 0;
    const end = start[node + 1];
    for (let entry = start[node]; entry < end; entry++) {
      const cell = cellOf[neighbour[entry]];
      const flow = values[cell];
      // Whether the cell is new is too hard to predict for a branch.
      cells[listed] = cell;
      listed += (flow - 1) >>> 31;
      values[cell] = flow + weight[entry];
    }
    if (values[extra] === 0) cells[listed++] = extra;
    this.work += ((end - start[node]) >> 1) + (listed >> 2);
    this.listed = listed;
    return listed;
  }

  of(node: number, cell: number): number {
    const { start, neighbour, weight } = this.flows;
    let flow = 0;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      if (this.cellOf[neighbour[entry]] === cell) flow += weight[entry];
    }
    this.work += (start[node + 1] - start[node]) >> 2;
    return flow;
  }

  gainInPlaceOf(node: number, partner: number, threshold: number): number {
    if (this.flows.total[node] <= threshold) return -Infinity;
    const { cellOf } = this;
    const { start, neighbour, weight } = this.flows;
    const from = cellOf[node];
    const to = cellOf[partner];
    let gain = 0;
    const end = start[node + 1];
    for (let entry = start[node]; entry < end; entry++) {
      const cell = cellOf[neighbour[entry]];
      if (cell === from) gain -= weight[entry];
      else if (cell === to) gain += neighbour[entry] === partner ? -weight[entry] : weight[entry];
    }
    this.work += (end - start[node]) >> 2;
    return gain;
  }

  moved(): void {}

  reset(): void {}
}
