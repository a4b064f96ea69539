import type { Problem } from "@cell/model";

const MOST_TRIVIAL = 12;
/** Up to this size, even a plant in which everything flows everywhere is worth a try. */
const MOST_DENSE = 70;
const MOST_SPARSE = 300;
const MOST_PARTNERS = 30;

/**
 * Judges a problem by its number of nodes, and by how many neighbours matter to each. `enumeration` proves a trivial one at once. On a
 * promising one, a few seconds of `exact` should give a proof or a close bound. A hopeless one is
 * better served by `pairBranching` or `quickBound`.
 */
export function proofOutlook(problem: Problem): "trivial" | "promising" | "hopeless" {
  const { nodeCount } = problem;
  if (nodeCount <= MOST_TRIVIAL) return "trivial";
  if (nodeCount <= MOST_DENSE) return "promising";
  return nodeCount <= MOST_SPARSE && partners(problem) <= MOST_PARTNERS ? "promising" : "hopeless";
}

/** The number of neighbours that matter to a node: (Σ flow)² / Σ flow², over the whole plant. */
function partners({ flows, nodeCount }: Problem): number {
  let sum = 0;
  let squares = 0;
  for (const flow of flows.weight) {
    sum += flow;
    squares += flow * flow;
  }
  return squares > 0 ? (sum * sum) / squares / nodeCount : 0;
}
