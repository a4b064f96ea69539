// What the packages of this workspace share among themselves. Any release may change or remove it.

export { Draft } from "./state/draft.js";
export { Partition } from "./state/partition.js";
export { Regions } from "./state/regions.js";
export type { Relocations } from "./state/relocations.js";
export { undoPointlessMoves } from "./today/pointless-moves.js";
