import { entryAt, forEachEntry, type Problem } from "@cell/model";
import { sum } from "@cell/model/internal";
import type { Graph } from "../branching/graph.js";

/** Up to this many pairs, the table holds them all. That is about 300 nodes. */
const MOST_COMPLETE = 45_000;
/** The room for pairs without flow in a table that is not complete. */
const SPARE = { least: 5e5, perNode: 40 };

/**
 * For pairs of nodes, the degree from 0 to 1 to which the two are together. A degree follows its
 * pair's reduced flow, starting from where it was last settled. On a large plant the table begins
 * with only the pairs that have flow. Any other has degree 0 until a triangle needs it.
 */
export class PairTable {
  count: number = 0;
  readonly complete: boolean;
  /** The two nodes of each pair. */
  readonly low: Int32Array;
  readonly high: Int32Array;
  readonly flow: Float64Array;
  /** The pair's flow, less what the multipliers charge it. */
  readonly reducedFlow: Float64Array;
  readonly settled: Float64Array;
  /** How readily the degree follows the reduced flow; 0 for a pair that is decided. */
  readonly step: Float64Array;
  /** The pairs of each low node, as linked lists that end in −1. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  /** A little above the mean flow. It keeps the step of a pair without flow finite. */
  private readonly usualFlow: number;

  constructor(private readonly problem: Problem) {
    const { nodeCount, flows } = problem;
    const all = (nodeCount * (nodeCount - 1)) / 2;
    const linked = flows.weight.length / 2;
    this.complete = all <= Math.max(MOST_COMPLETE, 2 * linked);
    const spare = Math.max(SPARE.least, SPARE.perNode * nodeCount);
    const room = this.complete ? all : Math.min(all, linked + spare);
    this.usualFlow = (0.75 * (sum(flows.weight) || 1)) / ((this.complete ? all : linked) || 1);
    this.low = new Int32Array(room);
    this.high = new Int32Array(room);
    this.next = new Int32Array(room);
    this.first = new Int32Array(nodeCount).fill(-1);
    this.flow = new Float64Array(room);
    this.reducedFlow = new Float64Array(room);
    this.settled = new Float64Array(room);
    this.step = new Float64Array(room);
    if (!this.complete)
      forEachEntry(flows, (low, high, flow) => low < high && this.add(low, high, flow));
    for (let low = 0; low < nodeCount && this.complete; low++) {
      for (let high = low + 1; high < nodeCount; high++)
        this.add(low, high, entryAt(flows, low, high));
    }
  }

  /** Adds a pair, and gives its index; −1 if the table is full. */
  add(low: number, high: number, flow: number): number {
    if (this.count === this.low.length) return -1;
    const { sizes, maxSize, apart } = this.problem;
    const barred = sizes[low] + sizes[high] > maxSize || entryAt(apart, low, high) > 0;
    const pair = this.count++;
    this.low[pair] = low;
    this.high[pair] = high;
    this.flow[pair] = flow;
    this.reducedFlow[pair] = flow;
    this.step[pair] = barred ? 0 : 1 / (flow + this.usualFlow);
    this.next[pair] = this.first[low];
    this.first[low] = pair;
    return pair;
  }

  degree(pair: number): number {
    const degree = this.settled[pair] + this.step[pair] * this.reducedFlow[pair];
    if (degree < 0) return 0;
    if (degree > 1) return 1;
    return degree;
  }

  settle(): void {
    for (let pair = 0; pair < this.count; pair++) this.settled[pair] = this.degree(pair);
  }

  /** Fixes the pairs that a branch has decided, and frees the others. */
  restrict({ order, groupOf, barred }: Graph): void {
    for (let pair = 0; pair < this.count; pair++) {
      const one = groupOf[this.low[pair]];
      const other = groupOf[this.high[pair]];
      const decided = one === other || barred[one * order + other] === 1;
      this.step[pair] = decided ? 0 : 1 / (this.flow[pair] + this.usualFlow);
      if (decided) this.settled[pair] = one === other ? 1 : 0;
    }
  }

  /** The settled degrees, as a table of a branch's groups by its groups. */
  between({ order, groupOf }: Graph): Float64Array {
    const together = new Float64Array(order ** 2);
    for (let group = 0; group < order; group++) together[group * order + group] = 1;
    for (let pair = 0; pair < this.count; pair++) {
      const one = groupOf[this.low[pair]];
      const other = groupOf[this.high[pair]];
      together[one * order + other] = together[other * order + one] = this.settled[pair];
    }
    return together;
  }
}
