export { partFamilies } from "./families.js";
export { type Match, matchCurrent } from "./match-current.js";
export { priceMove } from "./price-move.js";
export { describeLayout, describeProof, describeSaving, formatShare } from "./sentences.js";
