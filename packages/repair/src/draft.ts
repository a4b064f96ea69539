import { entryAt, type Problem } from "@cell/model";

/** An assignment being edited, valid or not, which prices each change to it. Cells may be empty. */
export class Draft {
  readonly cellOf: Int32Array;
  readonly members: number[][] = [];
  readonly loads: number[] = [];
  /** The number of cells that hold a node. */
  openCells = 0;
  work = 0;
  /** The caller's label of each cell. */
  private readonly labels: number[] = [];
  /** The excess size that weighs as much as one pair that should be apart. */
  private readonly typicalSize: number;

  constructor(
    readonly problem: Problem,
    assignment: ArrayLike<number>,
  ) {
    const { nodeCount, sizes } = problem;
    this.typicalSize = sizes.reduce((total, size) => total + size, 0) / nodeCount || 1;
    this.cellOf = new Int32Array(nodeCount);
    const cells = new Map<number, number>();
    for (let node = 0; node < nodeCount; node++) {
      const cell = cells.get(assignment[node]) ?? this.addCell(assignment[node]);
      cells.set(assignment[node], cell);
      this.place(node, cell);
    }
  }

  /** The assignment, under the caller's labels. */
  assignment(): Int32Array {
    return this.cellOf.map((cell) => this.labels[cell]);
  }

  /** An empty cell, made if there is none. */
  emptyCell(): number {
    if (this.openCells < this.members.length) return this.members.findIndex((it) => !it.length);
    const taken = new Set(this.labels);
    let label = 0;
    while (taken.has(label)) label++;
    return this.addCell(label);
  }

  move(node: number, to: number): void {
    const from = this.cellOf[node];
    const members = this.members[from];
    members[members.indexOf(node)] = members[members.length - 1];
    members.pop();
    if (members.length === 0) this.openCells--;
    this.loads[from] -= this.problem.sizes[node];
    this.place(node, to);
  }

  swap(one: number, other: number): void {
    const cell = this.cellOf[one];
    this.move(one, this.cellOf[other]);
    this.move(other, cell);
  }

  /** Whether a move keeps the number of cells within its range. */
  keepsCount(node: number, to: number): boolean {
    const closes = this.members[this.cellOf[node]].length === 1;
    const opens = this.members[to].length === 0;
    if (closes === opens) return !closes;
    return opens ? this.openCells < this.problem.maxCells : this.openCells > this.problem.minCells;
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
    return this.misfit(cell, 0, 0) / this.typicalSize + clashes / 2;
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
    return (after - (this.misfit(from, 0, 0) + this.misfit(to, 0, 0))) / this.typicalSize;
  }

  /** By how much a cell would be too large or too small, with some size and nodes added. */
  private misfit(cell: number, size: number, nodes: number): number {
    if (this.members[cell].length + nodes === 0) return 0;
    const load = this.loads[cell] + size;
    return Math.max(load - this.problem.maxSize, this.problem.minSize - load, 0);
  }

  private addCell(label: number): number {
    this.labels.push(label);
    this.loads.push(0);
    return this.members.push([]) - 1;
  }

  private place(node: number, cell: number): void {
    this.cellOf[node] = cell;
    this.loads[cell] += this.problem.sizes[node];
    if (this.members[cell].push(node) === 1) this.openCells++;
  }
}
