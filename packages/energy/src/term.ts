import type { State } from "./state.js";

/** One term of a network's energy. Lower is better, and the unit is one move. */
export interface Term {
  /** The term's energy. */
  value(state: State): number;
  /** Adds `weight` × ∂E/∂x_ik to `row[k]`, for one node i and every cell k. */
  addGradient(state: State, node: number, weight: number, row: Float64Array): void;
  /**
   * The term's expected value ⟨E⟩ when each node draws one cell, with its activations as the
   * probabilities. Potts annealing uses this in the term's place. Leave it out where no product
   * holds two activations of one node: such a term is its own mean.
   */
  readonly mean?: Term;
}

/** A term and its coefficient. */
export interface WeightedTerm {
  /** The term to be weighted. */
  readonly term: Term;
  /** Read at each use, so that a network can raise a penalty as it runs. */
  weight: number;
}

/** The mean of a penalty that is zero whenever each node is in exactly one cell. */
export const ZERO: Term = { value: (): number => 0, addGradient: (): void => {} };
