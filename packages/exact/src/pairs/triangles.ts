import { PairRows } from "./pair-rows.js";
import type { PairTable } from "./pair-table.js";

/** Only larger violations get a place. The threshold falls each round, so that the worst come first. */
const VIOLATION = { first: 0.45, last: 0.02, fall: 0.93 };
/** The room for triangles is set by the pairs, up to the usual total or the total by nodes. */
const ROOM = { perPair: 6, usual: 3e6, perNode: 100 };

/**
 * The triangle inequalities in use: two mates of one node are mates themselves, so that
 * left + right − base ≤ 1. Each has a multiplier.
 */
export class Triangles {
  count: number = 0;
  /** Left, right and base of each triangle, as pairs. */
  private readonly sides: Int32Array;
  private readonly multipliers: Float64Array;
  private violation: number = VIOLATION.first;
  private readonly mates: PairRows;
  /** For each node, its pair with the node in hand; −1 for none. */
  private readonly pairWith: Int32Array;

  constructor(private readonly table: PairTable) {
    const nodes = table.first.length;
    const most = Math.max(ROOM.usual, ROOM.perNode * nodes);
    this.multipliers = new Float64Array(Math.min(most, Math.ceil((ROOM.perPair * nodes ** 2) / 2)));
    this.sides = new Int32Array(3 * this.multipliers.length);
    this.mates = new PairRows(table);
    this.pairWith = new Int32Array(nodes).fill(-1);
  }

  /** Moves each multiplier in turn to where its inequality just holds, or to 0. */
  adjust(): void {
    const { sides, multipliers, table } = this;
    const { reducedFlow, step } = table;
    for (let triangle = 0; triangle < this.count; triangle++) {
      const left = sides[3 * triangle];
      const right = sides[3 * triangle + 1];
      const base = sides[3 * triangle + 2];
      const excess = table.degree(left) + table.degree(right) - table.degree(base) - 1;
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
    const { reducedFlow } = this.table;
    let sum = 0;
    for (let triangle = 0; triangle < this.count; triangle++) {
      sum += multipliers[triangle];
      reducedFlow[sides[3 * triangle]] -= multipliers[triangle];
      reducedFlow[sides[3 * triangle + 1]] -= multipliers[triangle];
      reducedFlow[sides[3 * triangle + 2]] += multipliers[triangle];
    }
    return sum;
  }

  /** Marks the pairs that are a side of some triangle. */
  markSides(marks: Uint8Array): void {
    for (let side = 0; side < 3 * this.count; side++) marks[this.sides[side]] = 1;
  }

  /** Forgets the triangles whose multiplier is 0, and takes up violated ones. Gives the work done. */
  renew(): number {
    const { sides, multipliers, table, pairWith } = this;
    const { first, next, high } = table;
    const known = this.count;
    this.count = 0;
    for (let at = 0; at < known; at++) {
      if (multipliers[at] === 0) continue;
      this.add(sides[3 * at], sides[3 * at + 1], sides[3 * at + 2], multipliers[at]);
    }
    this.violation = Math.max(VIOLATION.last, this.violation * VIOLATION.fall);
    this.mates.select(table.settled, this.violation);
    let work = known + 3 * table.count;
    for (let low = 0; low < first.length; low++) {
      // Each node gets its share of the room, so that the first few cannot take it all.
      const share = (2 * (multipliers.length - this.count)) / (first.length - low + 1);
      for (let pair = first[low]; pair >= 0; pair = next[pair]) pairWith[high[pair]] = pair;
      work += this.addViolatedAt(low, this.count + Math.floor(share));
      for (let pair = first[low]; pair >= 0; pair = next[pair]) pairWith[high[pair]] = -1;
    }
    return work;
  }

  /** Adds the violated triangles whose base runs from `low` to a higher node. */
  private addViolatedAt(low: number, limit: number): number {
    const { table, pairWith, violation } = this;
    const { settled } = table;
    const { start, pair, other } = this.mates;
    let work = 0;
    for (let one = start[low]; one < start[low + 1]; one++) {
      const apex = other[one];
      for (let two = start[apex]; two < start[apex + 1] && this.count < limit; two++) {
        const high = other[two];
        const excess = settled[pair[one]] + settled[pair[two]] - 1;
        if (high <= low || excess <= violation) continue;
        if (pairWith[high] < 0) pairWith[high] = table.add(low, high, 0);
        const base = pairWith[high];
        if (base >= 0 && excess - settled[base] > violation)
          this.add(pair[one], pair[two], base, 0);
      }
      work += start[apex + 1] - start[apex];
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
