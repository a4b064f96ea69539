import type { Graph, Members } from "../branching/graph.js";
import type { Proof } from "../proof/proof.js";
import type { Prices } from "./prices.js";

/** Finds profitable cells by local search. It proves nothing, but spares most complete searches. */
export class LocalCellSearch {
  private readonly members: number[] = [];
  private load: number = 0;
  /** For each group: its flow to the members, less its price. */
  private readonly gain: Float64Array;
  /** For each group: the members that it is barred from, and one more if it is a member itself. */
  private readonly clashes: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly proof: Proof,
  ) {
    this.gain = new Float64Array(graph.order);
    this.clashes = new Int32Array(graph.order);
  }

  /** Fills a cell around `seed` and improves it; null if it ends below the minimum size. */
  from(seed: Members, prices: Prices, noise: number): Members | null {
    for (let group = 0; group < this.gain.length; group++) {
      this.gain[group] = -prices.ofGroup[group];
    }
    this.clashes.fill(0);
    this.members.length = 0;
    this.load = 0;
    for (const group of seed) this.shift(group, 1);
    // A cell pays for its first members before it has any flow, so it is filled even at a loss.
    while (this.addBest(-Infinity));
    for (let moves = 0; moves < this.graph.order; moves++) {
      if (!(this.addBest(noise) || this.dropOrSwap(noise))) break;
    }
    return this.load >= this.graph.minSize ? this.members.slice().sort((a, b) => a - b) : null;
  }

  private addBest(least: number): boolean {
    const { order, sizes, maxSize } = this.graph;
    const { gain, clashes } = this;
    const room = maxSize - this.load;
    let best = -1;
    let bestGain = least;
    for (let group = 0; group < order; group++) {
      if (gain[group] > bestGain && clashes[group] === 0 && sizes[group] <= room) {
        best = group;
        bestGain = gain[group];
      }
    }
    if (best >= 0) this.shift(best, 1);
    return best >= 0;
  }

  private dropOrSwap(least: number): boolean {
    const { order, flow, barred, sizes, minSize, maxSize } = this.graph;
    const { gain, clashes, members, load } = this;
    let leaver = -1;
    let joiner = -1;
    let bestChange = least;
    let weakest = Infinity;
    for (const member of members) {
      weakest = Math.min(weakest, gain[member]);
      if (-gain[member] > bestChange && members.length > 1 && load - sizes[member] >= minSize) {
        leaver = member;
        bestChange = -gain[member];
      }
    }
    for (let group = 0; group < order; group++) {
      if (gain[group] - weakest <= bestChange) continue;
      for (const member of members) {
        const pair = group * order + member;
        const change = gain[group] - flow[pair] - gain[member];
        if (change <= bestChange || clashes[group] !== barred[pair]) continue;
        const after = load - sizes[member] + sizes[group];
        if (after > maxSize || after < minSize) continue;
        leaver = member;
        joiner = group;
        bestChange = change;
      }
    }
    this.proof.work += 2 * order;
    if (leaver >= 0) this.shift(leaver, -1);
    if (joiner >= 0) this.shift(joiner, 1);
    return leaver >= 0;
  }

  private shift(group: number, way: 1 | -1): void {
    const { order, flow, barred, sizes } = this.graph;
    const { gain, clashes, members } = this;
    if (way > 0) members.push(group);
    else members.splice(members.indexOf(group), 1);
    this.load += way * sizes[group];
    clashes[group] += way;
    for (let other = 0; other < order; other++) {
      gain[other] += way * flow[group * order + other];
      clashes[other] += way * barred[group * order + other];
    }
    this.proof.work += order;
  }
}
