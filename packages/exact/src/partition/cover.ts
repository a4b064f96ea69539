import { assignmentOf, type Graph } from "../branching/graph.js";
import { PAUSE, type Proof, type Task } from "../proof/proof.js";
import type { ListedCell } from "./cell-search.js";

/**
 * Searches all layouts made of listed cells. A layout cuts at least `lowerBound` plus the losses of its
 * cells, so few of the cells can be combined before the best layout is out of reach.
 */
export class Cover {
  private readonly loss: Float64Array;
  /** The members of each cell, in compressed rows, and as bits. */
  private readonly start: Int32Array;
  private readonly member: Int32Array;
  private readonly bits: Int32Array;
  private readonly words: number;
  /** For each depth: the cells that can still be chosen, by rising loss. */
  private readonly live: Int32Array[] = [];
  private readonly chosen: number[] = [];
  private readonly covered: Uint8Array;
  private readonly choices: Int32Array;
  private readonly leastLoss: Float64Array;
  private deadline: number = 0;
  private pause: number = 0;

  constructor(
    private readonly graph: Graph,
    private readonly cells: readonly ListedCell[],
    private readonly lowerBound: number,
    private readonly proof: Proof,
  ) {
    this.words = Math.ceil(graph.order / 32);
    this.loss = Float64Array.from(cells, ({ loss }) => loss);
    this.member = Int32Array.from(cells.flatMap(({ members }) => members));
    this.start = new Int32Array(cells.length + 1);
    this.bits = new Int32Array(cells.length * this.words);
    for (const [cell, { members }] of cells.entries()) {
      this.start[cell + 1] = this.start[cell] + members.length;
      for (const group of members) this.bits[cell * this.words + (group >> 5)] |= 1 << group;
    }
    this.live[0] = Int32Array.from(cells.keys());
    this.covered = new Uint8Array(graph.order);
    this.choices = new Int32Array(graph.order);
    this.leastLoss = new Float64Array(graph.order);
    proof.work += 150 * cells.length;
  }

  /** Offers every better layout that cuts under `ceiling`; false if the allowance ran out. */
  *search(ceiling: number, allowance: number): Task<boolean> {
    this.deadline = this.proof.work + allowance;
    return yield* this.extend(this.cells.length, this.lowerBound, this.graph.order, ceiling);
  }

  private *extend(count: number, cut: number, missing: number, ceiling: number): Task<boolean> {
    const { proof, chosen, loss, start, bits, words } = this;
    if (proof.work > this.pause) {
      this.pause = proof.work + PAUSE;
      yield;
    }
    if (proof.work > this.deadline) return false;
    const live = this.live[chosen.length];
    const group = this.scarcestGroup(live, count, Math.min(ceiling, proof.cutoff) - cut);
    if (group < 0) return true;
    for (let place = 0; place < count; place++) {
      const cell = live[place];
      if ((bits[cell * words + (group >> 5)] & (1 << group)) === 0) continue;
      const spare = Math.min(ceiling, proof.cutoff) - cut - loss[cell];
      if (spare <= 0) break;
      const left = missing - (start[cell + 1] - start[cell]);
      let ended = true;
      this.choose(cell);
      if (left === 0) {
        const cells = chosen.map((it) => this.cells[it].members);
        proof.offer(assignmentOf(this.graph, cells));
      } else if (chosen.length < this.graph.maxCells) {
        const kept = this.keepDisjoint(live, count, cell, spare);
        if (kept > 0) ended = yield* this.extend(kept, cut + loss[cell], left, ceiling);
      }
      this.release(cell);
      if (!ended) return false;
    }
    return true;
  }

  /** The uncovered group with the fewest cells; −1 if covering them all must lose over `spare`. */
  private scarcestGroup(live: Int32Array, count: number, spare: number): number {
    const { choices, leastLoss, covered, start, member, loss } = this;
    choices.fill(0);
    leastLoss.fill(Infinity);
    for (let place = 0; place < count; place++) {
      const cell = live[place];
      const each = loss[cell] / (start[cell + 1] - start[cell]);
      for (let entry = start[cell]; entry < start[cell + 1]; entry++) {
        choices[member[entry]]++;
        if (each < leastLoss[member[entry]]) leastLoss[member[entry]] = each;
      }
    }
    this.proof.work += 40 + choices.length + 4 * count;
    let scarcest = -1;
    let unavoidable = 0;
    for (let group = 0; group < choices.length; group++) {
      if (covered[group] === 1) continue;
      unavoidable += leastLoss[group];
      if (scarcest < 0 || choices[group] < choices[scarcest]) scarcest = group;
    }
    return unavoidable < spare ? scarcest : -1;
  }

  private keepDisjoint(live: Int32Array, count: number, cell: number, spare: number): number {
    const { bits, words, loss } = this;
    this.live[this.chosen.length] ??= new Int32Array(this.cells.length);
    const next = this.live[this.chosen.length];
    let kept = 0;
    let place = 0;
    for (; place < count && loss[live[place]] < spare; place++) {
      const other = live[place];
      let overlap = 0;
      for (let word = 0; word < words; word++) {
        overlap |= bits[cell * words + word] & bits[other * words + word];
      }
      if (overlap === 0) next[kept++] = other;
    }
    this.proof.work += 10 + ((place * (1 + words)) >> 2);
    return kept;
  }

  private choose(cell: number): void {
    this.chosen.push(cell);
    for (const group of this.cells[cell].members) this.covered[group] = 1;
  }

  private release(cell: number): void {
    this.chosen.pop();
    for (const group of this.cells[cell].members) this.covered[group] = 0;
  }
}
