export { evaluateSplit } from "./evaluate-split.js";
export { planSplit } from "./plan-split.js";
