import type { LabelledLayout, Limits } from "./labelled-layout.js";
import type { NeededMoves } from "./needed-moves.js";

/**
 * The most that each undecided node can save by moving. Moves that are made together save no more
 * than the sum of these, because each includes its share of what it can gain from the other movers.
 */
export class Savings {
  work: number = 0;
  /** The cut of the layout as it stands. A node that stands nowhere has all its flow cut. */
  cut: number = 0;
  /** For each node: its saving at its best label; −∞ if it cannot move. */
  readonly best: Float64Array;
  /**
   * Each node's neighbours by falling share. If both move, their two savings miss at most the flow
   * between them, or twice that if they have one home. Each takes half of that as its share.
   */
  private readonly mate: Int32Array;
  private readonly share: Float64Array;
  private readonly movable: Uint8Array;
  /** The flow from the node in hand to each label, and the labels where that is above 0. */
  private readonly flowTo: Float64Array;
  private readonly linked: Int32Array;
  private linkedCount: number = 0;

  constructor(
    private readonly layout: LabelledLayout,
    private readonly needed: NeededMoves,
  ) {
    const { home, load, problem } = layout;
    const { start, neighbour, weight } = problem.flows;
    const shares = weight.slice();
    const entries = Int32Array.from(weight.keys());
    for (let node = 0; node < problem.nodeCount; node++) {
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        if (home[node] < 0 || home[node] !== home[neighbour[entry]]) shares[entry] /= 2;
      }
      entries.subarray(start[node], start[node + 1]).sort((a, b) => shares[b] - shares[a]);
    }
    this.mate = entries.map((entry) => neighbour[entry]);
    this.share = shares.map((_, at) => shares[entries[at]]);
    this.best = new Float64Array(problem.nodeCount);
    this.movable = new Uint8Array(problem.nodeCount);
    this.flowTo = new Float64Array(load.length);
    this.linked = new Int32Array(load.length);
    this.work += 20 * weight.length;
  }

  /** Works out `cut` and `best` afresh. */
  update({ relocate, budget }: Limits): void {
    const { layout, best, movable, linked } = this;
    const { home, decided, machines, costs, moved, spent, labelCount } = layout;
    for (let node = 0; node < best.length; node++) {
      const affordable = moved + machines[node] <= relocate && spent + costs[node] <= budget;
      movable[node] = decided[node] === 0 && affordable ? 1 : 0;
    }
    this.cut = 0;
    for (let node = 0; node < best.length; node++) {
      this.cut += this.gather(node) / 2;
      best[node] = -Infinity;
      if (movable[node] === 0) continue;
      // No label that the node has no flow to is better than a new cell.
      best[node] = this.at(node, labelCount);
      const fromOthers = best[node];
      for (let place = 0; place < this.linkedCount; place++) {
        const label = linked[place];
        if (label === home[node] || this.flowTo[label] + fromOthers <= best[node]) continue;
        best[node] = Math.max(best[node], this.at(node, label));
      }
    }
    this.work += 20 * best.length + layout.problem.flows.weight.length;
  }

  /** A node's saving at each label, a new one included; −∞ where it cannot move. */
  byLabel(node: number): number[] {
    const { home, labelCount } = this.layout;
    this.gather(node);
    const savings: number[] = [];
    for (let label = 0; label <= labelCount; label++) {
      savings.push(label === home[node] ? -Infinity : this.at(node, label));
    }
    return savings;
  }

  /** Sums a node's flows by label, and gives the part of them that is cut. */
  private gather(node: number): number {
    const { flowTo, linked } = this;
    const { label, problem } = this.layout;
    const { start, neighbour, weight } = problem.flows;
    while (this.linkedCount > 0) flowTo[linked[--this.linkedCount]] = 0;
    let cut = 0;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      const there = label[neighbour[entry]];
      if (there < 0 || there !== label[node]) cut += weight[entry];
      if (there < 0) continue;
      if (flowTo[there] === 0) linked[this.linkedCount++] = there;
      flowTo[there] += weight[entry];
    }
    return cut;
  }

  private at(node: number, label: number): number {
    const { layout, needed, flowTo, mate, share, movable } = this;
    const { home, load, homeless, problem } = layout;
    const { start } = problem.flows;
    const excess = load[label] + problem.sizes[node] - problem.maxSize;
    // The nodes that must make room use up moves, and this node gains nothing from them.
    const makingRoom = excess > 0 ? Math.ceil(excess / needed.largest) : 0;
    const spare = needed.most - makingRoom - (home[node] < 0 ? 0 : 1);
    if (spare < 0 || !layout.admits(node, label)) return -Infinity;
    let others = spare + homeless - (home[node] < 0 ? 1 : 0);
    let saving = flowTo[label] - (home[node] < 0 ? 0 : flowTo[home[node]]);
    let entry = start[node];
    for (; others > 0 && entry < start[node + 1]; entry++) {
      if (movable[mate[entry]] === 0 || home[mate[entry]] === label) continue;
      saving += share[entry];
      others--;
    }
    this.work += 5 + entry - start[node];
    return saving;
  }
}
