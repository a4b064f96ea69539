import { sizeTerm, type Term, type WeightedTerm, weightedSum } from "@cell/energy";
import type { RelocationLimit, SizePenalty } from "@cell/energy/internal";
import type { SparseMatrix } from "@cell/model";
import type { LiveState } from "./live-state.js";

/**
 * Each update also considers so many cells, taken in turn, whether or not the node has flow to
 * them. That is how a node finds a cell with room.
 */
const FURTHER_CELLS = 32;

/** The terms of a Potts network besides the flows. */
export interface Penalties {
  readonly size: SizePenalty;
  /** The weight of the pairs that must be apart. */
  readonly apart: number;
  readonly limits: readonly RelocationLimit[];
  /** The user's terms. */
  readonly own: readonly WeightedTerm[];
}

/**
 * The mean energy ⟨E⟩, and its gradient h_ik for one node at a time. These are the means of the
 * terms of `@cell/energy`, summed over the live cells alone.
 */
export class MeanField {
  /** The cells that the latest node may take, in the first places. */
  readonly candidates: Int32Array;
  /** h_ik of the latest node, by cell. It is valid for the candidates. */
  readonly fields: Float64Array;
  /** The activations and candidates that have been read. */
  reads = 0;
  private count = 0;
  private readonly isCandidate: Uint8Array;
  private nextCell = 0;
  private readonly own: Term | null;

  constructor(
    private readonly state: LiveState,
    private readonly penalties: Penalties,
  ) {
    // `addPairs` writes one place past the last candidate.
    this.candidates = new Int32Array(state.cellCount + 1);
    this.fields = new Float64Array(state.cellCount);
    this.isCandidate = new Uint8Array(state.cellCount);
    this.own = penalties.own.length > 0 ? weightedSum(penalties.own).mean : null;
  }

  /** ⟨E⟩ */
  energy(): number {
    const { state, penalties } = this;
    const { targets, weights } = penalties.size;
    let sum =
      penalties.apart * state.pairSum(state.problem.apart) - state.pairSum(state.problem.flows);
    sum += sizeTerm(targets, weights).value(state) + state.variance(weights) / 2;
    for (const limit of penalties.limits) sum += limit.weight * limit.used;
    return sum + (this.own?.value(state) ?? 0);
  }

  /** Lists a node's candidates and computes their fields. Gives the number of candidates. */
  compute(node: number): number {
    const { state, penalties, own, candidates, fields, isCandidate } = this;
    const { problem, cellCount, width, ends, cells, levels, loads } = state;
    for (let place = 0; place < this.count; place++) {
      fields[candidates[place]] = 0;
      isCandidate[candidates[place]] = 0;
    }
    this.count = 0;

    // A user's term may favour any cell.
    const further = own ? cellCount : Math.min(cellCount, Math.max(width, FURTHER_CELLS));
    for (let place = 0; place < further; place++) {
      this.add(this.nextCell, 0);
      if (++this.nextCell === cellCount) this.nextCell = 0;
    }
    own?.addGradient(state, node, 1, fields);
    this.addPairs(problem.flows, node, -1);
    this.addPairs(problem.apart, node, penalties.apart);
    for (const { present, weight } of penalties.limits) {
      for (let entry = present.start[node]; entry < present.start[node + 1]; entry++) {
        this.add(present.neighbour[entry], -weight * present.weight[entry]);
      }
    }

    // The size term gives w_k s_i (L_k − s_i x_ik + s_i / 2 − t_k). This is its part for x_ik.
    const { targets, weights } = penalties.size;
    const size = problem.sizes[node];
    for (let at = node * width; at < ends[node]; at++) {
      this.add(cells[at], -size * weights[cells[at]] * size * levels[at]);
    }
    const { count } = this;
    for (let place = 0; place < count; place++) {
      const cell = candidates[place];
      fields[cell] += size * weights[cell] * (loads[cell] + size / 2 - targets[cell]);
    }
    this.reads += count;
    return count;
  }

  private add(cell: number, field: number): void {
    if (!this.isCandidate[cell]) this.candidates[this.count++] = cell;
    this.isCandidate[cell] = 1;
    this.fields[cell] += field;
  }

  /** Adds `factor` × Σ_i' W_ii' x_i'k for each live cell k of the node's neighbours. */
  private addPairs({ start, neighbour, weight }: SparseMatrix, node: number, factor: number): void {
    const { candidates, fields, isCandidate } = this;
    const { width, ends, cells, levels } = this.state;
    let { count, reads } = this;
    for (let entry = start[node], last = start[node + 1]; entry < last; entry++) {
      const first = neighbour[entry] * width;
      const end = ends[neighbour[entry]];
      const pull = factor * weight[entry];
      // This is `add` without its branch, which the processor would often mispredict.
      for (let at = first; at < end; at++) {
        const cell = cells[at];
        candidates[count] = cell;
        count += 1 - isCandidate[cell];
        isCandidate[cell] = 1;
        fields[cell] += pull * levels[at];
      }
      reads += end - first;
    }
    this.count = count;
    this.reads = reads;
  }
}
