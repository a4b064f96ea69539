// What the packages of this workspace share among themselves. Any release may change or remove it.

export * from "./like-machines/index.js";
export { LARGEST_AMOUNT } from "./plant/create-plant.js";
export { machineFinder } from "./plant/machine-finder.js";
export { travelOf } from "./plant/travel.js";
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
export { startStopwatch } from "./solving/stop.js";
