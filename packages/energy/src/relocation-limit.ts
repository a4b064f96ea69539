import { buildSparse, forEachEntry, type Problem, type SparseMatrix } from "@cell/model";
import { leaving, sum } from "@cell/model/internal";
import { relocationTerm } from "./relocation-term.js";
import type { Scales } from "./scales.js";
import type { Term, WeightedTerm } from "./term.js";

/** The least weight, as a share of the smallest flow. It keeps a machine in place on a tie. */
const TIE = 1e-3;
/** A move is penalised once it would pass the limit by this share of a typical move. */
const SLACK = 0.25;
/** Any stricter, the penalty would also act on activations that are merely not quite 0 or 1. */
const STRICTEST = 8;
/** No node counts for more than so many times the limit. A higher cost would only add rounding. */
const UNAFFORDABLE = 2;

/**
 * One limit on relocation as an augmented Lagrangian: the relocation term, with a weight μ that
 * follows how much of the limit the activations use.
 */
export class RelocationLimit implements WeightedTerm {
  readonly term: Term;
  weight = 0;
  /** How much of the limit the activations use, which is the value of the term. */
  used = 0;
  /** The Lagrange multiplier: the flow that a typical move must save to be worth making. */
  private price = 0;
  /** How sharply μ rises for a move that would break the limit. */
  private strictness = 1;
  /** How much each node uses if it leaves, and how much it uses now. */
  private readonly needs: Float64Array;
  private readonly usedBy: Float64Array;
  private readonly typicalNeed: number;

  /** @param present R of {@link relocationTerm}, in the unit of `limit`. */
  constructor(
    readonly present: SparseMatrix,
    private readonly limit: number,
    private readonly scales: Scales,
    nodeCount: number,
  ) {
    this.term = relocationTerm(present);
    this.needs = Float64Array.from({ length: nodeCount }, (_, node) => leaving(present, node, -1));
    this.usedBy = new Float64Array(nodeCount);
    const affordable = this.needs.filter((need) => need > 0 && need <= limit);
    this.typicalNeed = affordable.length > 0 ? sum(affordable) / affordable.length : 1;
  }

  /** Sets μ for one node's update: above the price if its move would break the limit, else below. */
  weighFor(node: number): void {
    const { price, typicalNeed, limit, scales, strictness } = this;
    const afterMove = this.used - this.usedBy[node] + this.needs[node];
    const excess = (afterMove - limit) / typicalNeed - SLACK / strictness;
    // The more moves the limit allows, the less one move should change the weight for the others.
    const slope = (scales.attraction / 2 + price) / Math.sqrt(Math.max(1, limit / typicalNeed));
    this.weight =
      Math.max(price + strictness * slope * excess, TIE * scales.leastFlow) / typicalNeed;
  }

  /** Takes note of a node's activations, at the start and after each of its updates. */
  record(node: number, network: { activation(node: number, cell: number): number }): void {
    const { start, neighbour, weight } = this.present;
    let used = 0;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      used += weight[entry] * (1 - network.activation(node, neighbour[entry]));
    }
    this.used += used - this.usedBy[node];
    this.usedBy[node] = used;
  }

  /**
   * Raises the price by up to `step` if the limit is passed, and otherwise lowers it.
   * Gives whether the limit holds.
   */
  afterSweep(step: number): boolean {
    const { used, limit, typicalNeed } = this;
    this.price = Math.max(0, this.price + step * Math.min(1, used - limit));
    this.weight = this.price / typicalNeed;
    return used - limit < (typicalNeed * SLACK) / STRICTEST;
  }

  /** For a network that has decided with a rule still broken: penalises an excess more sharply. */
  tighten(): void {
    this.strictness = Math.min(2 * this.strictness, STRICTEST);
  }
}

/** The problem's limits on the machines moved and on their cost, each scaled to 1 unless it is 0. */
export function relocationLimits({ today, nodeCount }: Problem, scales: Scales): RelocationLimit[] {
  if (!today) return [];
  const { pins, cellCount } = today;
  const limitOn = (amounts: SparseMatrix, limit: number): RelocationLimit[] => {
    if (limit === Infinity) return [];
    // A pinned node has no choice, so its move is deducted here and it is drawn to its pin.
    const forced = Float64Array.from(pins, (pin, node) =>
      pin < 0 ? 0 : leaving(amounts, node, pin),
    );
    const left = Math.min(limit, sum(amounts.weight)) - sum(forced);
    const present = buildSparse(nodeCount + cellCount, (add) => {
      forEachEntry(amounts, (node, cell, amount) => {
        if (pins[node] < 0) add(node, cell, left > 0 ? Math.min(amount / left, UNAFFORDABLE) : 1);
      });
      for (const [node, pin] of pins.entries()) if (pin >= 0) add(node, pin, UNAFFORDABLE);
    });
    return [new RelocationLimit(present, left > 0 ? 1 : 0, scales, nodeCount)];
  };
  return [...limitOn(today.machines, today.relocate), ...limitOn(today.costs, today.budget)];
}
