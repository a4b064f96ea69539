import type { Today } from "@cell/model";
import { leaving, sum } from "@cell/model/internal";

/** Under a budget, a machine that moves weighs this much beside a mean relocation cost of 1. */
const WEIGHT_OF_COUNT = 1 / 16;

/** Counts what an assignment of labels moves and spends, and prices changes to it. */
export class Relocations {
  moved = 0;
  spent = 0;
  /** Each node's label of least weight; −1 where all are alike, as for a node with no cell today. */
  readonly home: Int32Array;
  /** The limit `relocate`, made finite so that a pinned node under another label always passes it. */
  readonly mostMoved: number;
  private readonly meanCost: number;
  private readonly countWeight: number;

  constructor(
    readonly today: Today,
    nodeCount: number,
  ) {
    const { start, neighbour, weight } = today.machines;
    this.mostMoved = Math.min(today.relocate, sum(weight));
    this.meanCost = sum(today.costs.weight) / today.costs.weight.length || 1;
    this.countWeight = today.costs.weight.length > 0 ? WEIGHT_OF_COUNT : 1;
    this.home = today.pins.slice(0, nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        const label = neighbour[entry];
        if (this.weight(node, label) < this.weight(node, this.home[node])) this.home[node] = label;
      }
    }
  }

  /** The machines of a node that move if it has this label. */
  movedBy(node: number, label: number): number {
    const { machines, pins } = this.today;
    const unpinned = pins[node] >= 0 && pins[node] !== label;
    return leaving(machines, node, label) + (unpinned ? this.mostMoved + 1 : 0);
  }

  /** What moving those machines costs. */
  spentBy(node: number, label: number): number {
    return leaving(this.today.costs, node, label);
  }

  /** Both of these in one number, which guides a search: about 1 for a machine that moves. */
  weight(node: number, label: number): number {
    return this.weigh(this.movedBy(node, label), this.spentBy(node, label));
  }

  /** The weight of some machines moved and some money spent. */
  weigh(moved: number, spent: number): number {
    return moved * this.countWeight + spent / this.meanCost;
  }

  /** How far some totals pass the limits, in machines of mean cost; 0 if they keep them. */
  excess(moved: number = this.moved, spent: number = this.spent): number {
    const over = spent - this.today.budget;
    // The constant keeps a small overspend from looking nearly free.
    return Math.max(0, moved - this.mostMoved) + (over > 0 ? 0.25 + over / this.meanCost : 0);
  }

  /**
   * `price` times the excess plus `tiePrice` times the weight, once `node` has gone from one label
   * to another and `partner`, unless it is −1, the other way.
   */
  costAfter(
    node: number,
    from: number,
    to: number,
    partner: number,
    price = 1,
    tiePrice = 0,
  ): number {
    let moved = this.moved + this.movedBy(node, to) - this.movedBy(node, from);
    let spent = this.spent + this.spentBy(node, to) - this.spentBy(node, from);
    if (partner >= 0) {
      moved += this.movedBy(partner, from) - this.movedBy(partner, to);
      spent += this.spentBy(partner, from) - this.spentBy(partner, to);
    }
    return price * this.excess(moved, spent) + tiePrice * this.weigh(moved, spent);
  }

  /** The same for the present labels. */
  cost(price: number, tiePrice: number): number {
    return price * this.excess() + tiePrice * this.weigh(this.moved, this.spent);
  }

  /** Adds a node under a label to the totals (`sign` 1), or takes it off them (−1). */
  count(node: number, label: number, sign: number): void {
    this.moved += sign * this.movedBy(node, label);
    this.spent += sign * this.spentBy(node, label);
  }
}
