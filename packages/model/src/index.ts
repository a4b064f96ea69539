export { type Cell, cellsOf, currentCells, placementOf } from "./cells.js";
export {
  type Costs,
  costFromSimilarity,
  costOfMoves,
  countMoves,
  type Moves,
  resolveCosts,
} from "./cost.js";
export { createPlant, describePlant, withMachines } from "./create-plant.js";
export { createProblem, numericProblem } from "./create-problem.js";
export {
  CellError,
  type ErrorKind,
  ImpossibleError,
  InputError,
  messageOf,
  NotFoundError,
  SolverError,
} from "./errors.js";
export {
  cellLoads,
  createLayout,
  intercellFlow,
  isBetter,
  type Layout,
  layoutFault,
} from "./layout.js";
export { directedMoves, forEachMove, forEachRouteMove, similarity } from "./moves.js";
export { nearestName } from "./nearest-name.js";
export {
  type OptionSpec,
  type OptionSpecs,
  type OptionValue,
  type OptionValues,
  optionFlag,
  resolveOptions,
} from "./options.js";
export type { Flow, Machine, MachineInput, Plant, PlantInput, Route } from "./plant.js";
export type { PlantProblem, Problem } from "./problem.js";
export { combineProgress, NO_PROGRESS, type Progress, progressAt } from "./progress.js";
export { createRandom, type Random } from "./random.js";
export type { CurrentLayout, Relocation, Result, ResultCell } from "./result.js";
export { type CellRange, type Rules, resolveRules } from "./rules.js";
export { type RunOptions, run, runToEnd } from "./run.js";
export { type Solution, toSolution } from "./solution.js";
export { type SolveOptions, solve } from "./solve.js";
export type { NetworkState, SearchContext, Solver, Step } from "./solver.js";
export {
  buildSparse,
  type EntryVisitor,
  entryAt,
  forEachEntry,
  type SparseMatrix,
} from "./sparse.js";
export { type Stage, stages } from "./stages.js";
export type { Stop } from "./stop.js";
export { formatNumber, isPlaceholder, listNames, nameKey, plural, printable } from "./text.js";
export { findViolations, type Violation } from "./violations.js";
