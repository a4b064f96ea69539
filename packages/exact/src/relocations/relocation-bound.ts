import { sum } from "@cell/model/internal";
import { allowForRounding } from "../proof/tolerance.js";
import type { LabelledLayout, Limits } from "./labelled-layout.js";
import { NeededMoves } from "./needed-moves.js";
import { Savings } from "./savings.js";

/** A lower bound under the limits: the cut as it stands, less the best savings that they allow. */
export class RelocationBound {
  readonly needed: NeededMoves;
  readonly savings: Savings;
  /** The node that is best decided next; −1 if none can move. */
  next: number = -1;
  private readonly magnitude: number;
  private readonly worth: Float64Array;
  private readonly candidates: number[] = [];
  private readonly missing: Int32Array;

  constructor(private readonly layout: LabelledLayout) {
    this.needed = new NeededMoves(layout);
    this.savings = new Savings(layout, this.needed);
    this.magnitude = sum(layout.problem.flows.weight);
    this.worth = new Float64Array(layout.problem.nodeCount);
    this.missing = new Int32Array(layout.load.length);
  }

  /** The least cut of any layout that keeps the decisions and the limits; ∞ if there is none. */
  evaluate(limits: Limits): number {
    const { layout, needed, savings, candidates } = this;
    savings.work += 50 + 5 * savings.best.length;
    if (!needed.update(limits)) return Infinity;
    savings.update(limits);
    candidates.length = 0;
    for (let node = 0; node < savings.best.length; node++) {
      if (savings.best[node] > -Infinity) candidates.push(node);
    }
    const money = limits.budget - layout.spent;
    const rate = money < Infinity ? this.savingPerCost(money) : 0;
    let saving = this.mostSaved(0);
    if (rate > 0) saving = Math.min(saving, this.mostSaved(rate) + rate * money);
    return saving > -Infinity ? allowForRounding(savings.cut - saving, this.magnitude) : Infinity;
  }

  /** The dual of the fractional knapsack: the saving per cost at which the money runs out. */
  private savingPerCost(money: number): number {
    const { costs } = this.layout;
    const { best } = this.savings;
    const paid = this.candidates.filter((node) => best[node] > 0 && costs[node] > 0);
    for (const node of paid.sort((a, b) => best[b] / costs[b] - best[a] / costs[a])) {
      money -= costs[node];
      if (money < 0) return best[node] / costs[node];
    }
    return 0;
  }

  /** The sum over the nodes that must move and the best of the rest, each less `rate` times its cost. */
  private mostSaved(rate: number): number {
    const { candidates, worth, missing } = this;
    const { home, costs, count, labelCount, homeless } = this.layout;
    const { leavers, most } = this.needed;
    const { best } = this.savings;
    for (const node of candidates) worth[node] = best[node] - rate * costs[node];
    candidates.sort((one, other) => worth[other] - worth[one]);
    this.savings.work += 20 * candidates.length;
    let due = homeless;
    for (let label = 0; label < labelCount; label++) {
      missing[label] = leavers[label];
      due += leavers[label];
    }
    let spare = most + homeless - due;
    let total = 0;
    this.next = -1;
    for (const node of candidates) {
      if (home[node] < 0 || missing[home[node]]-- > 0) due--;
      else if (worth[node] <= 0 || spare-- <= 0) continue;
      total += worth[node];
      if (this.next < 0) this.next = node;
    }
    // Then only a rule can call for a move, and the smallest cell is the likeliest to break one.
    if (this.next < 0 && candidates.length > 0) {
      this.next = candidates.reduce((a, b) => (count[home[b]] < count[home[a]] ? b : a));
    }
    return due > 0 ? -Infinity : total;
  }
}
