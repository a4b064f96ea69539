// What the packages of this workspace share among themselves. Any release may change or remove it.

export { undoPointlessMoves } from "./today/pointless-moves.js";
