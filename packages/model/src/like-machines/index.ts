export { expandMachines, type TypedMachine } from "./expand-machines.js";
export { expandRules } from "./expand-rules.js";
export { copiesOf, namePurchases, purchasesIn } from "./purchases.js";
export { routedPlant } from "./routed-plant.js";
export { hasTimes, type RouteVisit, type VisitedRoute, visitedRoutes } from "./visits.js";
