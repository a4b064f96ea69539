import type { Highs, Model } from "highs";
import { flowWithin, type Graph, type Members } from "../branching/graph.js";
import type { Proof, Task } from "../proof/proof.js";
import { type Prices, profitOf } from "./prices.js";

/** A cell's part in a fractional layout. */
export interface Share {
  readonly members: Members;
  readonly amount: number;
}

/** An optimum of the program over the cells that it has so far. */
export interface MasterSolution {
  readonly prices: Prices;
  /** The cells in use, the largest share first. */
  readonly shares: readonly Share[];
  /** Whether some price is held back by its box. */
  readonly boxed: boolean;
}

/** HiGHS's tolerances are absolute, so the whole flow is always scaled to about this. */
const SCALED_FLOW = 2 ** 20;
const NEGLIGIBLE = 1e-7;
const WORK_PER_CALL = 1e7;
const MOST_CALLS = 200;
/** A limit on covering a row too often. Without one, a box of low prices has no optimum. */
const MOST_OVERLAP = 1;
const PRIMAL_SIMPLEX = 4;

/**
 * The linear program: take shares of cells, so that each group is covered once and the number of
 * cells is in range. Two slack columns per row confine that row's price to a box. They keep the
 * program feasible, and stop the prices from swinging between extremes.
 */
export class Master {
  cells: Members[] = [];
  private readonly keys: Set<string> = new Set();
  private readonly model: Model;
  private readonly scale: number;
  private readonly slacks: number;

  constructor(
    private readonly highs: Highs,
    private readonly graph: Graph,
    private readonly proof: Proof,
  ) {
    const rows = graph.order + 1;
    this.scale = SCALED_FLOW / (graph.total || proof.cut);
    this.slacks = 2 * rows;
    const ones = new Array<number>(graph.order).fill(1);
    const slacks = Array.from({ length: this.slacks }, (_, slack) => slack);
    this.model = highs.createModel({
      numRows: rows,
      numCols: this.slacks,
      sense: highs.constants.objectiveSense.maximize,
      rowLower: [...ones, graph.minCells],
      rowUpper: [...ones, graph.maxCells],
      colCost: new Float64Array(this.slacks),
      colLower: new Float64Array(this.slacks),
      colUpper: slacks.map((slack) => (slack & 1 ? MOST_OVERLAP : highs.infinity)),
      matrix: {
        format: "csc",
        numRows: rows,
        numCols: this.slacks,
        starts: [...slacks, this.slacks],
        indices: slacks.map((slack) => slack >> 1),
        values: slacks.map((slack) => (slack & 1 ? -1 : 1)),
      },
    });
    this.model.options.set({
      output_flag: false,
      presolve: "off",
      solver: "simplex",
      simplex_strategy: PRIMAL_SIMPLEX,
      simplex_scale_strategy: 0,
    });
  }

  /** Confines each price to within `radius` of its value in `centre`. */
  setBox(centre: Prices, radius: number): void {
    const costs = [...centre.ofGroup, centre.ofCell].flatMap((price) => [
      (price - radius) * this.scale,
      -(price + radius) * this.scale,
    ]);
    this.model.changeColsCost({ kind: "range", from: 0, to: this.slacks - 1 }, costs);
  }

  /** Adds the cells that are new, and gives their number. */
  add(offered: readonly Members[]): number {
    const { graph, keys } = this;
    const fresh = offered.filter((members) => keys.size < keys.add(members.join()).size);
    this.proof.work += 100 * offered.length + 300 * fresh.length;
    if (fresh.length === 0) return 0;
    const starts = [0];
    const indices: number[] = [];
    for (const members of fresh) starts.push(indices.push(...members, graph.order));
    this.model.addCols({
      cost: Float64Array.from(fresh, (members) => flowWithin(graph, members) * this.scale),
      lower: new Float64Array(fresh.length),
      upper: new Float64Array(fresh.length).fill(this.highs.infinity),
      matrix: {
        format: "csc",
        numRows: graph.order + 1,
        numCols: fresh.length,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: new Float64Array(indices.length).fill(1),
      },
    });
    this.cells = this.cells.concat(fresh);
    return fresh.length;
  }

  /** Keeps about the `most` cells that profit best, as each one slows every iteration. */
  trim(prices: Prices, most: number): void {
    if (this.cells.length <= most) return;
    const profits = Float64Array.from(this.cells, (cell) => profitOf(this.graph, prices, cell));
    const least = Math.min(profits.toSorted()[profits.length - most], -1e-3 / this.scale);
    const dropped = [...profits.keys()].filter((cell) => profits[cell] < least);
    if (dropped.length === 0) return;
    this.model.deleteCols({ kind: "set", indices: dropped.map((cell) => cell + this.slacks) });
    for (const cell of dropped) this.keys.delete(this.cells[cell].join());
    this.cells = this.cells.filter((_, cell) => profits[cell] >= least);
    this.proof.work += 60 * profits.length;
  }

  /** Solves in short calls. Null for any end but an optimum, so no bound depends on a status. */
  *solve(): Task<MasterSolution | null> {
    const { optimal, iterationLimit } = this.highs.constants.modelStatus;
    const entries = this.cells.reduce((count, cell) => count + cell.length + 1, this.slacks);
    const perIteration = 500 + entries * 0.6 + this.graph.order ** 2 * 0.12;
    this.model.options.set("simplex_iteration_limit", Math.ceil(WORK_PER_CALL / perIteration));
    for (let call = 0; call < MOST_CALLS; call++) {
      const { status } = this.model.raw.run();
      if (status === this.highs.constants.status.error) return null;
      const iterations = Number(this.model.info.get("simplex_iteration_count"));
      this.proof.work += Math.ceil(3e4 + 10 * entries + Math.max(0, iterations) * perIteration);
      yield;
      const outcome = this.model.getModelStatus();
      if (outcome !== iterationLimit) return outcome === optimal ? this.solution() : null;
    }
    return null;
  }

  private solution(): MasterSolution | null {
    const { colValue, rowDual } = this.model.getSolution();
    const duals = rowDual.map((dual) => dual / this.scale);
    if (!duals.every(Number.isFinite)) return null;
    const shares: Share[] = [];
    for (const [cell, members] of this.cells.entries()) {
      const amount = colValue[this.slacks + cell];
      if (amount > NEGLIGIBLE) shares.push({ members, amount });
    }
    return {
      prices: { ofGroup: duals.slice(0, -1), ofCell: duals[this.graph.order] },
      shares: shares.sort((one, other) => other.amount - one.amount),
      boxed: colValue.subarray(0, this.slacks).some((slack) => slack > NEGLIGIBLE),
    };
  }

  /** Frees HiGHS's memory, which the garbage collector does not see. */
  dispose(): void {
    this.model.dispose();
  }
}
