export {
  assignments,
  type CaseOptions,
  cases,
  type ProblemCase,
  plants,
  problems,
  rulesFor,
} from "./arbitraries.js";
export type { Case } from "./case.js";
export type { Change } from "./change.js";
export { type Check, conformance } from "./conformance.js";
export { createJudge, type Judge, leastChange, type Placement } from "./judge.js";
export { toAssignment, toPlacement } from "./nodes.js";
export { bruteForce, type OracleLayout, type Truth } from "./oracle.js";
export type { ConformanceOptions } from "./settings.js";
export type { FlowKind } from "./traffic.js";
