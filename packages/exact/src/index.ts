export { enumeration } from "./enumeration.js";
export { createExact, type ExactSetup } from "./exact.js";
export { type ExactOptions, exactInfo } from "./info.js";
export { type ProofOutlook, proofOutlook } from "./outlook.js";
export { pairBranching } from "./pairs.js";
export { quickBound } from "./quick-bound.js";
