export { assess } from "./assess.js";
export { evaluate } from "./evaluate.js";
export { evaluateSaved } from "./evaluate-saved.js";
export { plan } from "./plan.js";
export type { EvaluateOptions, PlanOptions, PlanProgress } from "./plan-options.js";
export { solverFromModule } from "./solvers/solver-module.js";
export {
  describeSolver,
  loadSolver,
  SOLVER_NAMES,
  type SolverInfo,
  type SolverName,
} from "./solvers/solvers.js";
export { type SweepOptions, type SweepRow, sweep } from "./sweep.js";
export type { SpawnThread, Thread, ThreadListener } from "./threads/protocol.js";
export { serveSearches } from "./threads/serve.js";
