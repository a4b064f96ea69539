export { construct } from "./construct.js";
export { descend } from "./descend.js";
export { type RepairOptions, type RepairOutcome, repair } from "./repair.js";
