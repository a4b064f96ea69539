import type { Problem, Solver } from "@cell/model";
import { exactSolver } from "./exact.js";
import { exactInfo } from "./info.js";
import { proofOutlook as outlookOf } from "./outlook.js";

function methodAlone(name: string, method: string, description: string): Solver {
  const options = { method, listLimit: 0 };
  return {
    name,
    description,
    supports: exactInfo.supports,
    search: (problem, context) => exactSolver().search(problem, { ...context, options }),
  };
}

/**
 * Proves small plants by a complete search over layouts, without HiGHS.
 * @deprecated Use `createExact` with the option `method: "enumeration"`.
 */
export const enumeration: Solver = methodAlone(
  "enumeration",
  "enumeration",
  "Complete search over layouts: proves small plants, without HiGHS",
);

/**
 * Bounds large plants without HiGHS. It ends only with a proof, so give it a limit.
 * @deprecated Use `createExact` with the option `method: "pairs"`.
 */
export const pairBranching: Solver = methodAlone(
  "pair-branching",
  "pairs",
  "Branch and bound on pairs of machines: bounds large plants, without HiGHS",
);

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
  return outlookOf(problem);
}
