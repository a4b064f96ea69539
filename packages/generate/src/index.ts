export { hiddenCsv, routesCsv } from "./csv.js";
export type { Generated, PlantOptions } from "./generated.js";
export { type GeneratedWithCells, type HiddenOptions, hiddenCellsPlant } from "./hidden-cells.js";
export { jobShopPlant } from "./job-shop.js";
export { type PaperInstance, type PaperOptions, paperInstances, paperPlant } from "./paper.js";
