import type { LabelledLayout, Limits } from "./labelled-layout.js";

/** Counts how many undecided nodes can still leave home, and how many must, to mend broken rules. */
export class NeededMoves {
  /** The most nodes that can still leave home. */
  most: number = 0;
  /** For each label: the least number of its undecided nodes that must leave. */
  readonly leavers: Int32Array;
  /** Whether the layout keeps the rules as it stands. */
  valid: boolean = false;
  /** The size of the largest node. */
  readonly largest: number;
  private readonly left: Float64Array;
  /** The nodes with a home, by falling size, by rising number of machines and by rising cost. */
  private readonly bySize: Int32Array;
  private readonly byMachines: Int32Array;
  private readonly byCost: Int32Array;

  constructor(private readonly layout: LabelledLayout) {
    const { home, machines, costs, load, problem } = layout;
    const sorted = (key: Float64Array): Int32Array =>
      Int32Array.from(home.keys())
        .filter((node) => home[node] >= 0)
        .sort((one, other) => key[one] - key[other]);
    this.bySize = sorted(problem.sizes).reverse();
    this.byMachines = sorted(machines);
    this.byCost = sorted(costs);
    this.largest = problem.sizes.reduce((most, size) => Math.max(most, size), 0);
    this.leavers = new Int32Array(load.length);
    this.left = new Float64Array(load.length);
  }

  /** Counts afresh; false if the limits do not allow enough moves. */
  update({ relocate, budget, maxCells }: Limits): boolean {
    const { moved, spent, machines, costs } = this.layout;
    this.countLeavers();
    this.most = Math.min(
      this.affordable(this.byMachines, machines, relocate - moved),
      this.affordable(this.byCost, costs, budget - spent),
    );
    return this.most >= 0 && this.canMend(maxCells);
  }

  /** Nodes must leave a cell that is too large, or that holds two which must be apart. */
  private countLeavers(): void {
    const { leavers, left } = this;
    const { problem, label, decided, load, labelCount } = this.layout;
    const { sizes, maxSize, apart, nodeCount } = problem;
    for (let cell = 0; cell <= labelCount; cell++) {
      leavers[cell] = 0;
      left[cell] = load[cell];
    }
    for (const node of this.bySize) {
      if (decided[node] === 1 || left[label[node]] <= maxSize) continue;
      left[label[node]] -= sizes[node];
      leavers[label[node]]++;
    }
    for (let node = 0; node < nodeCount && apart.neighbour.length > 0; node++) {
      for (let entry = apart.start[node]; entry < apart.start[node + 1]; entry++) {
        if (label[node] >= 0 && label[apart.neighbour[entry]] === label[node]) {
          leavers[label[node]] ||= 1;
        }
      }
    }
  }

  /** The most nodes that `allowed` pays for, each cell's cheapest leavers first; −1 if not even those. */
  private affordable(rising: Int32Array, price: Float64Array, allowed: number): number {
    const { leavers, left } = this;
    const { label, decided, labelCount, problem } = this.layout;
    if (allowed === Infinity) return problem.nodeCount;
    if (allowed < 0) return -1;
    let count = 0;
    for (let pass = 0; pass < 2; pass++) {
      for (let cell = 0; cell < labelCount; cell++) left[cell] = leavers[cell];
      for (const node of rising) {
        if (decided[node] === 1 || left[label[node]]-- > 0 !== (pass === 0)) continue;
        allowed -= price[node];
        if (allowed < 0) return pass === 0 ? -1 : count;
        count++;
      }
    }
    return count;
  }

  /** A cell that is too small must be filled or closed, and the number of cells must come into range. */
  private canMend(maxCells: number): boolean {
    const { leavers, most, largest } = this;
    const { problem, load, count, decidedCount, labelCount, homeless } = this.layout;
    const { minSize, minCells } = problem;
    let [cells, departures, arrivals, either] = [0, 0, 0, 0];
    const closings: number[] = [];
    for (let cell = 0; cell < labelCount; cell++) {
      if (count[cell] === 0) continue;
      cells++;
      departures += leavers[cell];
      const filling = load[cell] < minSize ? Math.ceil((minSize - load[cell]) / largest) : 0;
      if (decidedCount[cell] > 0) arrivals += filling;
      else {
        closings.push(count[cell] - leavers[cell]);
        either += Math.min(filling, count[cell] - leavers[cell]);
      }
    }
    if (cells < minCells) arrivals += (minCells - cells) * (Math.ceil(minSize / largest) || 1);
    this.valid = homeless + departures + arrivals + either === 0 && cells <= maxCells;
    // One move is both a departure and an arrival, and a node without a home arrives for free.
    if (arrivals > most + homeless || departures + arrivals + either > 2 * most + homeless) {
      return false;
    }
    if (cells > maxCells) closings.sort((one, other) => one - other);
    for (let at = 0; at < cells - maxCells; at++) departures += closings[at] ?? Infinity;
    return departures <= most;
  }
}
