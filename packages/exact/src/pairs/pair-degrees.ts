import type { Graph } from "../branching/graph.js";

/** How far a degree moves when its pair is undercharged by its own flow. */
const STEP = 0.5;

/**
 * For each pair of nodes, the degree from 0 to 1 to which the two are together. A degree follows
 * what its pair earns, starting from where it was last settled.
 */
export class PairDegrees {
  /** The pair's flow, less what the multipliers charge it. */
  readonly reducedFlow: Float64Array;
  readonly settled: Float64Array;
  /** How readily the degree follows the earning; 0 for a pair that the branch has decided. */
  readonly step: Float64Array;

  constructor(private readonly root: Graph) {
    this.reducedFlow = root.flow.slice();
    this.settled = new Float64Array(root.order ** 2);
    this.step = new Float64Array(root.order ** 2);
  }

  /** The index of a pair. Only the lower half of each table is in use. */
  pair(one: number, other: number): number {
    return one < other ? other * this.root.order + one : one * this.root.order + other;
  }

  of(pair: number): number {
    const degree = this.settled[pair] + this.step[pair] * this.reducedFlow[pair];
    if (degree < 0) return 0;
    if (degree > 1) return 1;
    return degree;
  }

  settle(): void {
    const { order } = this.root;
    for (let one = 0; one < order; one++) {
      for (let pair = one * order; pair < one * order + one; pair++) {
        this.settled[pair] = this.of(pair);
      }
    }
  }

  /** Fixes the pairs that a branch has decided, and frees the others. */
  restrict({ order: groups, groupOf, barred, total }: Graph): void {
    const { order, flow } = this.root;
    const usual = (total || this.root.total || 1) / order ** 2;
    for (let one = 0; one < order; one++) {
      for (let other = 0; other < one; other++) {
        const pair = one * order + other;
        const joined = groupOf[one] === groupOf[other];
        const decided = joined || barred[groupOf[one] * groups + groupOf[other]] === 1;
        this.step[pair] = decided ? 0 : STEP / (flow[pair] + usual);
        if (decided) this.settled[pair] = joined ? 1 : 0;
      }
    }
  }

  /** The settled degrees, as a table of a branch's groups by its groups. */
  between({ order, nodesOf }: Graph): Float64Array {
    const together = new Float64Array(order ** 2);
    for (let one = 0; one < order; one++) {
      for (let other = 0; other < order; other++) {
        together[one * order + other] =
          one === other ? 1 : this.settled[this.pair(nodesOf[one][0], nodesOf[other][0])];
      }
    }
    return together;
  }
}
