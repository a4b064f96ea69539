import { intercellFlow, type Problem, type Random } from "@cell/model";
import { isLimited, sum } from "@cell/model/internal";
import { repair } from "./repair.js";
import { bestMovesFirst } from "./today/best-moves-first.js";
import { nearToday, todaysLayout } from "./today/nearest.js";

/** Up to here a search soon finds the best moves itself, and gains more from varied starts. */
const FEW_NODES = 80;

/**
 * A greedy start: grows one cell at a time from a random node, adding the node with the most flow
 * to it. Where sizes or "apart" make the rules tight, the result may need `repair`. Under a
 * limit on relocation, nodes then return to today's cells until it holds; on a large plant it
 * takes the best moves from today's layout instead, if they gain more.
 */
export function construct(problem: Problem, random: Random): Int32Array {
  const growth = new Growth(problem, random.permutation(problem.nodeCount));
  for (let cell = 0; growth.unplaced.size > 0; cell++) growth.grow(cell);
  const { today } = problem;
  if (!today || !isLimited(today)) return growth.cellOf;
  const work = 1e3 * problem.nodeCount;
  const grown = repair(problem, growth.cellOf, { work });
  if (grown.status !== "valid") return todaysLayout(problem, today);
  const near = problem.nodeCount > FEW_NODES ? nearToday(problem, today, work) : null;
  if (near?.status !== "valid") return grown.assignment;
  const moved = bestMovesFirst(problem, near.assignment);
  const better = intercellFlow(problem, moved) < intercellFlow(problem, grown.assignment);
  return better ? moved : grown.assignment;
}

class Growth {
  readonly cellOf: Int32Array;
  readonly unplaced: Set<number>;
  private unplacedSize: number;
  private load = 0;
  /** The flow from the growing cell to each unplaced node that has any. */
  private readonly flowTo = new Map<number, number>();
  /** For each node, the last cell that took one of the nodes that it must be apart from. */
  private readonly barredFrom: Int32Array;

  constructor(
    private readonly problem: Problem,
    order: Int32Array,
  ) {
    this.cellOf = new Int32Array(problem.nodeCount);
    this.barredFrom = new Int32Array(problem.nodeCount).fill(-1);
    this.unplaced = new Set(order);
    this.unplacedSize = sum(problem.sizes);
  }

  grow(cell: number): void {
    this.load = 0;
    this.flowTo.clear();
    let [node]: Iterable<number | undefined> = this.unplaced;
    while (node !== undefined) {
      this.add(node, cell);
      node = this.strongest(cell) ?? this.filler(cell);
    }
  }

  private strongest(cell: number): number | undefined {
    let best: number | undefined;
    let most = 0;
    for (const [node, flow] of this.flowTo) {
      if (flow <= most || !this.fits(node, cell)) continue;
      best = node;
      most = flow;
    }
    return best;
  }

  /** An unrelated node, where the cell is too small or the later cells could not hold the rest. */
  private filler(cell: number): number | undefined {
    const { minSize, maxSize, maxCells } = this.problem;
    const laterRoom = (maxCells - cell - 1) * maxSize;
    if (this.load >= minSize && this.unplacedSize <= laterRoom) return undefined;
    for (const node of this.unplaced) if (this.fits(node, cell)) return node;
    return undefined;
  }

  /** Whether the node fits, and leaves enough for the cells that must still be made. */
  private fits(node: number, cell: number): boolean {
    const { sizes, minSize, maxSize, minCells } = this.problem;
    const owed = Math.max(0, minCells - cell - 1);
    const leavesEnough =
      this.unplaced.size > owed && this.unplacedSize - sizes[node] >= owed * minSize;
    return leavesEnough && this.load + sizes[node] <= maxSize && this.barredFrom[node] !== cell;
  }

  private add(node: number, cell: number): void {
    const { flows, apart, sizes } = this.problem;
    this.cellOf[node] = cell;
    this.load += sizes[node];
    this.unplacedSize -= sizes[node];
    this.unplaced.delete(node);
    this.flowTo.delete(node);
    for (let entry = flows.start[node]; entry < flows.start[node + 1]; entry++) {
      const other = flows.neighbour[entry];
      if (!this.unplaced.has(other)) continue;
      this.flowTo.set(other, (this.flowTo.get(other) ?? 0) + flows.weight[entry]);
    }
    for (let entry = apart.start[node]; entry < apart.start[node + 1]; entry++) {
      this.barredFrom[apart.neighbour[entry]] = cell;
    }
  }
}
