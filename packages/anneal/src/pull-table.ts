import type { Links } from "./links.js";
import type { Pulls } from "./pulls.js";

/** Pulls for small or dense plants: a table of cells by nodes, which each move updates. */
export class PullTable implements Pulls {
  readonly cells: Int32Array;
  readonly values: Int32Array;
  readonly stride: number;
  offset = 0;
  work = 0;
  private readonly matrix: Int32Array;

  constructor(
    private readonly links: Links,
    private readonly cellOf: Int32Array,
    cellCount: number,
  ) {
    const { start, neighbour, weight } = links;
    this.stride = cellOf.length;
    this.cells = Int32Array.from({ length: cellCount }, (_, cell) => cell);
    this.values = new Int32Array(cellCount * this.stride);
    this.matrix = new Int32Array(cellOf.length * this.stride);
    for (let node = 0; node < cellOf.length; node++) {
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        this.matrix[node * this.stride + neighbour[entry]] = weight[entry];
      }
    }
  }

  focus(node: number): number {
    this.offset = node;
    return this.cells.length;
  }

  of(node: number, cell: number): number {
    return this.values[cell * this.stride + node];
  }

  gainInPlaceOf(node: number, partner: number): number {
    const link = this.matrix[partner * this.stride + node];
    return this.of(node, this.cellOf[partner]) - this.of(node, this.cellOf[node]) - 2 * link;
  }

  moved(node: number, from: number, to: number): void {
    const { values, stride } = this;
    const { start, neighbour, weight } = this.links;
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
    const { start, neighbour, weight } = this.links;
    values.fill(0);
    for (let node = 0; node < cellOf.length; node++) {
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        values[cellOf[node] * stride + neighbour[entry]] += weight[entry];
      }
    }
    this.work += neighbour.length >> 2;
  }
}
