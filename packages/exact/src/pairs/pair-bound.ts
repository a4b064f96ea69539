import { sum } from "@cell/model/internal";
import type { Proof, Task } from "../proof/proof.js";
import { ROUNDING_MARGIN } from "../proof/tolerance.js";
import { PairRows } from "./pair-rows.js";
import { PairTable } from "./pair-table.js";
import { Triangles } from "./triangles.js";

const SWEEPS_PER_ROUND = 4;
const SWEEPS_PER_SETTLING = 2;
/** How much a pair at degree 0 counts when judging how a node's mates respond to its multiplier. */
const WEIGHT_AT_ZERO = 0.2;

/**
 * A lower bound from the degrees to which pairs are together: a node's mates must fit beside it, and
 * triangles must close. Any multipliers of these constraints give a true bound. They are improved
 * one at a time, on a Lagrangian that is smoothed around the settled degrees, and carry over from
 * branch to branch.
 */
export class PairBound {
  readonly table: PairTable;
  private readonly triangles: Triangles;
  /** For each node, the multiplier on its mates' size: positive for the maximum, else the minimum. */
  private readonly multipliers: Float64Array;
  private readonly minSize: number;
  private readonly total: number;
  /** The pairs that a round works on. Most pairs of a large plant stay at degree 0, and are left out. */
  private readonly active: Uint8Array;
  private readonly rows: PairRows;

  constructor(
    private readonly proof: Proof,
    minSize: number,
  ) {
    const { problem } = proof;
    this.table = new PairTable(problem);
    this.triangles = new Triangles(this.table);
    this.multipliers = new Float64Array(problem.nodeCount);
    // A negative multiplier would reward the pairs that the table lacks.
    this.minSize = this.table.complete ? minSize : -Infinity;
    this.total = sum(problem.flows.weight) / 2;
    this.active = new Uint8Array(this.table.low.length);
    this.rows = new PairRows(this.table);
    proof.work += 5 * this.table.count;
  }

  /** One round of improvement, and the lower bound after it. */
  *improve(): Task<number> {
    const { proof, table, triangles, rows } = this;
    const { nodeCount } = proof.problem;
    proof.work += Math.ceil(0.6 * triangles.renew());
    this.chooseActive();
    for (let sweep = 1; sweep <= SWEEPS_PER_ROUND; sweep++) {
      for (let node = 0; node < nodeCount; node++) this.adjustMultiplier(node);
      triangles.adjust();
      if (sweep % SWEEPS_PER_SETTLING === 0) table.settle();
      proof.work += rows.start[nodeCount] + 2 * triangles.count + (table.count >> 2);
      yield;
    }
    proof.work += 3 * table.count + triangles.count;
    return this.lowerBound();
  }

  private chooseActive(): void {
    const { table, active } = this;
    for (let pair = 0; pair < table.count; pair++) {
      active[pair] =
        table.complete || table.settled[pair] > 0 || table.reducedFlow[pair] > 0 ? 1 : 0;
    }
    if (!table.complete) this.triangles.markSides(active);
    this.rows.select(active, 0);
  }

  private adjustMultiplier(node: number): void {
    const { sizes, maxSize } = this.proof.problem;
    const { table, multipliers } = this;
    const { start, pair, other } = this.rows;
    let load = sizes[node];
    let give = 0;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      const size = sizes[other[entry]];
      const degree = table.degree(pair[entry]);
      load += size * degree;
      give += size * size * table.step[pair[entry]] * (degree > 0 ? 1 : WEIGHT_AT_ZERO);
    }
    const before = multipliers[node];
    const forMaximum = Math.max(0, before + (load - maxSize) / give);
    const forMinimum = Math.min(0, before + (load - this.minSize) / give);
    multipliers[node] = give > 0 ? forMaximum + forMinimum : 0;
    const rise = multipliers[node] - before;
    for (let entry = start[node]; entry < start[node + 1] && rise !== 0; entry++) {
      table.reducedFlow[pair[entry]] -= rise * sizes[other[entry]];
    }
  }

  /** Taken afresh from the multipliers, so that no drift in the reduced flows can reach it. */
  private lowerBound(): number {
    const { sizes, maxSize } = this.proof.problem;
    const { reducedFlow, flow, settled, step, low, high, count } = this.table;
    const { multipliers, minSize, total } = this;
    reducedFlow.set(flow.subarray(0, count));
    let kept = this.triangles.charge();
    let magnitude = total + kept;
    for (let node = 0; node < sizes.length; node++) {
      kept += multipliers[node] * ((multipliers[node] < 0 ? minSize : maxSize) - sizes[node]);
      magnitude += Math.abs(multipliers[node]) * maxSize;
    }
    for (let pair = 0; pair < count; pair++) {
      const one = low[pair];
      const other = high[pair];
      reducedFlow[pair] -= multipliers[one] * sizes[other] + multipliers[other] * sizes[one];
      kept += step[pair] > 0 ? Math.max(0, reducedFlow[pair]) : reducedFlow[pair] * settled[pair];
    }
    const lowerBound = total - kept - magnitude * ROUNDING_MARGIN;
    return Number.isFinite(lowerBound) ? lowerBound : 0;
  }
}
