// What the packages of this workspace share among themselves. Any release may change or remove it.

export { profileCells } from "./cell-profiles.js";
export { describeHub, findHub, type Hub } from "./hub.js";
export {
  describeLeftOver,
  leftOver,
  machinesToMove,
  usedMachines,
  workingCells,
} from "./left-over.js";
export {
  type CellLoad,
  describeBottleneck,
  describeCapacities,
  describeSpare,
  loadsOf,
} from "./loads.js";
export { describeOneCell, type PartShare, partShares, piecesInOneCell } from "./part-shares.js";
export { oncePerResult, plantOf, plantToday } from "./routed.js";
export { orderOfWork, type WorkStep } from "./steps/order-of-work.js";
export { describeFirstSteps, describeOverfull, describeStep } from "./steps/step-sentences.js";
export { formatField, sweepColumns } from "./sweep/columns.js";
export { sweepFinding } from "./sweep/finding.js";
export {
  diminishingReturns,
  intercellOf,
  type SweepPoint,
  solvedRows,
  sweptLimit,
  sweptValue,
} from "./sweep/points.js";
export {
  type Caution,
  cautionsOf,
  DOUBT,
  describeTravel,
  type Finding,
  findingOf,
} from "./words/finding.js";
export { cellTitle, formatAmount, formatCloseGap, formatGap, formatShare } from "./words/format.js";
export { isPriced, moneyOf } from "./words/money.js";
