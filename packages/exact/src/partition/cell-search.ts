import { type Graph, type Members, trafficOf } from "../branching/graph.js";
import { PAUSE, type Proof, type Task } from "../proof/proof.js";
import type { Prices } from "./prices.js";
import { type PartialCell, ProfitBound } from "./profit-bound.js";

/** Prices under which no cell profits, and the cells that forced them up. */
export interface Pricing {
  /** Null if the search ran out of work. */
  readonly prices: Prices | null;
  readonly cells: readonly Members[];
}

/** A possible cell, and how far its profit is below 0. */
export interface ListedCell {
  readonly members: Members;
  readonly loss: number;
}

/** Every cell whose loss is under `reach`, by rising loss. */
export interface Listing {
  readonly cells: readonly ListedCell[];
  readonly reach: number;
}

type Visitor = (members: Members, profit: number) => void;

/** A complete depth-first search over the possible cells of a graph. */
export class CellSearch {
  private readonly bound: ProfitBound;
  /** The groups, busiest first. A cell is grown from its busiest, so a busy group weakens few bounds. */
  private readonly leaders: Int32Array;
  private readonly partials: PartialCell[] = [];
  private depth: number = 0;
  private threshold: number = 0;

  constructor(
    private readonly graph: Graph,
    private readonly proof: Proof,
  ) {
    this.bound = new ProfitBound(graph);
    const traffic = trafficOf(graph);
    this.leaders = Int32Array.from(traffic.keys()).sort((a, b) => traffic[b] - traffic[a]);
    proof.work += 20 * graph.order ** 2;
  }

  /**
   * Raises prices until no cell's profit is above `slack`. A higher price lowers profits only, so
   * what was searched before a rise need not be searched again.
   */
  *raisePrices(given: Prices, slack: number, allowance: number): Task<Pricing> {
    const prices = { ofGroup: given.ofGroup.slice(), ofCell: given.ofCell };
    const cells: Members[] = [];
    const ended = yield* this.explore(prices, slack, true, allowance, (members, profit) => {
      cells.push(members);
      this.charge(prices, profit / members.length);
    });
    return { prices: ended ? prices : null, cells };
  }

  /** Lists the cells with a loss under `reach`, or the best of them if there are over `most`. */
  *list(prices: Prices, reach: number, most: number, allowance: number): Task<Listing | null> {
    const cells: ListedCell[] = [];
    const sort = (): unknown => cells.sort((one, other) => one.loss - other.loss);
    const ended = yield* this.explore(prices, -reach, false, allowance, (members, profit) => {
      if (cells.push({ members, loss: -profit }) <= most) return;
      sort();
      this.threshold = -cells[most >> 1].loss;
      cells.length = most >> 1;
    });
    sort();
    return ended ? { cells, reach: -this.threshold } : null;
  }

  /** Visits the cells with a profit above the threshold; false if the allowance ran out. */
  private *explore(
    prices: Prices,
    threshold: number,
    bestOnly: boolean,
    allowance: number,
    visit: Visitor,
  ): Task<boolean> {
    const { leaders, proof } = this;
    const root = this.partialAt(0);
    const deadline = proof.work + allowance;
    this.threshold = threshold;
    root.profit = -prices.ofCell;
    for (let first = leaders.length - 1; first >= 0; first--) {
      root.count = leaders.length - first;
      root.candidates.set(leaders.subarray(first));
      root.gain[leaders[first]] = -prices.ofGroup[leaders[first]];
      this.depth = 0;
      this.grow(root, visit);
      while (this.depth > 0) {
        if (proof.work >= deadline) return false;
        this.advance(Math.min(PAUSE, deadline - proof.work), bestOnly, visit);
        yield;
      }
    }
    return true;
  }

  private advance(work: number, bestOnly: boolean, visit: Visitor): void {
    const { bound, partials } = this;
    bound.work = 0;
    while (this.depth > 0 && bound.work < work) {
      const partial = partials[this.depth];
      if (partial.count > 0 && bound.narrow(partial, this.threshold, bestOnly))
        this.grow(partial, visit);
      else this.depth--;
    }
    this.proof.work += Math.ceil(bound.work);
  }

  private grow(partial: PartialCell, visit: Visitor): void {
    const grown = this.addFirstCandidate(partial);
    if (grown.profit <= this.threshold || grown.load < this.graph.minSize) return;
    this.bound.work += 200;
    visit(this.members(), grown.profit);
  }

  /** Moves the first candidate into a new partial cell. The old one goes on without it. */
  private addFirstCandidate(partial: PartialCell): PartialCell {
    const { order, flow, barred, sizes, maxSize } = this.graph;
    const { candidates, gain } = partial;
    const grown = this.partialAt(++this.depth);
    const newest = candidates[0];
    grown.newest = newest;
    grown.profit = partial.profit + gain[newest];
    grown.load = partial.load + sizes[newest];
    const room = maxSize - grown.load;
    const row = newest * order;
    let count = 0;
    for (let place = 1; place < partial.count; place++) {
      const group = candidates[place];
      candidates[place - 1] = group;
      if (sizes[group] > room || barred[row + group] === 1) continue;
      grown.candidates[count++] = group;
      grown.gain[group] = gain[group] + flow[row + group];
    }
    grown.count = count;
    this.bound.work += partial.count--;
    return grown;
  }

  /** Raises the price of each member of the deepest partial cell. */
  private charge(prices: Prices, rise: number): void {
    for (let depth = 1; depth <= this.depth; depth++) {
      const partial = this.partials[depth];
      prices.ofGroup[partial.newest] += rise;
      partial.profit -= depth * rise;
      for (let above = 0; above < depth; above++) this.partials[above].gain[partial.newest] -= rise;
    }
  }

  private members(): Members {
    const members: number[] = [];
    for (let depth = 1; depth <= this.depth; depth++) members.push(this.partials[depth].newest);
    return members.sort((a, b) => a - b);
  }

  private partialAt(depth: number): PartialCell {
    this.partials[depth] ??= {
      newest: -1,
      profit: 0,
      load: 0,
      count: 0,
      candidates: new Int32Array(this.graph.order),
      gain: new Float64Array(this.graph.order),
    };
    return this.partials[depth];
  }
}
