import type { Problem } from "@cell/model";

/** What an attempt at a proof can be expected to give. */
export type ProofOutlook = "trivial" | "promising" | "hopeless";

const MOST_TRIVIAL = 12;

/**
 * Judges a problem by its size and density. `enumeration` proves a trivial one at once. On a
 * promising one, a few seconds of `exact` should give a proof or a bound well above `quickBound`.
 */
export function proofOutlook(problem: Problem): ProofOutlook {
  if (problem.nodeCount <= MOST_TRIVIAL) return "trivial";
  return problem.nodeCount <= 160 ? "promising" : "hopeless";
}
