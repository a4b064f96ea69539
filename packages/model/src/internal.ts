// What the packages of this workspace share among themselves. Any release may change or remove it.

export * from "./like-machines/index.js";
export { resolveCosts } from "./plant/cost.js";
export { LARGEST_AMOUNT } from "./plant/create-plant.js";
export { machineFinder } from "./plant/machine-finder.js";
export { travelOf } from "./plant/travel.js";
export { numericProblem } from "./problem/create-problem.js";
export { exactSizes, sum } from "./problem/exact-sizes.js";
export { checkSupport, extraRulesOf } from "./problem/extra-rules.js";
export { isPreferred, sameFlow } from "./problem/layout.js";
export { isLimited, labelsOf, leaving, relocationOf } from "./problem/today.js";
export { type Change, isLighter } from "./rules/match-cells.js";
export {
  matchToday,
  newCellNames,
  relocationCost,
  relocationsOf,
} from "./rules/relocations.js";
export { askedCells, unknownRules } from "./rules/rules.js";
export { violationsSince } from "./rules/violations.js";
export { optionFlag, resolveOptions } from "./solving/options.js";
export { combineProgress, NO_PROGRESS, progressAt } from "./solving/progress.js";
export { stages } from "./solving/stages.js";
export { startStopwatch } from "./solving/stop.js";
export { messageOf } from "./support/errors.js";
export { nearestName } from "./support/nearest-name.js";
export {
  formatNumber,
  isPlaceholder,
  listNames,
  nameKey,
  plural,
  printable,
} from "./support/text.js";
