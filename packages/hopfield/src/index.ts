export { createHopfield, hopfield } from "./hopfield.js";
export type { HopfieldOptions } from "./options.js";
