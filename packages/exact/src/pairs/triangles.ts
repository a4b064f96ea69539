import type { PairDegrees } from "./pair-degrees.js";

/** Smaller violations are not worth a place. */
const VIOLATION = 0.02;
const PLACES_PER_PAIR = 6;

/**
 * The triangle inequalities in use: two mates of one node are mates themselves, so that
 * left + right − base ≤ 1. Each has a multiplier, its multiplier.
 */
export class Triangles {
  count: number = 0;
  /** Left, right and base of each triangle, as pairs. */
  private readonly sides: Int32Array;
  private readonly multipliers: Float64Array;
  private readonly mates: Int32Array;

  constructor(
    private readonly order: number,
    private readonly degrees: PairDegrees,
  ) {
    this.multipliers = new Float64Array(Math.ceil((PLACES_PER_PAIR * order ** 2) / 2));
    this.sides = new Int32Array(3 * this.multipliers.length);
    this.mates = new Int32Array(order);
  }

  /** Moves each multiplier in turn to where its inequality just holds, or to 0. */
  adjust(): void {
    const { sides, multipliers, degrees } = this;
    const { reducedFlow, step } = degrees;
    for (let triangle = 0; triangle < this.count; triangle++) {
      const left = sides[3 * triangle];
      const right = sides[3 * triangle + 1];
      const base = sides[3 * triangle + 2];
      const excess = degrees.of(left) + degrees.of(right) - degrees.of(base) - 1;
      const give = step[left] + step[right] + step[base];
      const rise =
        give > 0 ? Math.max(-multipliers[triangle], excess / give) : -multipliers[triangle];
      multipliers[triangle] += rise;
      reducedFlow[left] -= rise;
      reducedFlow[right] -= rise;
      reducedFlow[base] += rise;
    }
  }

  /** Charges every multiplier to the earnings, and gives their sum. */
  charge(): number {
    const { sides, multipliers } = this;
    const { reducedFlow } = this.degrees;
    let sum = 0;
    for (let triangle = 0; triangle < this.count; triangle++) {
      sum += multipliers[triangle];
      reducedFlow[sides[3 * triangle]] -= multipliers[triangle];
      reducedFlow[sides[3 * triangle + 1]] -= multipliers[triangle];
      reducedFlow[sides[3 * triangle + 2]] += multipliers[triangle];
    }
    return sum;
  }

  /** Forgets the triangles without a multiplier, and takes up violated ones. Gives the work done. */
  renew(): number {
    const { sides, multipliers, order } = this;
    const known = this.count;
    this.count = 0;
    for (let at = 0; at < known; at++) {
      if (multipliers[at] > 0)
        this.add(sides[3 * at], sides[3 * at + 1], sides[3 * at + 2], multipliers[at]);
    }
    // Each node gets its share of the places, so that the first few cannot take them all.
    const share = Math.floor((multipliers.length - this.count) / order);
    let work = known + order ** 2;
    for (let apex = 0; apex < order; apex++) work += this.addViolatedAt(apex, this.count + share);
    return work;
  }

  private addViolatedAt(apex: number, limit: number): number {
    const { degrees, mates } = this;
    const { settled } = degrees;
    let found = 0;
    for (let other = 0; other < this.order; other++) {
      if (settled[degrees.pair(apex, other)] > VIOLATION) mates[found++] = other;
    }
    let work = 0;
    for (let first = 0; first < found && this.count < limit; first++) {
      const left = degrees.pair(apex, mates[first]);
      // One of the two sides is above a half in any violation.
      if (settled[left] <= 0.5) continue;
      for (let second = 0; second < found && this.count < limit; second++) {
        const right = degrees.pair(apex, mates[second]);
        if (settled[right] > 0.5 && second <= first) continue;
        const base = degrees.pair(mates[first], mates[second]);
        const excess = settled[left] + settled[right] - settled[base] - 1;
        if (excess > VIOLATION) this.add(left, right, base, 0);
      }
      work += found;
    }
    return work;
  }

  private add(left: number, right: number, base: number, multiplier: number): void {
    this.sides[3 * this.count] = left;
    this.sides[3 * this.count + 1] = right;
    this.sides[3 * this.count + 2] = base;
    this.multipliers[this.count++] = multiplier;
  }
}
