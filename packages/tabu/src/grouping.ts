import type { Problem } from "@cell/model";
import { strengthsOf } from "./strengths.js";

/** An assignment as lists of each cell's nodes, in memory that grows only with the nodes. */
export class Grouping {
  readonly cellOf: Int32Array;
  readonly members: number[][];
  /** The flow of each cell's nodes, to each other and to the rest. */
  readonly strength: Float64Array;
  /** The cells that break a rule of size or "apart". */
  readonly broken: Set<number> = new Set();
  private readonly problem: Problem;
  private readonly strengthOfNode: Float64Array;
  private readonly empty: number[] = [];

  /** Starts from `assignment`, whose cells are numbered below the problem's `maxCells`. */
  constructor(problem: Problem, assignment: Int32Array) {
    this.problem = problem;
    this.cellOf = assignment.slice();
    this.members = Array.from({ length: problem.maxCells }, () => []);
    this.strength = new Float64Array(problem.maxCells);
    this.strengthOfNode = strengthsOf(problem);
    for (const [node, cell] of assignment.entries()) this.members[cell].push(node);
    for (const [cell, nodes] of this.members.entries()) {
      if (nodes.length > 0) this.fill(cell, nodes);
      else this.empty.push(cell);
    }
  }

  get cellCount(): number {
    return this.members.length - this.empty.length;
  }

  /** Replaces some cells by others, which hold the same nodes between them. */
  replace(cells: readonly number[], groups: readonly number[][]): void {
    for (const cell of cells) {
      this.members[cell] = [];
      this.broken.delete(cell);
      this.empty.push(cell);
    }
    // Every node gets its new cell first, so that no old label is mistaken for a clash.
    const opened = groups.map((nodes) => {
      const cell = this.empty.pop() as number;
      for (const node of nodes) this.cellOf[node] = cell;
      return cell;
    });
    for (const [place, cell] of opened.entries()) this.fill(cell, groups[place]);
  }

  private fill(cell: number, nodes: number[]): void {
    const { sizes, minSize, maxSize, apart } = this.problem;
    let load = 0;
    this.members[cell] = nodes;
    this.strength[cell] = 0;
    for (const node of nodes) {
      load += sizes[node];
      this.strength[cell] += this.strengthOfNode[node];
      for (let entry = apart.start[node]; entry < apart.start[node + 1]; entry++) {
        if (this.cellOf[apart.neighbour[entry]] === cell) this.broken.add(cell);
      }
    }
    if (load < minSize || load > maxSize) this.broken.add(cell);
  }
}
