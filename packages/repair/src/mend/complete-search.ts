import type { Problem } from "@cell/model";
import { sum } from "@cell/model/internal";

/** The search recurses once a node. */
const MOST_NODES = 2000;

/** Tries every way to pack the nodes, awkward ones first, each first with its present cell mates. */
export class CompleteSearch {
  work = 0;
  /** Each node's cell, once `run` has found a layout. */
  readonly cellOf: Int32Array;
  private readonly order: number[];
  private readonly loads: number[] = [];
  /** For each cell, the preferred cell of the node that opened it. */
  private readonly origins: number[] = [];
  private readonly smallest: number;

  constructor(
    private readonly problem: Problem,
    private readonly preferred: ArrayLike<number>,
    private readonly limit: number,
  ) {
    const { nodeCount, sizes } = problem;
    this.cellOf = new Int32Array(nodeCount).fill(-1);
    this.smallest = sizes.reduce((least, size) => Math.min(least, size));
    this.order = [...sizes.keys()].sort(
      (one, other) =>
        this.rivals(other).length - this.rivals(one).length || sizes[other] - sizes[one],
    );
  }

  run(): "valid" | "impossible" | "gave-up" {
    if (this.problem.nodeCount > MOST_NODES) return "gave-up";
    if (this.place(0, sum(this.problem.sizes))) return "valid";
    return this.work > this.limit ? "gave-up" : "impossible";
  }

  /** The layout found, with each cell under its origin's label where that is free. */
  assignment(): Int32Array {
    const taken = new Set(this.origins);
    let fresh = 0;
    const labels = this.origins.map((origin, cell) => {
      if (this.origins.indexOf(origin) === cell) return origin;
      while (taken.has(fresh)) fresh++;
      return fresh++;
    });
    return this.cellOf.map((cell) => labels[cell]);
  }

  private rivals(node: number): Int32Array {
    const { start, neighbour } = this.problem.apart;
    return neighbour.subarray(start[node], start[node + 1]);
  }

  private place(depth: number, unplacedSize: number): boolean {
    this.work += 20 + 4 * this.loads.length;
    if (this.work > this.limit || !this.canFinish(depth, unplacedSize)) return false;
    if (depth === this.order.length) return true;

    const node = this.order[depth];
    const size = this.problem.sizes[node];
    for (const cell of this.choices(node)) {
      const opens = cell === this.loads.length;
      if (opens) {
        this.loads.push(0);
        this.origins.push(this.preferred[node]);
      }
      this.cellOf[node] = cell;
      this.loads[cell] += size;
      if (this.place(depth + 1, unplacedSize - size)) return true;
      this.loads[cell] -= size;
      this.cellOf[node] = -1;
      if (opens) {
        this.loads.pop();
        this.origins.pop();
      }
      if (this.work > this.limit) break;
    }
    return false;
  }

  private choices(node: number): number[] {
    const { sizes, maxSize, maxCells } = this.problem;
    const { loads } = this;
    const barred = new Set(this.rivals(node).map((rival) => this.cellOf[rival]));
    const home = this.origins.indexOf(this.preferred[node]);
    const fresh = loads.length < maxCells ? [loads.length] : [];
    const others = [...loads.keys()].filter((cell) => cell !== home);
    const cells = home < 0 ? [...fresh, ...others] : [home, ...others, ...fresh];
    // Nodes with rivals go first. After them, cells of equal load are interchangeable.
    const tried = new Set<number>();
    return cells.filter((cell) => {
      if (cell === loads.length) return true;
      if (barred.has(cell) || loads[cell] + sizes[node] > maxSize) return false;
      return barred.size > 0 || (!tried.has(loads[cell]) && tried.add(loads[cell]));
    });
  }

  /** Whether the nodes left can fill every cell to the minimum, and have room. */
  private canFinish(depth: number, unplacedSize: number): boolean {
    const { minSize, maxSize, minCells, maxCells, nodeCount } = this.problem;
    const missingCells = Math.max(0, minCells - this.loads.length);
    let lacking = missingCells * minSize;
    let room = (maxCells - this.loads.length) * maxSize;
    for (const load of this.loads) {
      if (load < minSize) lacking += minSize - load;
      if (load + this.smallest <= maxSize) room += maxSize - load;
    }
    return missingCells <= nodeCount - depth && lacking <= unplacedSize && unplacedSize <= room;
  }
}
