// What the packages of this workspace share among themselves. Any release may change or remove it.

export { loadBars } from "./load-bars.js";
export { cellColour, PALETTES } from "./theme.js";
