import type { Problem } from "@cell/model";
import type { Links } from "./links.js";
import { PullScan } from "./pull-scan.js";
import { PullTable } from "./pull-table.js";
import type { Pulls } from "./pulls.js";
import { Walls } from "./walls.js";

/**
 * The layout under search, with its bookkeeping. Sizes may pass their limits; "apart" and the
 * number of cells always hold, as the first `minCells` cells are never emptied.
 */
export class Floor {
  readonly cellOf: Int32Array;
  readonly members: number[][];
  readonly pulls: Pulls;
  readonly walls: Walls;
  /** The flow inside each cell, in the units of the links. */
  readonly inner: Float64Array;
  private readonly placeOf: Int32Array;

  constructor(
    readonly problem: Problem,
    readonly links: Links,
    readonly cellCount: number,
    tabled: boolean,
  ) {
    this.cellOf = new Int32Array(problem.nodeCount);
    this.placeOf = new Int32Array(problem.nodeCount);
    this.members = Array.from({ length: cellCount }, () => []);
    this.inner = new Float64Array(cellCount);
    this.pulls = new (tabled ? PullTable : PullScan)(links, this.cellOf, cellCount);
    this.walls = new Walls(cellCount);
  }

  /** Takes up a layout, and numbers its cells from the largest down. */
  arrange(assignment: Int32Array): void {
    const { sizes } = this.problem;
    const loads = new Map<number, number>();
    for (const [node, cell] of assignment.entries()) {
      loads.set(cell, (loads.get(cell) ?? 0) + sizes[node]);
    }
    const ranked = [...loads].sort((one, other) => other[1] - one[1]);
    const rankOf = new Map(ranked.map(([cell], rank) => [cell, rank]));
    for (const members of this.members) members.length = 0;
    this.walls.load.fill(0);
    for (const [node, cell] of assignment.entries()) this.enter(node, rankOf.get(cell) as number);
    this.pulls.reset();
    this.inner.fill(0);
    for (const [node, cell] of this.cellOf.entries()) {
      this.inner[cell] += this.pulls.of(node, cell) / 2;
    }
  }

  /** Whether a node's cell can do without it. */
  mayLeave(node: number): boolean {
    const cell = this.cellOf[node];
    return cell >= this.problem.minCells || this.members[cell].length > 1;
  }

  /** Whether "apart" lets a node into a cell, once `leaver` (or −1, for nobody) has left it. */
  admits(cell: number, node: number, leaver: number): boolean {
    const { start, neighbour } = this.problem.apart;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      if (this.cellOf[neighbour[entry]] === cell && neighbour[entry] !== leaver) return false;
    }
    return true;
  }

  move(node: number, to: number): void {
    const from = this.cellOf[node];
    this.inner[from] -= this.pulls.of(node, from);
    this.inner[to] += this.pulls.of(node, to);
    const last = this.members[from].pop() as number;
    if (last !== node) {
      this.members[from][this.placeOf[node]] = last;
      this.placeOf[last] = this.placeOf[node];
    }
    this.walls.add(from, -this.problem.sizes[node]);
    this.enter(node, to);
    this.pulls.moved(node, from, to);
  }

  /** The flow inside all cells, in the units of the links. */
  intracell(): number {
    let flow = 0;
    for (let cell = 0; cell < this.cellCount; cell++) flow += this.inner[cell];
    return flow;
  }

  /** Whether every cell in use keeps the size limits. */
  isValid(): boolean {
    const { minSize, maxSize } = this.problem;
    for (let cell = 0; cell < this.cellCount; cell++) {
      const load = this.walls.load[cell];
      if (load > maxSize || (load < minSize && this.members[cell].length > 0)) return false;
    }
    return true;
  }

  private enter(node: number, cell: number): void {
    this.cellOf[node] = cell;
    this.placeOf[node] = this.members[cell].push(node) - 1;
    this.walls.add(cell, this.problem.sizes[node]);
  }
}
