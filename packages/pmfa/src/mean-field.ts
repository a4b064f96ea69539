import { sizeTerm, type Term, type WeightedTerm, weightedSum } from "@cell/energy";
import type { RelocationLimit, SizePenalty } from "@cell/energy/internal";
import type { SparseMatrix } from "@cell/model";
import type { LiveState } from "./live-state.js";

/**
 * Each update also considers this many cells, taken in turn, whether or not the node has flow to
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
  /** About how many activations and candidates have been read, as a measure of work. */
  reads = 0;
  private count = 0;
  private readonly isListed: Uint8Array;
  private nextCell = 0;
  private readonly own: Term | null;

  constructor(
    private readonly state: LiveState,
    private readonly penalties: Penalties,
  ) {
    // `addAndListPairs` writes one place past the last candidate.
    this.candidates = new Int32Array(state.cellCount + 1);
    this.fields = new Float64Array(state.cellCount);
    this.isListed = new Uint8Array(state.cellCount);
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
    const { state, penalties, own, fields, candidates } = this;
    const { problem, cellCount, width, ends, cells, levels, loads } = state;
    const { flows, apart } = problem;
    // Taking all cells is quicker than listing nearly as many, and a user's term may favour any.
    const degree = flows.start[node + 1] - flows.start[node];
    if (own || cellCount <= FURTHER_CELLS + 2 * width * (degree + 1)) {
      this.takeAllCells();
      this.addPairs(flows, node, -1);
      this.addPairs(apart, node, penalties.apart);
    } else {
      this.startList(node);
      this.addAndListPairs(flows, node, -1);
      this.addAndListPairs(apart, node, penalties.apart);
    }
    for (const { term, weight } of penalties.limits) term.addGradient(state, node, weight, fields);
    own?.addGradient(state, node, 1, fields);

    // The size term gives w_k s_i (L_k − s_i x_ik + s_i / 2 − t_k).
    const { targets, weights } = penalties.size;
    const { count } = this;
    const size = problem.sizes[node];
    for (let place = 0; place < count; place++) {
      const cell = candidates[place];
      fields[cell] += size * weights[cell] * (loads[cell] + size / 2 - targets[cell]);
    }
    for (let at = node * width; at < ends[node]; at++) {
      fields[cells[at]] -= size * weights[cells[at]] * size * levels[at];
    }
    this.reads += count + width * degree;
    return count;
  }

  private takeAllCells(): void {
    const { fields, candidates } = this;
    for (let cell = 0; cell < fields.length; cell++) {
      fields[cell] = 0;
      candidates[cell] = cell;
    }
    this.count = fields.length;
  }

  /** Begins the candidates with a node's live cells, its cells today and some further ones. */
  private startList(node: number): void {
    const { fields, candidates, isListed, count } = this;
    const { cellCount, width, ends, cells } = this.state;
    for (let place = 0; place < count; place++) {
      fields[candidates[place]] = 0;
      isListed[candidates[place]] = 0;
    }
    this.count = 0;
    for (let at = node * width; at < ends[node]; at++) this.list(cells[at]);
    for (const { present } of this.penalties.limits) {
      for (let entry = present.start[node]; entry < present.start[node + 1]; entry++) {
        this.list(present.neighbour[entry]);
      }
    }
    for (let left = Math.max(width, FURTHER_CELLS); left > 0; left--) {
      this.list(this.nextCell);
      if (++this.nextCell === cellCount) this.nextCell = 0;
    }
  }

  private list(cell: number): void {
    if (!this.isListed[cell]) this.candidates[this.count++] = cell;
    this.isListed[cell] = 1;
  }

  /** Adds `factor` × Σ_i' W_ii' x_i'k for each live cell k of the node's neighbours. */
  private addPairs({ start, neighbour, weight }: SparseMatrix, node: number, factor: number): void {
    const { fields } = this;
    const { width, ends, cells, levels } = this.state;
    for (let entry = start[node], last = start[node + 1]; entry < last; entry++) {
      const other = neighbour[entry];
      const pull = factor * weight[entry];
      for (let at = other * width, end = ends[other]; at < end; at++) {
        fields[cells[at]] += pull * levels[at];
      }
    }
  }

  /** `addPairs` and `list` in one pass, without a branch that the processor would mispredict. */
  private addAndListPairs(matrix: SparseMatrix, node: number, factor: number): void {
    const { start, neighbour, weight } = matrix;
    const { candidates, fields, isListed } = this;
    const { width, ends, cells, levels } = this.state;
    let { count } = this;
    for (let entry = start[node], last = start[node + 1]; entry < last; entry++) {
      const other = neighbour[entry];
      const pull = factor * weight[entry];
      for (let at = other * width, end = ends[other]; at < end; at++) {
        const cell = cells[at];
        candidates[count] = cell;
        count += 1 - isListed[cell];
        isListed[cell] = 1;
        fields[cell] += pull * levels[at];
      }
    }
    this.count = count;
  }
}
