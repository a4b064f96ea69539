export type { PmfaOptions } from "./options.js";
export { createPmfa, pmfa } from "./pmfa.js";
