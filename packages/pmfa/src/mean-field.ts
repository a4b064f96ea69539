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
  candidates: Int32Array;
  /** h_ik of the latest node, by cell. It is valid for the candidates. */
  readonly fields: Float64Array;
  /** About how many activations and candidates have been read, as a measure of work. */
  reads = 0;
  private readonly allCells: Int32Array;
  private readonly listed: Int32Array;
  /** For each cell, the last of the `turns` in which it was listed. */
  private readonly listedAt: Float64Array;
  private turns = 0;
  private nextCell = 0;
  private readonly own: Term | null;

  constructor(
    private readonly state: LiveState,
    private readonly penalties: Penalties,
  ) {
    this.allCells = Int32Array.from(state.loads.keys());
    this.candidates = this.allCells;
    this.listed = new Int32Array(state.cellCount);
    this.fields = new Float64Array(state.cellCount);
    this.listedAt = new Float64Array(state.cellCount);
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
    const { state, penalties, own, fields } = this;
    const { problem, width, ends, cells, levels, loads } = state;
    const count = this.listCandidates(node);
    const { candidates } = this;

    // The size term gives w_k s_i (L_k − s_i x_ik + s_i / 2 − t_k).
    const { targets, weights } = penalties.size;
    const size = problem.sizes[node];
    for (let place = 0; place < count; place++) {
      const cell = candidates[place];
      fields[cell] = size * weights[cell] * (loads[cell] + size / 2 - targets[cell]);
    }
    for (let at = node * width; at < ends[node]; at++) {
      fields[cells[at]] -= size * weights[cells[at]] * size * levels[at];
    }
    this.addPairs(problem.flows, node, -1);
    this.addPairs(problem.apart, node, penalties.apart);
    for (const { term, weight } of penalties.limits) term.addGradient(state, node, weight, fields);
    own?.addGradient(state, node, 1, fields);
    this.reads += count;
    return count;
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
    this.reads += width * (start[node + 1] - start[node]);
  }

  /** Lists the live cells of a node and of its neighbours, its cells today, and some further ones. */
  private listCandidates(node: number): number {
    const { listed, listedAt, state } = this;
    const { problem, cellCount, width, ends, cells } = state;
    const { start, neighbour } = problem.flows;
    // Taking all cells is quicker than listing nearly as many, and a user's term may favour any.
    if (this.own || cellCount <= FURTHER_CELLS + 2 * width * (1 + start[node + 1] - start[node])) {
      this.candidates = this.allCells;
      return cellCount;
    }
    const turn = ++this.turns;
    let count = 0;
    const list = (from: Int32Array, first: number, end: number): void => {
      for (let at = first; at < end; at++) {
        if (listedAt[from[at]] !== turn) listed[count++] = from[at];
        listedAt[from[at]] = turn;
      }
    };
    list(cells, node * width, ends[node]);
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      list(cells, neighbour[entry] * width, ends[neighbour[entry]]);
    }
    for (const { present } of this.penalties.limits) {
      list(present.neighbour, present.start[node], present.start[node + 1]);
    }
    const further = Math.max(width, FURTHER_CELLS);
    const first = Math.min(this.nextCell, cellCount - further);
    list(this.allCells, first, first + further);
    this.nextCell = (first + further) % cellCount;
    this.candidates = listed;
    return count;
  }
}
