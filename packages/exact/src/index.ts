export { enumeration, type ProofOutlook, pairBranching, proofOutlook } from "./deprecated.js";
export { createExact, type ExactSetup } from "./exact.js";
export { type ExactOptions, exactInfo } from "./info.js";
export { quickBound } from "./proof/quick-bound.js";
