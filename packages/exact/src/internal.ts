// What the planner needs to prove in stages. Any release may change or remove it.

export { enumeration } from "./enumeration/enumeration.js";
export { proofOutlook } from "./outlook.js";
export { pairBranching } from "./pairs/pairs.js";
export { quickBound } from "./proof/quick-bound.js";
