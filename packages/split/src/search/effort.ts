import { mostNodes } from "../proof/prove.js";
import type { SplitProblem } from "./problem.js";

/** The work of each step of the search. It depends on the plant alone, and 10⁸ take about a second. */
export interface Effort {
  /** Each round of annealing starts from the best layout so far. */
  readonly rounds: readonly { heat: number; runs: number; work: number }[];
  readonly descent: number;
  /** For undoing moves and purchases that save nothing. */
  readonly ties: number;
  readonly proof: number;
  /** The share of a time limit that the proof may take. */
  readonly proofShare: number;
}

/** Up to so many machines, a proof is promised. */
const ALWAYS_PROVED = 12;
/** The heat of a round that refines the best layout. */
const REHEAT = 0.3;

/** `effort` and `proof` multiply the usual work. */
export function effortFor(problem: SplitProblem, effort: number, proof: number): Effort {
  const { ownedCount, pieces } = problem;
  const small = ownedCount <= ALWAYS_PROVED;
  const total =
    effort * Math.min(ownedCount ** 2 * (small ? 2e4 + 100 * pieces.trips.length : 4e5), 5e9);
  const runs = ownedCount <= 70 ? 4 : 2;
  const proofWork = mostNodes(problem) <= ALWAYS_PROVED ? Infinity : small ? 5e9 : 2e8;
  return {
    rounds: [
      { heat: 1, runs, work: (0.7 * total) / runs },
      { heat: REHEAT, runs, work: (0.3 * total) / runs },
    ],
    descent: small ? 0 : Math.min(0.25 * total, 3e8),
    ties: 3e8,
    proof: proof > 0 ? proof * proofWork : 0,
    proofShare: small ? 0.9 : 0.3,
  };
}
