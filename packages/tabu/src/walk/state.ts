import type { Problem } from "@cell/model";
import { sum } from "@cell/model/internal";
import { Partition } from "@cell/repair/internal";

/**
 * An assignment, valid or not, with the sums that price any move without a recount. Its tables
 * have a row per cell and a column per node, so it is for a few hundred nodes at most.
 */
export class State extends Partition {
  readonly nodeCount: number;
  /** The flow between each cell and each node. */
  readonly flowTo: Float64Array;
  /** An upper bound on each node's flow to any one cell but its own. Readers may tighten it. */
  readonly mostFlowOut: Float64Array;
  /** How many nodes of each cell each node must be apart from. */
  readonly clashesWith: Int32Array;
  /** The pairs in each cell that must be apart. */
  readonly clashes: Int32Array;
  /** How far each cell is from keeping the rules, in nodes of average size; 0 if it keeps them. */
  readonly violation: Float64Array;
  /** Every cell, the open ones first. */
  readonly cells: Int32Array;
  /** The number of cells that break a rule. */
  invalidCells: number = 0;
  /** The flow between cells. */
  cut: number = 0;
  private readonly placeOfCell: Int32Array;
  private readonly minSize: number;
  private readonly maxSize: number;
  private readonly nodesPerSize: number;

  /** Starts from `assignment`, whose cells are numbered from 0, or by their labels. */
  constructor(problem: Problem, assignment: Int32Array) {
    const { nodeCount, sizes } = problem;
    const rows = problem.maxCells + (problem.today?.cellCount ?? 0);
    super(problem, rows);
    this.nodeCount = nodeCount;
    this.minSize = problem.minSize;
    this.maxSize = problem.maxSize;
    this.nodesPerSize = nodeCount / (sum(sizes) || 1);
    this.flowTo = new Float64Array(rows * nodeCount);
    this.mostFlowOut = new Float64Array(nodeCount).fill(Infinity);
    this.clashesWith = new Int32Array(rows * nodeCount);
    this.clashes = new Int32Array(rows);
    this.violation = new Float64Array(rows);
    this.cells = new Int32Array(rows).map((_, cell) => cell);
    this.placeOfCell = this.cells.slice();

    this.cellOf.fill(-1);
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
    return Math.min(this.openCells + 1, this.problem.maxCells);
  }

  /** The part of `violation` that an open cell of this load owes to its size. */
  sizeViolation(load: number): number {
    if (load > this.maxSize) return (load - this.maxSize) * this.nodesPerSize;
    return load < this.minSize ? (this.minSize - load) * this.nodesPerSize : 0;
  }

  /** Puts a node in another cell, which opens and closes cells as needed. */
  move(node: number, to: number): void {
    const { flowTo, mostFlowOut, cellOf } = this;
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
      if (joined > mostFlowOut[other] && cellOf[other] !== to) mostFlowOut[other] = joined;
    }
    mostFlowOut[node] = Infinity;
    this.work += 8 + end - start[node];
    this.leave(node);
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

  private putCell(cell: number, place: number): void {
    const other = this.cells[place];
    this.cells[this.placeOfCell[cell]] = other;
    this.placeOfCell[other] = this.placeOfCell[cell];
    this.cells[place] = cell;
    this.placeOfCell[cell] = place;
  }

  /** Updates a cell that a node has entered (`sign` 1) or left (−1). */
  private count(node: number, cell: number, sign: number): void {
    const { start, neighbour } = this.problem.apart;
    const row = cell * this.nodeCount;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      this.clashesWith[row + neighbour[entry]] += sign;
      if (this.cellOf[neighbour[entry]] === cell) this.clashes[cell] += sign;
    }
    const count = this.members[cell].length;
    if (count === 0) this.putCell(cell, this.openCells);
    else if (count === 1 && sign > 0) this.putCell(cell, this.openCells - 1);

    const violation = count === 0 ? 0 : this.sizeViolation(this.loads[cell]) + this.clashes[cell];
    this.invalidCells += (violation > 0 ? 1 : 0) - (this.violation[cell] > 0 ? 1 : 0);
    this.violation[cell] = violation;
  }
}
