import type { Problem, Solver } from "@cell/model";
import * as internal from "./internal.js";

export { createExact, type ExactSetup } from "./exact.js";
export { type ExactOptions, exactInfo } from "./info.js";
export { quickBound } from "./proof/quick-bound.js";

/**
 * Proves small plants by a complete search over layouts, without HiGHS.
 * @deprecated Use {@link createExact} with the option `method: "enumeration"`.
 */
export const enumeration: Solver = internal.enumeration;

/**
 * Bounds large plants without HiGHS. It ends only with a proof, so give it a limit.
 * @deprecated Use {@link createExact} with the option `method: "pairs"`.
 */
export const pairBranching: Solver = internal.pairBranching;

/**
 * What an attempt at a proof can be expected to give.
 * @deprecated The exact solver and the planner choose their methods themselves.
 */
export type ProofOutlook = "trivial" | "promising" | "hopeless";

/**
 * Judges by a problem's size and density whether a proof is within reach.
 * @deprecated The exact solver and the planner choose their methods themselves.
 */
export function proofOutlook(problem: Problem): ProofOutlook {
  return internal.proofOutlook(problem);
}
