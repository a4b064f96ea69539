import { flowWithin, type Graph, type Members } from "../branching/graph.js";
import type { Proof, Task } from "../proof/proof.js";
import { type Prices, profitOf } from "./prices.js";
import type { Column, CreateProgram, Program } from "./program.js";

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

/** The simplex method's tolerances are absolute, so the whole flow is always scaled to about this. */
const SCALED_FLOW = 2 ** 20;
const NEGLIGIBLE = 1e-7;
/** A limit on covering a row too often. Without one, a box of low prices has no optimum. */
const MOST_OVERLAP = 1;

/**
 * The linear program: take shares of cells, so that each group is covered once and the number of
 * cells is in range. Two slack columns per row confine that row's price to a box. They keep the
 * program feasible, and stop the prices from swinging between extremes.
 */
export class Master {
  cells: Members[] = [];
  private readonly keys: Set<string> = new Set();
  private readonly program: Program;
  private readonly scale: number;
  private readonly slacks: number;

  constructor(
    createProgram: CreateProgram,
    private readonly graph: Graph,
    private readonly proof: Proof,
  ) {
    const { order, minCells, maxCells } = graph;
    const sides = [...new Array<number>(order).fill(1), maxCells];
    const slack = (row: number, sign: 1 | -1, upper: number): Column => {
      return { rows: [row], sign, cost: 0, upper };
    };
    const slacks = [
      ...sides.map((_, row) => slack(row, 1, Infinity)),
      ...sides.map((_, row) => slack(row, -1, MOST_OVERLAP)),
    ];
    this.scale = SCALED_FLOW / (graph.total || proof.cut || 1);
    this.slacks = slacks.length;
    this.program = createProgram(sides, proof);
    // The last of these columns counts the cells that are not used.
    this.program.add([...slacks, slack(order, 1, maxCells - minCells)]);
  }

  /** Confines each price to within `radius` of its value in `centre`. */
  setBox(centre: Prices, radius: number): void {
    const prices = [...centre.ofGroup, centre.ofCell];
    this.program.setCosts([
      ...prices.map((price) => (price - radius) * this.scale),
      ...prices.map((price) => -(price + radius) * this.scale),
    ]);
  }

  /** Adds the cells that are new, and gives their number. */
  add(offered: readonly Members[]): number {
    const { graph, keys } = this;
    const fresh = offered.filter((members) => keys.size < keys.add(members.join()).size);
    this.proof.work += 100 * offered.length + 300 * fresh.length;
    if (fresh.length === 0) return 0;
    this.program.add(
      fresh.map((members) => ({
        rows: [...members, graph.order],
        sign: 1,
        cost: flowWithin(graph, members) * this.scale,
        upper: Infinity,
      })),
    );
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
    this.program.remove(dropped.map((cell) => this.slacks + 1 + cell));
    for (const cell of dropped) this.keys.delete(this.cells[cell].join());
    this.cells = this.cells.filter((_, cell) => profits[cell] >= least);
    this.proof.work += 60 * profits.length;
  }

  /** Null for any end but an optimum, so no bound depends on a status. */
  *solve(): Task<MasterSolution | null> {
    const optimum = yield* this.program.solve();
    if (!optimum) return null;
    const { values } = optimum;
    const duals = optimum.duals.map((dual) => dual / this.scale);
    if (!duals.every(Number.isFinite)) return null;
    const shares: Share[] = [];
    for (const [cell, members] of this.cells.entries()) {
      const amount = values[this.slacks + 1 + cell];
      if (amount > NEGLIGIBLE) shares.push({ members, amount });
    }
    return {
      prices: { ofGroup: duals.slice(0, -1), ofCell: duals[this.graph.order] },
      shares: shares.sort((one, other) => other.amount - one.amount),
      boxed: values.subarray(0, this.slacks).some((slack) => slack > NEGLIGIBLE),
    };
  }

  dispose(): void {
    this.program.dispose?.();
  }
}
