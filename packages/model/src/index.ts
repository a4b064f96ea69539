export * from "./deprecated.js";
export { type Cell, cellsOf, currentCells, placementOf } from "./plant/cells.js";
export {
  type Costs,
  costFromSimilarity,
  costOfMoves,
  countMoves,
  type Moves,
} from "./plant/cost.js";
export { createPlant, describePlant, withMachines } from "./plant/create-plant.js";
export { directedMoves, forEachMove, forEachRouteMove, similarity } from "./plant/moves.js";
export type {
  Flow,
  Machine,
  MachineInput,
  Plant,
  PlantInput,
  Route,
  Routing,
} from "./plant/plant.js";
export { createProblem } from "./problem/create-problem.js";
export type { ExtraRule } from "./problem/extra-rules.js";
export {
  cellLoads,
  createLayout,
  intercellFlow,
  isBetter,
  type Layout,
  layoutFault,
} from "./problem/layout.js";
export type { PlantProblem, Problem, Today } from "./problem/problem.js";
export type {
  Block,
  CurrentLayout,
  FloorPlan,
  Hall,
  Load,
  Purchase,
  Relocation,
  Result,
  ResultCell,
  RoutedPath,
  Visit,
} from "./result.js";
export {
  type CellRange,
  type ResolvedRules,
  type RuleSet,
  type Rules,
  resolveRules,
} from "./rules/rules.js";
export { findViolations, type Violation } from "./rules/violations.js";
export type { OptionSpec, OptionSpecs, OptionValue, OptionValues } from "./solving/options.js";
export type { Progress } from "./solving/progress.js";
export { createRandom, type Random } from "./solving/random.js";
export { type RunOptions, run, runToEnd } from "./solving/run.js";
export { type Solution, toSolution } from "./solving/solution.js";
export { type SolveOptions, solve } from "./solving/solve.js";
export type { NetworkState, SearchContext, Solver, Step } from "./solving/solver.js";
export type { Stage } from "./solving/stages.js";
export type { Stop } from "./solving/stop.js";
export {
  CellError,
  type ErrorKind,
  ImpossibleError,
  InputError,
  NotFoundError,
  SolverError,
} from "./support/errors.js";
export {
  buildSparse,
  type EntryVisitor,
  entryAt,
  forEachEntry,
  type SparseMatrix,
} from "./support/sparse.js";
