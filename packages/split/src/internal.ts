// What the planner needs to run the search on its own threads. Any release may change or remove it.

export { checkCells } from "./plant/check-cells.js";
export { offersOf } from "./plant/offers.js";
export { createShop, hasChoice, plainRules, type Shop, withPurchases } from "./plant/shop.js";
export { loadHighsFor } from "./routing/load-highs.js";
export { type RoutedWork, routeCells } from "./routing/route-cells.js";
export { type AnnealInput, type AnnealReport, anneal } from "./search/anneal.js";
export type { Host } from "./search/host.js";
export { searchCells } from "./search/search.js";
