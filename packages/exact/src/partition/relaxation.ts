import type { Graph, Members } from "../branching/graph.js";
import type { Proof, Task } from "../proof/proof.js";
import { TOLERANCE } from "../proof/tolerance.js";
import type { CellSearch } from "./cell-search.js";
import { LocalCellSearch } from "./local-cell-search.js";
import { Master, type MasterSolution, type Share } from "./master.js";
import { boundAt, type Prices, profitOf } from "./prices.js";
import type { CreateProgram } from "./program.js";

/** Cells and prices to start from, such as those of the parent branch. */
export interface WarmStart {
  readonly cells: readonly Members[];
  readonly prices: Prices;
}

/** The end of column generation. */
export interface Relaxed extends WarmStart {
  /** The lower bound that `prices` prove; −∞ if they prove none. */
  readonly lowerBound: number;
  /** The greatest profit that a cell can have at `prices`. */
  readonly slack: number;
  readonly shares: readonly Share[];
}

/** How far a price may move at first, as a share of the flow per group. */
const FIRST_RADIUS = 0.03;
const GROWTH = 2;
/** With fewer new cells per group than this, a box that holds prices back is moved and widened. */
const FEW_CELLS = 0.1;
const CELLS_PER_GROUP = 5;
/** Beyond this many times the flow, rounding the prices would lose the flows. */
const WIDEST_RADIUS = 64;
/** The work after which a branch that has not converged proves a lower bound all the same. */
const FIRST_INTERIM = 1.5e7;
const MARKUPS = [0.2, 0.1, 0.05, 0.025, 0.01, 0];

/** Column generation for one branch: the linear program and the search for cells, in turn. */
export class Relaxation {
  private readonly local: LocalCellSearch;
  private readonly slack: number;
  private lowerBound: number = -Infinity;
  private prices: Prices;
  private shares: readonly Share[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly search: CellSearch,
    private readonly proof: Proof,
    private readonly start: WarmStart,
    private readonly onBound: (lowerBound: number) => void,
  ) {
    this.local = new LocalCellSearch(graph, proof);
    this.prices = start.prices;
    this.slack = Math.max(proof.grain * 1e-4, (proof.cut * TOLERANCE) / 4) / graph.maxCells;
  }

  /** Runs until no cell profits, the lower bound rules the branch out, or the program fails. */
  *solve(createProgram: CreateProgram): Task<Relaxed> {
    const master = new Master(createProgram, this.graph, this.proof);
    try {
      yield* this.generateCells(master);
      const { lowerBound, slack, prices, shares } = this;
      return { lowerBound, slack, prices, shares, cells: master.cells };
    } finally {
      master.dispose();
    }
  }

  private *generateCells(master: Master): Task {
    const { graph, proof } = this;
    const began = proof.work;
    const flow = graph.total || proof.cut;
    let radius = (FIRST_RADIUS * flow) / graph.order;
    let interim = FIRST_INTERIM;
    let rounds = 0;
    master.add(this.start.cells);
    master.setBox(this.prices, radius);
    while (this.lowerBound < proof.cutoff) {
      const solution = yield* master.solve();
      if (!solution) return;
      const { prices, boxed } = solution;
      this.shares = solution.shares;
      // Trimming can undo an earlier round, so it must stop for the loop to be sure to end.
      if (++rounds < 1000 && master.cells.length > 1.5 * CELLS_PER_GROUP * graph.order) {
        master.trim(prices, CELLS_PER_GROUP * graph.order);
      }
      if (proof.work - began > interim) {
        master.add(yield* this.proveInterim(prices, interim / 2));
        interim = 1.6 * (proof.work - began);
      }
      const added = master.add(yield* this.searchLocally(solution));
      if (added > (boxed ? graph.order * FEW_CELLS : 0)) continue;
      if (!boxed || boundAt(graph, prices, this.slack) >= proof.cutoff) {
        const found = yield* this.prove(prices, Infinity);
        if (master.add(found ?? []) > 0) continue;
      }
      if (!boxed || radius > WIDEST_RADIUS * proof.cut) return;
      radius *= GROWTH;
      master.setBox(prices, radius);
    }
  }

  /** The profitable cells that local search finds from each group and each cell in use. */
  private *searchLocally({ prices, shares }: MasterSolution): Task<Members[]> {
    const { graph, slack } = this;
    const seeds = [...shares.map(({ members }) => members), ...graph.nodesOf.map((_, at) => [at])];
    const found: Members[] = [];
    for (const seed of seeds) {
      const cell = this.local.from(seed, prices, slack);
      if (cell && profitOf(graph, prices, cell) > slack) found.push(cell);
      yield;
    }
    return found;
  }

  /** A complete search, which gives a lower bound. Null if the allowance ran out. */
  private *prove(given: Prices, allowance: number): Task<readonly Members[] | null> {
    const { prices, cells } = yield* this.search.raisePrices(given, this.slack, allowance);
    if (!prices) return null;
    const lowerBound = boundAt(this.graph, prices, this.slack);
    if (lowerBound > this.lowerBound) {
      this.lowerBound = lowerBound;
      this.prices = prices;
      this.onBound(lowerBound);
    }
    return cells;
  }

  /** A lower bound for a run that may be stopped soon. Marked-up prices are far quicker to prove. */
  private *proveInterim(prices: Prices, allowance: number): Task<readonly Members[]> {
    const deadline = this.proof.work + allowance;
    let found: readonly Members[] = [];
    for (const markup of MARKUPS) {
      const ofGroup = prices.ofGroup.map((price) => price + markup * Math.abs(price));
      const marked = { ofGroup, ofCell: prices.ofCell };
      if (
        boundAt(this.graph, marked, this.slack) <= Math.max(this.lowerBound, this.proof.lowerBound)
      )
        continue;
      const cells = yield* this.prove(marked, deadline - this.proof.work);
      if (!cells) break;
      found = cells;
    }
    return found;
  }
}
