import type { Graph } from "../branching/graph.js";
import type { Proof, Task } from "../proof/proof.js";
import { ROUNDING_MARGIN } from "../proof/tolerance.js";
import { PairDegrees } from "./pair-degrees.js";
import { Triangles } from "./triangles.js";

const SWEEPS_PER_ROUND = 8;
const SWEEPS_PER_SETTLING = 2;
/** How much a pair at degree 0 counts when judging how a node's mates respond to its rent. */
const WEIGHT_AT_ZERO = 0.2;

/**
 * A lower bound from the degrees to which pairs are together: a node's mates must fit beside it, and
 * triangles must close. Any multipliers of these constraints give a true lower bound. They are improved
 * one at a time, on a Lagrangian that is smoothed around the settled degrees, and carry over from
 * branch to branch.
 */
export class PairBound {
  readonly degrees: PairDegrees;
  private readonly triangles: Triangles;
  /** For each node, the multiplier on its mates' size: positive for the maximum, else the minimum. */
  private readonly sizeMultiplier: Float64Array;

  /** `root` is the problem before any decision, so its groups are nodes. */
  constructor(
    private readonly root: Graph,
    private readonly proof: Proof,
  ) {
    this.degrees = new PairDegrees(root);
    this.triangles = new Triangles(root.order, this.degrees);
    this.sizeMultiplier = new Float64Array(root.order);
  }

  /** One round of improvement, and the lower bound after it. */
  *improve(): Task<number> {
    const { proof, triangles } = this;
    const { order } = this.root;
    proof.work += Math.ceil(0.6 * triangles.renew());
    for (let sweep = 1; sweep <= SWEEPS_PER_ROUND; sweep++) {
      for (let node = 0; node < order; node++) this.adjustSizeMultiplier(node);
      triangles.adjust();
      if (sweep % SWEEPS_PER_SETTLING === 0) this.degrees.settle();
      proof.work += order ** 2 + 2 * triangles.count;
      yield;
    }
    proof.work += order ** 2 + triangles.count;
    return this.lowerBound();
  }

  private adjustSizeMultiplier(node: number): void {
    const { order, sizes, minSize, maxSize } = this.root;
    const { degrees, sizeMultiplier } = this;
    let load = sizes[node];
    let give = 0;
    for (let other = 0; other < order; other++) {
      if (other === node) continue;
      const pair = degrees.pair(node, other);
      const degree = degrees.of(pair);
      load += sizes[other] * degree;
      give += sizes[other] * sizes[other] * degrees.step[pair] * (degree > 0 ? 1 : WEIGHT_AT_ZERO);
    }
    const before = sizeMultiplier[node];
    const forMaximum = Math.max(0, before + (load - maxSize) / give);
    const forMinimum = Math.min(0, before + (load - minSize) / give);
    sizeMultiplier[node] = give > 0 ? forMaximum + forMinimum : 0;
    const rise = sizeMultiplier[node] - before;
    if (rise === 0) return;
    for (let other = 0; other < order; other++) {
      if (other !== node) degrees.reducedFlow[degrees.pair(node, other)] -= rise * sizes[other];
    }
  }

  /** Taken afresh from the multipliers, so that no drift in the earnings can reach the lower bound. */
  private lowerBound(): number {
    const { order, flow, sizes, minSize, maxSize, total } = this.root;
    const { reducedFlow, settled, step } = this.degrees;
    const { sizeMultiplier } = this;
    reducedFlow.set(flow);
    let kept = this.triangles.charge();
    let magnitude = total + kept;
    for (let one = 0; one < order; one++) {
      kept += sizeMultiplier[one] * ((sizeMultiplier[one] > 0 ? maxSize : minSize) - sizes[one]);
      magnitude += Math.abs(sizeMultiplier[one]) * maxSize;
      for (let other = 0; other < one; other++) {
        const pair = one * order + other;
        reducedFlow[pair] -=
          sizeMultiplier[one] * sizes[other] + sizeMultiplier[other] * sizes[one];
        kept += step[pair] > 0 ? Math.max(0, reducedFlow[pair]) : reducedFlow[pair] * settled[pair];
      }
    }
    const lowerBound = total - kept - magnitude * ROUNDING_MARGIN;
    return Number.isFinite(lowerBound) ? lowerBound : 0;
  }
}
