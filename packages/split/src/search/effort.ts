import { mostNodes } from "../proof/prove.js";
import type { Schedule } from "./anneal.js";
import type { SplitProblem } from "./problem.js";

/** Some runs of annealing, which all start from the best layout so far. */
export interface Round extends Schedule {
  readonly runs: number;
}

/** The work of each step of the search. It depends on the plant alone, and 10⁸ take about a second. */
export interface Effort {
  readonly rounds: readonly Round[];
  /** For the descent after each round. */
  readonly descent: number;
  /** For undoing moves and purchases that save nothing. */
  readonly ties: number;
  readonly proof: number;
  /** The share of a time limit that the proof may take. */
  readonly proofShare: number;
}

/** A proof is promised up to the first number of nodes, and tried up to the second. */
const PROOF = { promised: 12, tried: 20 };
/** Up to so many nodes, several short runs do better than one long one. */
const MEDIUM_PLANT = 45;
/** Past so many nodes, scoring one layout exactly takes too long for a descent. */
const LARGE_PLANT = 200;
/** The work for each node grows with the number of visits, up to a limit, and so does that for all. */
const WORK = { perNodeAndVisit: 2e4, perNode: 9e6, most: 2e9, perPair: 5.5e4 };

/** `effort` and `proof` multiply the usual work. */
export function effortFor(problem: SplitProblem, effort: number, proof: number): Effort {
  const { ownedCount, demand } = problem;
  const small = ownedCount <= PROOF.promised;
  const perVisit = small ? 50 * ownedCount : WORK.perNodeAndVisit;
  const perNode = Math.min(perVisit * (50 + demand.trips.length), WORK.perNode);
  const medium = ownedCount <= MEDIUM_PLANT;
  const total = effort * Math.min((medium ? 1 : 2) * perNode * ownedCount, WORK.most);
  const round = (share: number, runs: number, hot: number, cold: number): Round => ({
    runs,
    hot,
    cold,
    work: (share * total) / runs,
  });
  // A run that is cut shorter than this freezes early, and several of them do worse than one.
  const longRuns = Math.floor(total / (WORK.perPair * ownedCount ** 2 * Math.max(1, effort))) || 1;
  const most = mostNodes(problem);
  const proofWork = most <= PROOF.promised ? Infinity : small ? 5e9 : 2e8;
  return {
    rounds: medium
      ? [round(0.7, 8, 0.15, 0.01), round(0.3, 4, 0.05, 0.002)]
      : [round(0.85, longRuns, 0.07, 0.03), round(0.15, 1, 0.03, 0.008)],
    descent: small || ownedCount > LARGE_PLANT ? 0 : 0.15 * total,
    ties: 3e8,
    proof: proof > 0 && most <= PROOF.tried ? proof * proofWork : 0,
    proofShare: small ? 0.9 : 0.3,
  };
}
