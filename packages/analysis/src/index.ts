export { type Analysis, analyse } from "./analyse.js";
export { type CellProfile, profileCells } from "./cell-profiles.js";
export type { CellFlow, Crossing } from "./crossings.js";
export { partFamilies } from "./families.js";
export { type Match, matchCurrent } from "./match-current.js";
export { type Measures, measureLayout } from "./measures.js";
export type { PartProfile } from "./part-profiles.js";
export { priceMove } from "./price-move.js";
export type { SecondCopy } from "./second-copies.js";
export {
  describeLayout,
  describeProof,
  describeSaving,
  formatGap,
  formatShare,
} from "./sentences.js";
