import type { Layout, Problem, Random, SparseMatrix } from "@cell/model";

/** A few neighbouring cells, cut out of a layout as a problem of their own. */
export interface District {
  readonly problem: Problem;
  /** Its layout at present. */
  readonly assignment: Int32Array;
  /** The plant's number for each of its nodes. */
  readonly nodes: readonly number[];
  /** The plant's number for each of its cells. */
  readonly cells: readonly number[];
  /** The work of cutting it out. */
  readonly work: number;
}

/** A valid layout, of which districts can be cut out and put back in a new form. */
export class Districts {
  readonly cellOf: Int32Array;
  private readonly members: number[][];
  private readonly unused: number[] = [];
  /** Each node's number in the district that is being cut out; −1 outside it. */
  private readonly localOf: Int32Array;

  constructor(
    private readonly problem: Problem,
    layout: Layout,
  ) {
    this.cellOf = layout.assignment.slice();
    this.localOf = new Int32Array(problem.nodeCount).fill(-1);
    this.members = Array.from({ length: layout.cellCount }, () => []);
    for (const [node, cell] of this.cellOf.entries()) this.members[cell].push(node);
  }

  /** Grows a district from a random cell, drawing each further cell by its flow to those so far. */
  cutOut(cellCount: number, random: Random): District {
    const cells: number[] = [];
    const nodes: number[] = [];
    const assignment: number[] = [];
    let cell = this.cellOf[random.int(this.cellOf.length)];
    while (cell >= 0) {
      for (const node of this.members[cell]) {
        this.localOf[node] = 0;
        nodes.push(node);
      }
      cell = cells.push(cell) < cellCount ? this.drawNeighbour(nodes, random) : -1;
    }
    nodes.sort((one, other) => one - other);
    for (const [local, node] of nodes.entries()) {
      this.localOf[node] = local;
      assignment.push(cells.indexOf(this.cellOf[node]));
    }
    const problem = this.restrict(nodes, cells.length);
    for (const node of nodes) this.localOf[node] = -1;
    const { start } = this.problem.flows;
    const work = nodes.reduce((sum, node) => sum + 40 + start[node + 1] - start[node], 0);
    return { problem, assignment: Int32Array.from(assignment), nodes, cells, work };
  }

  /** Gives a district, which must be the last one cut out, a new valid layout. */
  putBack({ nodes, cells }: District, layout: Layout): void {
    for (const cell of cells) this.members[cell] = [];
    this.unused.push(...cells);
    const labels = Array.from(
      { length: layout.cellCount },
      () => this.unused.pop() ?? this.members.push([]) - 1,
    );
    for (const [local, node] of nodes.entries()) {
      this.cellOf[node] = labels[layout.assignment[local]];
      this.members[this.cellOf[node]].push(node);
    }
  }

  /** The cell at the far end of a flow that leaves the district, or else of any node; or −1. */
  private drawNeighbour(nodes: readonly number[], random: Random): number {
    const { start, neighbour, weight } = this.problem.flows;
    for (let tries = 0; tries < 8; tries++) {
      const node = nodes[random.int(nodes.length)];
      let leaving = 0;
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        if (this.localOf[neighbour[entry]] < 0) leaving += weight[entry];
      }
      let rest = leaving * random.float();
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        if (this.localOf[neighbour[entry]] >= 0) continue;
        rest -= weight[entry];
        if (rest < 0) return this.cellOf[neighbour[entry]];
      }
    }
    const any = random.int(this.cellOf.length);
    return this.localOf[any] < 0 ? this.cellOf[any] : -1;
  }

  private restrict(nodes: readonly number[], cellCount: number): Problem {
    const { sizes, minSize, maxSize, minCells, maxCells } = this.problem;
    const elsewhere = this.members.length - this.unused.length - cellCount;
    const localSizes = Float64Array.from(nodes, (node) => sizes[node]);
    const size = localSizes.reduce((total, each) => total + each, 0);
    const flows = this.restrictMatrix(this.problem.flows, nodes);
    const most = minSize > 0 ? Math.floor(size / minSize) : Infinity;
    return {
      nodeCount: nodes.length,
      flows,
      sizes: localSizes,
      minSize,
      maxSize,
      minCells: Math.max(1, minCells - elsewhere, Math.min(cellCount, Math.ceil(size / maxSize))),
      maxCells: Math.min(nodes.length, maxCells - elsewhere, Math.max(cellCount, most)),
      apart: this.restrictMatrix(this.problem.apart, nodes),
      pinned: new Int32Array(0),
      totalFlow: flows.weight.reduce((total, flow) => total + flow, 0) / 2,
      sharedFlow: 0,
    };
  }

  private restrictMatrix(matrix: SparseMatrix, nodes: readonly number[]): SparseMatrix {
    const start = new Int32Array(nodes.length + 1);
    const neighbour: number[] = [];
    const weight: number[] = [];
    for (const [local, node] of nodes.entries()) {
      for (let entry = matrix.start[node]; entry < matrix.start[node + 1]; entry++) {
        const other = this.localOf[matrix.neighbour[entry]];
        if (other < 0) continue;
        neighbour.push(other);
        weight.push(matrix.weight[entry]);
      }
      start[local + 1] = neighbour.length;
    }
    return { start, neighbour: new Int32Array(neighbour), weight: new Float64Array(weight) };
  }
}
