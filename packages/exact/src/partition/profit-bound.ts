import type { Graph } from "../branching/graph.js";

/** A cell under construction, and the groups that may still join it. */
export interface PartialCell {
  /** The member that was added last. */
  newest: number;
  profit: number;
  load: number;
  /** The first `count` entries may join. */
  readonly candidates: Int32Array;
  count: number;
  /** For each candidate: its flow to the members, less its price. */
  readonly gain: Float64Array;
}

/** Stands in for a size of 0 when ranking by value per size. */
const TINY_SIZE = 1e-150;

/**
 * Bounds the profit that a partial cell can reach. A candidate is worth its gain plus half its best flows
 * to other candidates; a fractional knapsack then fills the cell with the worthiest.
 */
export class ProfitBound {
  work: number = 0;
  /** Each group's neighbours, by falling flow per size, in compressed rows. */
  private readonly start: Int32Array;
  private readonly mate: Int32Array;
  private readonly mateFlow: Float64Array;
  private readonly perSize: Float64Array;
  private readonly isCandidate: Uint8Array;
  private readonly worth: Float64Array;
  private readonly density: Float64Array;
  private readonly smallest: number;

  constructor(private readonly graph: Graph) {
    const { order, flow, sizes } = graph;
    this.perSize = sizes.map((size) => 1 / (size || TINY_SIZE));
    this.smallest = Math.min(...sizes);
    this.start = new Int32Array(order + 1);
    const mates: number[] = [];
    const flows: number[] = [];
    for (let group = 0; group < order; group++) {
      const row = flow.subarray(group * order, (group + 1) * order);
      const linked = [...row.keys()].filter((other) => row[other] > 0);
      linked.sort((a, b) => row[b] * this.perSize[b] - row[a] * this.perSize[a]);
      mates.push(...linked);
      flows.push(...linked.map((other) => row[other]));
      this.start[group + 1] = mates.length;
    }
    this.mate = Int32Array.from(mates);
    this.mateFlow = Float64Array.from(flows);
    this.isCandidate = new Uint8Array(order);
    this.worth = new Float64Array(order);
    this.density = new Float64Array(order);
  }

  /**
   * Drops the candidates that cannot be in a cell with a profit above `threshold`, and puts the
   * worthiest first. With `bestOnly`, it also drops those that would lower any cell's profit.
   * @returns whether any candidate is left.
   */
  narrow(partial: PartialCell, threshold: number, bestOnly: boolean): boolean {
    const { sizes, minSize, maxSize } = this.graph;
    const { worth } = this;
    const { candidates } = partial;
    this.appraise(partial, bestOnly && partial.load >= minSize);
    this.rank(partial);
    const rate = this.rateOfRoom(partial);
    if (rate === -Infinity) return false;

    let spare = partial.profit - threshold + rate * ((rate > 0 ? maxSize : minSize) - partial.load);
    for (let place = 0; place < partial.count; place++) {
      const group = candidates[place];
      worth[group] -= rate * sizes[group];
      if (worth[group] > 0) spare += worth[group];
    }
    if (spare <= 0) return false;
    let kept = 0;
    for (let place = 0; place < partial.count; place++) {
      if (spare + worth[candidates[place]] > 0) candidates[kept++] = candidates[place];
    }
    partial.count = kept;
    return kept > 0;
  }

  private appraise(partial: PartialCell, dropHarmful: boolean): void {
    const { isCandidate, worth, density, perSize, start, mate, mateFlow, smallest } = this;
    const { sizes, maxSize } = this.graph;
    const { candidates, gain, count } = partial;
    for (let place = 0; place < count; place++) isCandidate[candidates[place]] = 1;
    let kept = 0;
    let scanned = 0;
    for (let place = 0; place < count; place++) {
      const group = candidates[place];
      let room = maxSize - partial.load - sizes[group];
      let reach = 0;
      let entry = start[group];
      for (const end = room < smallest ? 0 : start[group + 1]; entry < end; entry++) {
        const other = mate[entry];
        if (isCandidate[other] === 0) continue;
        if (sizes[other] >= room && sizes[other] > 0) {
          reach += mateFlow[entry] * room * perSize[other];
          break;
        }
        reach += mateFlow[entry];
        room -= sizes[other];
      }
      scanned += entry - start[group];
      if (dropHarmful && gain[group] + reach <= 0) {
        isCandidate[group] = 0;
        continue;
      }
      worth[group] = gain[group] + reach / 2;
      density[group] = worth[group] * perSize[group];
      candidates[kept++] = group;
    }
    for (let place = 0; place < kept; place++) isCandidate[candidates[place]] = 0;
    partial.count = kept;
    this.work += 10 + 4 * count + scanned / 2;
  }

  /** An insertion sort, since the order changes little from one partial cell to the next. */
  private rank({ candidates, count }: PartialCell): void {
    const { density } = this;
    let shifts = 0;
    for (let place = 1; place < count; place++) {
      const group = candidates[place];
      const key = density[group];
      let slot = place;
      for (; slot > 0 && density[candidates[slot - 1]] < key; slot--) {
        candidates[slot] = candidates[slot - 1];
      }
      candidates[slot] = group;
      shifts += place - slot;
    }
    this.work += shifts / 4;
  }

  /** The knapsack's dual: the worth of one unit of size. −∞ if the minimum is out of reach. */
  private rateOfRoom({ candidates, count, load }: PartialCell): number {
    const { sizes, minSize, maxSize } = this.graph;
    let filled = load;
    for (let place = 0; place < count; place++) {
      const density = this.density[candidates[place]];
      if (density <= 0 && filled >= minSize) return 0;
      filled += sizes[candidates[place]];
      if (density > 0 ? filled > maxSize : filled >= minSize) return density;
    }
    return filled >= minSize ? 0 : -Infinity;
  }
}
