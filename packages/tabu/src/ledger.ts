import type { Problem } from "@cell/model";

/**
 * An assignment, valid or not, with the sums that price any move without a recount. Its tables
 * have a row per cell and a column per node, so it is for a few hundred nodes at most.
 */
export class Ledger {
  readonly problem: Problem;
  readonly nodeCount: number;
  readonly cellOf: Int32Array;
  /** The flow between each cell and each node. */
  readonly flowTo: Float64Array;
  /** For each node, a ceiling on its flow to any one cell but its own. Readers may tighten it. */
  readonly flowAbroad: Float64Array;
  /** How many nodes of each cell each node must be apart from. */
  readonly clashesWith: Int32Array;
  /** Each cell's nodes, in the first `headcount` places of its row. */
  readonly members: Int32Array;
  readonly headcount: Int32Array;
  readonly load: Float64Array;
  /** The pairs in each cell that must be apart. */
  readonly clashes: Int32Array;
  /** How far each cell is from keeping the rules, in nodes of average size; 0 if it keeps them. */
  readonly breach: Float64Array;
  /** Every cell, the `cellCount` open ones first. */
  readonly cells: Int32Array;
  cellCount: number = 0;
  /** The number of cells that break a rule. */
  broken: number = 0;
  /** The flow between cells. */
  cut: number = 0;
  /** Passes of inner loops so far, by the ledger and by whatever reads it. */
  work: number = 0;
  private readonly placeOfNode: Int32Array;
  private readonly placeOfCell: Int32Array;
  private readonly minSize: number;
  private readonly maxSize: number;
  private readonly nodesPerSize: number;

  /** Starts from `assignment`, whose cells are numbered below the problem's `maxCells`. */
  constructor(problem: Problem, assignment: Int32Array) {
    const { nodeCount, maxCells, sizes } = problem;
    this.problem = problem;
    this.nodeCount = nodeCount;
    this.minSize = problem.minSize;
    this.maxSize = problem.maxSize;
    this.nodesPerSize = nodeCount / (sizes.reduce((total, size) => total + size, 0) || 1);
    this.cellOf = new Int32Array(nodeCount);
    this.placeOfNode = new Int32Array(nodeCount);
    this.flowTo = new Float64Array(maxCells * nodeCount);
    this.flowAbroad = new Float64Array(nodeCount).fill(Infinity);
    this.clashesWith = new Int32Array(maxCells * nodeCount);
    this.members = new Int32Array(maxCells * nodeCount);
    this.headcount = new Int32Array(maxCells);
    this.load = new Float64Array(maxCells);
    this.clashes = new Int32Array(maxCells);
    this.breach = new Float64Array(maxCells);
    this.cells = new Int32Array(maxCells).map((_, cell) => cell);
    this.placeOfCell = this.cells.slice();

    const { start, neighbour, weight } = problem.flows;
    for (let node = 0; node < nodeCount; node++) {
      this.enter(node, assignment[node]);
      this.count(node, assignment[node], 1);
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        const other = neighbour[entry];
        this.flowTo[assignment[node] * nodeCount + other] += weight[entry];
        if (other < node && assignment[other] !== assignment[node]) this.cut += weight[entry];
      }
    }
    this.work += 2 * neighbour.length;
  }

  /** How many of `cells` a node can go to: the open ones, and one empty one if there may be more. */
  get reach(): number {
    return Math.min(this.cellCount + 1, this.cells.length);
  }

  /** The part of `breach` that an open cell of this load owes to its size. */
  sizeBreach(load: number): number {
    if (load > this.maxSize) return (load - this.maxSize) * this.nodesPerSize;
    return load < this.minSize ? (this.minSize - load) * this.nodesPerSize : 0;
  }

  /** Puts a node in another cell, which opens and closes cells as needed. */
  move(node: number, to: number): void {
    const { flowTo, flowAbroad, cellOf } = this;
    const { start, neighbour, weight } = this.problem.flows;
    const from = this.cellOf[node];
    const fromRow = from * this.nodeCount;
    const toRow = to * this.nodeCount;
    this.cut += flowTo[fromRow + node] - flowTo[toRow + node];
    const end = start[node + 1];
    for (let entry = start[node]; entry < end; entry++) {
      const other = neighbour[entry];
      const flow = weight[entry];
      flowTo[fromRow + other] -= flow;
      const joined = flowTo[toRow + other] + flow;
      flowTo[toRow + other] = joined;
      if (joined > flowAbroad[other] && cellOf[other] !== to) flowAbroad[other] = joined;
    }
    flowAbroad[node] = Infinity;
    this.work += 8 + end - start[node];
    this.leave(node, from);
    this.count(node, from, -1);
    this.enter(node, to);
    this.count(node, to, 1);
  }

  /** Goes to another assignment, at the cost of the nodes that differ. */
  moveAll(assignment: Int32Array): void {
    for (let node = 0; node < this.nodeCount; node++) {
      if (this.cellOf[node] !== assignment[node]) this.move(node, assignment[node]);
    }
  }

  private enter(node: number, cell: number): void {
    const place = this.headcount[cell]++;
    this.cellOf[node] = cell;
    this.members[cell * this.nodeCount + place] = node;
    this.placeOfNode[node] = place;
    if (place === 0) this.putCell(cell, this.cellCount++);
  }

  private leave(node: number, cell: number): void {
    const row = cell * this.nodeCount;
    const last = this.members[row + --this.headcount[cell]];
    this.members[row + this.placeOfNode[node]] = last;
    this.placeOfNode[last] = this.placeOfNode[node];
    if (this.headcount[cell] === 0) this.putCell(cell, --this.cellCount);
  }

  private putCell(cell: number, place: number): void {
    const other = this.cells[place];
    this.cells[this.placeOfCell[cell]] = other;
    this.placeOfCell[other] = this.placeOfCell[cell];
    this.cells[place] = cell;
    this.placeOfCell[cell] = place;
  }

  /** Adds a node to a cell's load and clashes (`sign` 1), or takes it off them (−1). */
  private count(node: number, cell: number, sign: number): void {
    const { start, neighbour } = this.problem.apart;
    const row = cell * this.nodeCount;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      this.clashesWith[row + neighbour[entry]] += sign;
    }
    if (sign > 0) this.clashes[cell] += this.clashesWith[row + node];
    else this.clashes[cell] -= this.clashesWith[row + node];
    this.load[cell] += sign * this.problem.sizes[node];

    const breach =
      this.headcount[cell] === 0 ? 0 : this.sizeBreach(this.load[cell]) + this.clashes[cell];
    this.broken += (breach > 0 ? 1 : 0) - (this.breach[cell] > 0 ? 1 : 0);
    this.breach[cell] = breach;
  }
}
