import { entryAt, type Problem } from "@cell/model";
import { nodeOrder } from "./node-order.js";

/**
 * A layout whose first `depth` nodes are placed, with a lower bound on what the others must cut. Nodes
 * go by their place in a fixed order. Flows are added and never subtracted, so rounding loses a
 * small flow only in a cut that holds a huge one too.
 */
export class PartialLayout {
  work: number = 0;
  depth: number = 0;
  cellCount: number = 0;
  /** The cell of each placed node, by the problem's own numbers. */
  readonly assignment: Int32Array;
  private readonly order: Int32Array;
  private readonly sizes: Float64Array;
  /** Nodes by nodes: the flow between them, and ∞ if they must be apart or else 0. */
  private readonly flow: Float64Array;
  private readonly clash: Float64Array;
  private readonly loads: Float64Array;
  /** For each depth, later nodes by cells: the flow to placed nodes that joining the cell cuts. */
  private readonly costs: Float64Array[];
  /** For each depth, later nodes by k: half the least flow to later nodes that is cut if k of them share its cell. */
  private readonly laterCuts: Float64Array[] = [];
  /** For each cell: how much more each node that is cheapest there would cut in its second choice. */
  private readonly regrets: Float64Array;
  /** For each cell: how many later nodes are cheapest there, and how many it can take. */
  private readonly demand: Int32Array;
  private readonly places: Int32Array;

  constructor(private readonly problem: Problem) {
    const { nodeCount, maxCells } = problem;
    const order = nodeOrder(problem);
    const table = (entry: (one: number, other: number) => number): Float64Array =>
      new Float64Array(nodeCount ** 2).map((_, at) =>
        entry(order[Math.floor(at / nodeCount)], order[at % nodeCount]),
      );
    this.order = order;
    this.sizes = Float64Array.from(order, (node) => problem.sizes[node]);
    this.flow = table((one, other) => entryAt(problem.flows, one, other));
    this.clash = table((one, other) => (entryAt(problem.apart, one, other) ? Infinity : 0));
    this.assignment = new Int32Array(nodeCount);
    this.loads = new Float64Array(maxCells);
    this.costs = Array.from(
      { length: nodeCount + 1 },
      () => new Float64Array(nodeCount * maxCells),
    );
    this.regrets = new Float64Array(nodeCount * maxCells);
    this.demand = new Int32Array(maxCells);
    this.places = new Int32Array(maxCells);
  }

  /** The cells that the next node may try: those in use, and one empty one. */
  get openCells(): number {
    return Math.min(this.cellCount + 1, this.problem.maxCells);
  }

  /** The flow that the next node cuts by joining a cell; ∞ if it may not. */
  costOf(cell: number): number {
    const { maxCells, maxSize } = this.problem;
    const fits = this.loads[cell] + this.sizes[this.depth] <= maxSize;
    return fits ? this.costs[this.depth][this.depth * maxCells + cell] : Infinity;
  }

  place(cell: number): void {
    const { nodeCount, maxCells } = this.problem;
    const node = this.depth++;
    const before = this.costs[node];
    const after = this.costs[node + 1];
    const known = Math.min(this.cellCount + 1, maxCells);
    this.assignment[this.order[node]] = cell;
    this.loads[cell] += this.sizes[node];
    if (cell === this.cellCount) this.cellCount++;
    const open = this.openCells;
    for (let later = node + 1; later < nodeCount; later++) {
      const row = later * maxCells;
      const flow = this.flow[node * nodeCount + later];
      for (let other = 0; other < known; other++) after[row + other] = before[row + other] + flow;
      if (open > known) after[row + known] = after[row + known - 1];
      after[row + cell] = before[row + cell] + this.clash[node * nodeCount + later];
    }
  }

  /** Takes back the last node, and with it any cell beyond `cellCount`. */
  undo(cellCount: number): void {
    const node = --this.depth;
    this.loads[this.assignment[this.order[node]]] -= this.sizes[node];
    this.cellCount = cellCount;
  }

  /** A lower bound on the cut that the later nodes add; ∞ if they cannot complete the layout. */
  boundAhead(): number {
    const { nodeCount, maxCells, maxSize } = this.problem;
    const { depth, sizes, loads, places, demand, regrets } = this;
    const open = this.openCells;
    this.work += 12 + (((nodeCount - depth) * (open + 2) * 5) >> 3);
    if (!this.countPlaces()) return Infinity;
    const costs = this.costs[depth];
    const laterCuts = this.laterCuts[depth] ?? this.tabulateLaterCuts();
    let lowerBound = 0;
    for (let node = depth; node < nodeCount; node++) {
      let least = Infinity;
      let second = Infinity;
      let cheapest = 0;
      for (let cell = 0; cell < open; cell++) {
        if (loads[cell] + sizes[node] > maxSize) continue;
        const cost = costs[node * maxCells + cell] + laterCuts[node * nodeCount + places[cell] - 1];
        if (cost < least) {
          second = least;
          least = cost;
          cheapest = cell;
        } else if (cost < second) second = cost;
      }
      if (least === Infinity) return Infinity;
      lowerBound += least;
      regrets[cheapest * nodeCount + demand[cheapest]++] = second - least;
    }
    // The one empty cell on offer stands for all empty cells, so it has no limit unless it is the last.
    const limited = open === maxCells ? open : this.cellCount;
    for (let cell = 0; cell < limited; cell++) lowerBound += this.leastRegret(cell);
    return lowerBound;
  }

  /** Counts how many later nodes each cell can take; false if the limits are out of reach. */
  private countPlaces(): boolean {
    const { nodeCount, minCells, maxCells, minSize, maxSize } = this.problem;
    const { depth, sizes, loads, cellCount } = this;
    let smallest = Infinity;
    let unplaced = 0;
    for (let node = depth; node < nodeCount; node++) {
      if (sizes[node] < smallest) smallest = sizes[node];
      unplaced += sizes[node];
    }
    const unopened = Math.max(0, minCells - cellCount);
    let wanting = unopened * minSize;
    let room = (maxCells - cellCount) * maxSize;
    for (let cell = 0; cell < this.openCells; cell++) {
      const free = maxSize - loads[cell];
      const places = smallest > 0 ? Math.floor(free / smallest) : nodeCount;
      this.places[cell] = Math.min(places, nodeCount - depth);
      this.demand[cell] = 0;
      if (cell === cellCount) break;
      if (loads[cell] < minSize) wanting += minSize - loads[cell];
      if (places > 0) room += free;
    }
    return unopened <= nodeCount - depth && wanting <= unplaced && unplaced <= room;
  }

  /** The least that is lost by the nodes that are cheapest in a cell and do not fit in it. */
  private leastRegret(cell: number): number {
    const { regrets } = this;
    const first = cell * this.problem.nodeCount;
    let end = first + this.demand[cell];
    let sum = 0;
    while (end - first > this.places[cell]) {
      let least = first;
      for (let at = first + 1; at < end; at++) if (regrets[at] < regrets[least]) least = at;
      sum += regrets[least];
      regrets[least] = regrets[--end];
      this.work += (end - first) >> 2;
    }
    return sum;
  }

  private tabulateLaterCuts(): Float64Array {
    const { nodeCount } = this.problem;
    const later = nodeCount - this.depth;
    const laterCuts = new Float64Array(nodeCount ** 2);
    for (let node = this.depth; node < nodeCount; node++) {
      const row = node * nodeCount;
      const rising = this.flow.slice(row + this.depth, row + nodeCount).sort();
      let sum = 0;
      for (let cut = 0; cut < later; cut++) {
        sum += rising[cut] / 2;
        laterCuts[row + later - 1 - cut] = sum;
      }
    }
    this.work += 10 * later ** 2;
    this.laterCuts[this.depth] = laterCuts;
    return laterCuts;
  }
}
