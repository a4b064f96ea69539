import type { Ledger } from "./ledger.js";
import { mean } from "./strengths.js";

const RISE = 1.8;
const FALL = 0.94;

/**
 * What each cell is fined for breaking a rule, in flow. A price rises while its cell is invalid and
 * falls as valid moves pass through it, so each settles at the scale of its own cell's flows, and
 * the walk keeps crossing the border between valid and invalid layouts.
 */
export class Prices {
  /** The fine for one unit of breach. */
  readonly price: Float64Array;
  /** As of `assess`: the fine that each cell pays for its size. */
  readonly paid: Float64Array;
  /** As of `assess`: the part of `paid` that losing a node could end, and that gaining one could. */
  readonly excess: Float64Array;
  readonly shortfall: Float64Array;
  /** As of `assess`: the least that one more node would add to a cell's fine for being too large. */
  readonly toll: Float64Array;
  /** As of `assess`: the greatest `shortfall`. */
  mostShortfall: number = 0;
  private readonly ledger: Ledger;
  private readonly smallestSize: number;
  private readonly lowest: number;
  private readonly highest: number;

  constructor(ledger: Ledger, strengths: Float64Array) {
    const { maxCells, sizes, flows } = ledger.problem;
    const typical = mean(strengths) || 1;
    this.ledger = ledger;
    this.price = new Float64Array(maxCells).fill(typical / 8);
    this.paid = new Float64Array(maxCells);
    this.excess = new Float64Array(maxCells);
    this.shortfall = new Float64Array(maxCells);
    this.toll = new Float64Array(maxCells);
    this.smallestSize = sizes.reduce((least, size) => Math.min(least, size));
    this.lowest = flows.weight.reduce((least, flow) => Math.min(least, flow), typical) / 16;
    this.highest = typical * 1e12;
  }

  /** What an open cell would pay for its size at some load. */
  fine(cell: number, load: number): number {
    return this.price[cell] * this.ledger.sizeBreach(load);
  }

  /** The fall in fines for "apart" if a node crossed alone. */
  clashSaving(node: number, from: number, to: number): number {
    const { clashesWith, nodeCount } = this.ledger;
    const ended = this.price[from] * clashesWith[from * nodeCount + node];
    return ended - this.price[to] * clashesWith[to * nodeCount + node];
  }

  /** Brings the fines up to date with the ledger. */
  assess(): void {
    const { cells, load, headcount, breach, reach, problem } = this.ledger;
    let mostShortfall = 0;
    for (let place = 0; place < reach; place++) {
      const cell = cells[place];
      const fine = breach[cell] > 0 ? this.fine(cell, load[cell]) : 0;
      const excess = load[cell] > problem.maxSize ? fine : 0;
      const fuller = load[cell] + this.smallestSize;
      this.paid[cell] = fine;
      // A cell that loses its only node closes, and so is no longer too small.
      this.excess[cell] = headcount[cell] === 1 ? fine : excess;
      this.shortfall[cell] = fine - excess;
      this.toll[cell] = fuller > problem.maxSize ? this.fine(cell, fuller) - excess : 0;
      if (fine - excess > mostShortfall) mostShortfall = fine - excess;
    }
    this.mostShortfall = mostShortfall;
  }

  /** Adapts the prices after a move between two cells. */
  adapt(from: number, to: number): void {
    const { cells, cellCount, breach, broken } = this.ledger;
    const { price } = this;
    if (breach[from] === 0) price[from] = Math.max(price[from] * FALL, this.lowest);
    if (breach[to] === 0) price[to] = Math.max(price[to] * FALL, this.lowest);
    if (broken === 0) return;
    for (let place = 0; place < cellCount; place++) {
      const cell = cells[place];
      if (breach[cell] > 0) price[cell] = Math.min(price[cell] * RISE, this.highest);
    }
  }
}
