// What the planner needs to prove in stages. Any release may change or remove it.

export { exactSolver } from "./exact.js";
export { loadHighs } from "./load-highs.js";
export { proofOutlook } from "./outlook.js";
export { gainsFromHighs } from "./partition/partition.js";
export { quickBound } from "./proof/quick-bound.js";
