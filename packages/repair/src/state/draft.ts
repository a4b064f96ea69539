import { createLayout, entryAt, type Problem } from "@cell/model";
import { labelsOf, sum } from "@cell/model/internal";
import { Partition } from "./partition.js";

/** An assignment being edited, valid or not, which prices each change from the flows themselves. */
export class Draft extends Partition {
  /** The caller's number for each cell, where it has one. */
  private readonly given: (number | undefined)[] = [];
  /** The excess size that weighs as much as one pair that should be apart. */
  private readonly typicalSize: number;

  /** Any numbers will do for the cells. Where the problem has `today`, they get their best labels. */
  constructor(problem: Problem, assignment: ArrayLike<number>) {
    const { nodeCount, sizes, today } = problem;
    super(problem, today?.cellCount ?? 0, (today?.cellCount ?? 0) + nodeCount + 2);
    this.typicalSize = sum(sizes) / nodeCount || 1;
    const layout = createLayout(problem, assignment);
    const cells = today ? labelsOf(today, layout) : layout.assignment;
    for (let node = 0; node < nodeCount; node++) {
      while (this.members.length <= cells[node]) this.members.push([]);
      this.given[cells[node]] = assignment[node];
      this.enter(node, cells[node]);
    }
  }

  /** The assignment, under the caller's numbers. Other cells take the lowest that are free. */
  assignment(): Int32Array {
    const taken = new Set(this.given);
    let free = 0;
    const numbers = this.members.map((_, cell) => {
      while (taken.has(free)) free++;
      return this.given[cell] ?? free++;
    });
    return this.cellOf.map((cell) => numbers[cell]);
  }

  /** The first empty cell from `least` on, which is made if there is none. */
  emptyCell(least = 0): number {
    const { members } = this;
    let cell = this.openCells < members.length ? least : members.length;
    while (members[cell]?.length > 0) cell++;
    members[cell] ??= [];
    return cell;
  }

  move(node: number, to: number): void {
    this.leave(node);
    this.enter(node, to);
  }

  swap(one: number, other: number): void {
    const cell = this.cellOf[one];
    this.move(one, this.cellOf[other]);
    this.move(other, cell);
  }

  /** Whether it keeps the rules that are about no one cell: their number, and the limits on relocation. */
  keepsTotals(): boolean {
    const { minCells, maxCells } = this.problem;
    return this.openCells >= minCells && this.openCells <= maxCells && !this.relocations?.excess();
  }

  isValid(): boolean {
    return this.keepsTotals() && this.members.every((_, cell) => this.fault(cell) === 0);
  }

  /** Fills `flowTo` with the flow between a node and each cell. */
  tally(node: number, flowTo: Float64Array): void {
    const { start, neighbour, weight } = this.problem.flows;
    flowTo.fill(0, 0, this.members.length);
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      flowTo[this.cellOf[neighbour[entry]]] += weight[entry];
    }
    this.work += start[node + 1] - start[node] + this.members.length;
  }

  /** The intracell flow that a move adds. */
  moveGain(node: number, to: number): number {
    const { start, neighbour, weight } = this.problem.flows;
    const from = this.cellOf[node];
    let gain = 0;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      const cell = this.cellOf[neighbour[entry]];
      if (cell === to) gain += weight[entry];
      else if (cell === from) gain -= weight[entry];
    }
    this.work += start[node + 1] - start[node];
    return gain;
  }

  /** For each node, the most intracell flow that a move to another cell could add, rules aside. */
  bestMoveGains(): Float64Array {
    const { cellOf } = this;
    const { start, neighbour, weight } = this.problem.flows;
    const flowTo = new Float64Array(this.members.length);
    const gains = new Float64Array(cellOf.length);
    for (let node = 0; node < cellOf.length; node++) {
      let most = 0;
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        const cell = cellOf[neighbour[entry]];
        flowTo[cell] += weight[entry];
        if (cell !== cellOf[node] && flowTo[cell] > most) most = flowTo[cell];
      }
      gains[node] = most - flowTo[cellOf[node]];
      for (let entry = start[node]; entry < start[node + 1]; entry++)
        flowTo[cellOf[neighbour[entry]]] = 0;
    }
    this.work += 2 * neighbour.length;
    return gains;
  }

  /** The intracell flow that a swap adds. */
  swapGain(one: number, other: number): number {
    const both = this.moveGain(one, this.cellOf[other]) + this.moveGain(other, this.cellOf[one]);
    return both - 2 * entryAt(this.problem.flows, one, other);
  }

  /** How many nodes of a cell must be apart from this one. */
  clashes(node: number, cell: number): number {
    const { start, neighbour } = this.problem.apart;
    let count = 0;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      if (this.cellOf[neighbour[entry]] === cell) count++;
    }
    this.work += 1 + start[node + 1] - start[node];
    return count;
  }

  /** How far a cell is from keeping the rules; 0 if it does. */
  fault(cell: number): number {
    let clashes = 0;
    for (const node of this.members[cell]) clashes += this.clashes(node, cell);
    return this.misfit(cell) / this.typicalSize + clashes / 2;
  }

  /** The change that a move makes to the faults of all cells. */
  moveFault(node: number, to: number): number {
    const from = this.cellOf[node];
    const resized = this.transfer(from, to, this.problem.sizes[node], 1);
    return resized + (this.clashes(node, to) - this.clashes(node, from));
  }

  /** The change that a swap makes to the faults of all cells. */
  swapFault(one: number, other: number): number {
    const { sizes, apart } = this.problem;
    const from = this.cellOf[one];
    const to = this.cellOf[other];
    const after =
      this.clashes(one, to) + this.clashes(other, from) - 2 * entryAt(apart, one, other);
    const before = this.clashes(one, from) + this.clashes(other, to);
    return this.transfer(from, to, sizes[one] - sizes[other], 0) + (after - before);
  }

  /** Whether a cell has room for a node, and holds none that it must be apart from. */
  admits(cell: number, node: number): boolean {
    const { sizes, maxSize } = this.problem;
    return this.loads[cell] + sizes[node] <= maxSize && this.clashes(node, cell) === 0;
  }

  private transfer(from: number, to: number, size: number, nodes: number): number {
    const after = this.misfit(from, -size, -nodes) + this.misfit(to, size, nodes);
    return (after - (this.misfit(from) + this.misfit(to))) / this.typicalSize;
  }
}
