import { mean } from "../strengths.js";
import type { State } from "./state.js";

/** The factors on a cell's price after a step that leaves it invalid, or valid. */
const RISE = 1.8;
const FALL = 0.94;
/** The same for the limits on relocation, which the walk should pass about half of the time. */
const LIMIT_RISE = 1.2;
const LIMIT_FALL = 0.85;

/**
 * The penalty of each cell for breaking a rule, in flow. A price rises while its cell is invalid and
 * falls as valid moves pass through it, so each settles at the scale of its own cell's flows, and
 * the walk keeps crossing the border between valid and invalid layouts.
 */
export class Penalties {
  /** The penalty for one unit of violation. */
  readonly price: Float64Array;
  /** As of `assess`: the penalty that each cell pays for its size. */
  readonly paid: Float64Array;
  /** As of `assess`: the part of `paid` that losing a node could end, and that gaining one could. */
  readonly excess: Float64Array;
  readonly shortfall: Float64Array;
  /** As of `assess`: the least that one more node would add to a cell's penalty for being too large. */
  readonly entryCost: Float64Array;
  /** As of `assess`: the greatest `shortfall`. */
  mostShortfall: number = 0;
  /** The penalty for passing the limits on relocation by one machine. */
  private limitPrice: number;
  /** The penalty for any machine that moves, which is small enough to decide only ties. */
  private readonly tiePrice: number;
  private readonly state: State;
  private readonly smallestSize: number;
  private readonly lowest: number;
  private readonly highest: number;

  constructor(state: State, strengths: Float64Array) {
    const { sizes, flows } = state.problem;
    const rows = state.cells.length;
    const typical = mean(strengths) || 1;
    this.state = state;
    this.price = new Float64Array(rows).fill(typical / 8);
    this.paid = new Float64Array(rows);
    this.excess = new Float64Array(rows);
    this.shortfall = new Float64Array(rows);
    this.entryCost = new Float64Array(rows);
    this.smallestSize = sizes.reduce((least, size) => Math.min(least, size));
    this.lowest = flows.weight.reduce((least, flow) => Math.min(least, flow), typical) / 16;
    this.highest = typical * 1e12;
    this.limitPrice = typical / 8;
    this.tiePrice = this.lowest / 1024;
  }

  /** What an open cell would pay for its size at some load. */
  penalty(cell: number, load: number): number {
    return this.price[cell] * this.state.sizeViolation(load);
  }

  /** The fall in penalties for "apart" if a node crossed alone. */
  clashSaving(node: number, from: number, to: number): number {
    const { clashesWith, nodeCount } = this.state;
    const ended = this.price[from] * clashesWith[from * nodeCount + node];
    return ended - this.price[to] * clashesWith[to * nodeCount + node];
  }

  /** The penalty for the present relocations. */
  relocationPenalty(): number {
    return this.state.relocations?.cost(this.limitPrice, this.tiePrice) ?? 0;
  }

  /** How much of it a move or a swap would save. */
  relocationSaving(node: number, from: number, to: number, partner: number): number {
    const { state, limitPrice, tiePrice } = this;
    state.work += 4;
    const after = state.relocations?.costAfter(node, from, to, partner, limitPrice, tiePrice) ?? 0;
    return this.relocationPenalty() - after;
  }

  /** Brings the penalties up to date with the state. */
  assess(): void {
    const { cells, loads, members, violation, reach, problem } = this.state;
    let mostShortfall = 0;
    for (let place = 0; place < reach; place++) {
      const cell = cells[place];
      const penalty = violation[cell] > 0 ? this.penalty(cell, loads[cell]) : 0;
      const excess = loads[cell] > problem.maxSize ? penalty : 0;
      const fuller = loads[cell] + this.smallestSize;
      this.paid[cell] = penalty;
      // A cell that loses its only node closes, and so is no longer too small.
      this.excess[cell] = members[cell].length === 1 ? penalty : excess;
      this.shortfall[cell] = penalty - excess;
      this.entryCost[cell] = fuller > problem.maxSize ? this.penalty(cell, fuller) - excess : 0;
      if (penalty - excess > mostShortfall) mostShortfall = penalty - excess;
    }
    this.mostShortfall = mostShortfall;
  }

  /** Adapts the prices after a move between two cells. */
  adapt(from: number, to: number): void {
    const { cells, openCells, violation, invalidCells } = this.state;
    const { price } = this;
    if (violation[from] === 0) price[from] = Math.max(price[from] * FALL, this.lowest);
    if (violation[to] === 0) price[to] = Math.max(price[to] * FALL, this.lowest);
    if (this.state.relocations) {
      const adapted =
        this.limitPrice * (this.state.relocations.excess() > 0 ? LIMIT_RISE : LIMIT_FALL);
      this.limitPrice = Math.min(Math.max(adapted, this.lowest), this.highest);
    }
    if (invalidCells === 0) return;
    for (let place = 0; place < openCells; place++) {
      const cell = cells[place];
      if (violation[cell] > 0) price[cell] = Math.min(price[cell] * RISE, this.highest);
    }
  }
}
