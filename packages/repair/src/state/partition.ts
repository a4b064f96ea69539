import type { Problem } from "@cell/model";
import { Relocations } from "./relocations.js";

/**
 * Nodes in cells, with the sums that the rules are about. Each search extends it with its own way
 * of pricing flows. Where the problem has `today`, a cell's number is its label.
 */
export class Partition {
  readonly cellOf: Int32Array;
  /** Each cell's nodes, in no order. A cell may be empty. */
  readonly members: number[][];
  /** The sum of the sizes in each cell. */
  readonly loads: Float64Array;
  readonly relocations: Relocations | null;
  /** The number of cells that hold a node. */
  openCells = 0;
  /** The passes of inner loops so far, by the partition and by whatever reads it. */
  work = 0;
  private readonly placeOf: Int32Array;

  /** Begins with `cells` empty cells and no node placed. It can grow to `capacity` cells. */
  constructor(
    readonly problem: Problem,
    cells: number,
    capacity: number = cells,
  ) {
    this.cellOf = new Int32Array(problem.nodeCount);
    this.placeOf = new Int32Array(problem.nodeCount);
    this.members = Array.from({ length: cells }, () => []);
    this.loads = new Float64Array(capacity);
    this.relocations = problem.today ? new Relocations(problem.today, problem.nodeCount) : null;
  }

  /** Whether a move keeps the number of cells within its range, and does more than rename a cell. */
  keepsCount(node: number, to: number): boolean {
    const closes = this.members[this.cellOf[node]].length === 1;
    const opens = this.members[to].length === 0;
    if (closes === opens) return !closes || this.relocations !== null;
    return opens ? this.openCells < this.problem.maxCells : this.openCells > this.problem.minCells;
  }

  /** Whether "apart" lets a node into a cell, once `leaver` has left it. */
  allows(cell: number, node: number, leaver = -1): boolean {
    const { start, neighbour } = this.problem.apart;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      if (this.cellOf[neighbour[entry]] === cell && neighbour[entry] !== leaver) return false;
    }
    return true;
  }

  /** By how much a cell would be too large or too small, with some size and nodes added. */
  misfit(cell: number, size = 0, nodes = 0): number {
    if (this.members[cell].length + nodes === 0) return 0;
    const load = this.loads[cell] + size;
    return Math.max(load - this.problem.maxSize, this.problem.minSize - load, 0);
  }

  /** Puts a node that is in no cell into one. */
  protected enter(node: number, cell: number): void {
    const place = this.members[cell].push(node) - 1;
    this.cellOf[node] = cell;
    this.placeOf[node] = place;
    this.loads[cell] += this.problem.sizes[node];
    if (place === 0) this.openCells++;
    this.relocations?.count(node, cell, 1);
  }

  /** Takes a node out of its cell. */
  protected leave(node: number): void {
    const cell = this.cellOf[node];
    const members = this.members[cell];
    const last = members.pop() as number;
    if (last !== node) {
      members[this.placeOf[node]] = last;
      this.placeOf[last] = this.placeOf[node];
    }
    this.loads[cell] -= this.problem.sizes[node];
    if (members.length === 0) this.openCells--;
    this.relocations?.count(node, cell, -1);
  }
}
