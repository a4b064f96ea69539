import type { Problem } from "@cell/model";
import type { Kernel, Workspace } from "./kernel.js";
import type { Links } from "./links.js";
import type { Material } from "./material.js";
import { PullMatrix } from "./pull-matrix.js";
import { PullScan } from "./pull-scan.js";
import { PullTable } from "./pull-table.js";
import type { Pulls } from "./pulls.js";
import { Walls } from "./walls.js";

/** The most nodes for a full matrix, which then takes 64 MB. */
const MATRIX_NODES = 4000;

/**
 * The layout under search, with its bookkeeping. Sizes may pass their limits; "apart" and the
 * number of cells always hold, as the first `minCells` cells are never emptied.
 */
export class Floor {
  readonly cellOf: Int32Array;
  readonly members: number[][];
  readonly pulls: Pulls;
  readonly walls: Walls;
  /** Where the pulls are in the kernel's memory: that memory. */
  readonly workspace: Workspace | null;
  readonly problem: Problem;
  readonly links: Links;
  /** The summed heat of each cell's nodes. */
  readonly warmth: Float64Array;
  /** The flow inside all cells, in the units of the links. */
  intracell = 0;
  private readonly heat: Float64Array;
  private readonly placeOf: Int32Array;

  constructor(
    { problem, links, heat }: Material,
    readonly cellCount: number,
    kernel: Kernel | null,
  ) {
    this.problem = problem;
    this.links = links;
    this.heat = heat;
    this.cellOf = new Int32Array(problem.nodeCount);
    this.placeOf = new Int32Array(problem.nodeCount);
    this.members = Array.from({ length: cellCount }, () => []);
    this.warmth = new Float64Array(cellCount);
    const { nodeCount, apart } = problem;
    // A matrix or a table is kept only where it is no larger than a few copies of the flows.
    const dense = nodeCount <= MATRIX_NODES && nodeCount * nodeCount <= 12 * links.weight.length;
    const tabled = cellCount * nodeCount <= 3 * links.weight.length;
    this.workspace =
      dense && kernel ? kernel.allot(nodeCount, cellCount, apart.neighbour.length) : null;
    this.pulls = this.workspace
      ? new PullMatrix(links, this.cellOf, cellCount, this.workspace)
      : new (tabled ? PullTable : PullScan)(links, this.cellOf, cellCount);
    this.walls = new Walls(cellCount);
  }

  /** Takes up a layout, and numbers its cells from the largest down. */
  arrange(assignment: Int32Array): void {
    const { sizes, nodeCount } = this.problem;
    const loads = new Map<number, number>();
    for (let node = 0; node < nodeCount; node++) {
      loads.set(assignment[node], (loads.get(assignment[node]) ?? 0) + sizes[node]);
    }
    const ranked = [...loads].sort((one, other) => other[1] - one[1]);
    const rankOf = new Map(ranked.map(([cell], rank) => [cell, rank]));
    for (const members of this.members) members.length = 0;
    this.walls.load.fill(0);
    this.warmth.fill(0);
    for (let node = 0; node < nodeCount; node++) {
      this.enter(node, rankOf.get(assignment[node]) as number);
    }
    this.pulls.reset();
    this.intracell = 0;
    for (let node = 0; node < nodeCount; node++) {
      this.intracell += this.pulls.of(node, this.cellOf[node]) / 2;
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

  /** Moves a node, which adds `gain` to the flow inside cells. */
  move(node: number, to: number, gain: number): void {
    this.pulls.moved(node, this.cellOf[node], to);
    this.record(node, to, gain);
  }

  /** Books a move that the pulls already hold. */
  record(node: number, to: number, gain: number): void {
    const from = this.cellOf[node];
    this.intracell += gain;
    this.warmth[from] -= this.heat[node];
    const last = this.members[from].pop() as number;
    if (last !== node) {
      this.members[from][this.placeOf[node]] = last;
      this.placeOf[last] = this.placeOf[node];
    }
    this.walls.add(from, -this.problem.sizes[node]);
    this.enter(node, to);
  }

  /** Moves a node whose gain is not yet known. */
  relocate(node: number, to: number): void {
    this.move(node, to, this.pulls.of(node, to) - this.pulls.of(node, this.cellOf[node]));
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
    this.warmth[cell] += this.heat[node];
    this.walls.add(cell, this.problem.sizes[node]);
  }
}
