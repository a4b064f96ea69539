// What the two networks share. Any release may change or remove it.

export { AdaptivePenalty } from "./adaptive-penalty.js";
export { columnCount } from "./column-count.js";
export { networkSteps, type Sweeper } from "./network.js";
export { saturationOf } from "./read-out.js";
export { RelocationLimit, relocationLimits } from "./relocation-limit.js";
export { measureScales, type Scales } from "./scales.js";
export { fixedPenalty, type SizePenalty } from "./size-penalty.js";
export { checkNeurons } from "./state.js";
