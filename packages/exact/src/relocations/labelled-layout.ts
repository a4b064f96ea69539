import type { Problem, SparseMatrix, Today } from "@cell/model";
import { leaving } from "@cell/model/internal";

/** What a layout may change. A search for a lighter layout tightens these. */
export interface Limits {
  readonly relocate: number;
  readonly budget: number;
  readonly maxCells: number;
}

/**
 * Today's layout with some nodes decided: each of those has moved to a label, or stays for good.
 * An undecided node stands in its home, the one cell that its machines are in today. One whose
 * machines are in no cell, or in several, has no home, and stands nowhere until it is decided.
 */
export class LabelledLayout {
  /** Today's labels, and the new ones in use. */
  labelCount: number;
  /** The least that any layout with these decisions moves and spends. */
  moved: number = 0;
  spent: number = 0;
  /** The number of undecided nodes without a home. */
  homeless: number = 0;
  /** For each node: its home or −1, where it stands, and whether that is decided. */
  readonly home: Int32Array;
  readonly label: Int32Array;
  readonly decided: Uint8Array;
  /** For each node with a home: the machines that leaving it moves, and their cost. */
  readonly machines: Float64Array;
  readonly costs: Float64Array;
  /** For each label: the size and number of the nodes that stand there, and of the decided ones. */
  readonly load: Float64Array;
  readonly count: Int32Array;
  readonly decidedLoad: Float64Array;
  readonly decidedCount: Int32Array;

  constructor(
    readonly problem: Problem,
    private readonly today: Today,
  ) {
    const { nodeCount, sizes } = problem;
    const { start, neighbour } = today.machines;
    const labels = today.cellCount + nodeCount + 1;
    this.labelCount = today.cellCount;
    this.home = new Int32Array(nodeCount).map((_, node) =>
      start[node + 1] - start[node] === 1 ? neighbour[start[node]] : -1,
    );
    const whole = (matrix: SparseMatrix): Float64Array =>
      sizes.map((_, node) => (this.home[node] < 0 ? 0 : leaving(matrix, node, -1)));
    this.machines = whole(today.machines);
    this.costs = whole(today.costs);
    this.label = new Int32Array(nodeCount);
    this.decided = new Uint8Array(nodeCount);
    this.load = new Float64Array(labels);
    this.count = new Int32Array(labels);
    this.decidedLoad = new Float64Array(labels);
    this.decidedCount = new Int32Array(labels);
    for (let node = 0; node < nodeCount; node++) {
      this.stand(node, this.home[node], 0, 1);
      if (today.pins[node] >= 0) this.decide(node, today.pins[node]);
    }
  }

  /** Whether a node may have a label, beside the nodes that are decided. */
  admits(node: number, label: number): boolean {
    const { sizes, maxSize, apart } = this.problem;
    for (let entry = apart.start[node]; entry < apart.start[node + 1]; entry++) {
      const other = apart.neighbour[entry];
      if (this.decided[other] === 1 && this.label[other] === label) return false;
    }
    return this.decidedLoad[label] + sizes[node] <= maxSize;
  }

  /** The label `labelCount` opens a new cell. */
  decide(node: number, label: number): void {
    if (label === this.labelCount) this.labelCount++;
    this.stand(node, this.home[node], 0, -1);
    this.stand(node, label, 1, 1);
  }

  /** Takes back the latest decision, which was that of `node`. */
  undo(node: number): void {
    const label = this.label[node];
    this.stand(node, label, 1, -1);
    this.stand(node, this.home[node], 0, 1);
    if (label >= this.today.cellCount && this.count[label] === 0) this.labelCount--;
  }

  /** Adds a node to the sums, or takes it out of them. They are all exact. */
  private stand(node: number, label: number, decided: 0 | 1, sign: 1 | -1): void {
    const { machines, costs } = this.today;
    const size = sign * this.problem.sizes[node];
    this.label[node] = label;
    this.decided[node] = decided;
    this.moved +=
      sign * (label < 0 ? leastLeaving(machines, node) : leaving(machines, node, label));
    this.spent += sign * (label < 0 ? leastLeaving(costs, node) : leaving(costs, node, label));
    if (label < 0) {
      this.homeless += sign;
      return;
    }
    this.load[label] += size;
    this.count[label] += sign;
    this.decidedLoad[label] += decided * size;
    this.decidedCount[label] += decided * sign;
  }
}

function leastLeaving(matrix: SparseMatrix, node: number): number {
  const row = matrix.weight.subarray(matrix.start[node], matrix.start[node + 1]);
  return leaving(matrix, node, -1) - Math.max(0, ...row);
}
