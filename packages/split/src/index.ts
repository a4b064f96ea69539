export type { RoutedWork } from "./routing/route-cells.js";
export {
  type RouteOptions,
  routeWork,
  type SplitLayout,
  type SplitOptions,
  splitCells,
} from "./split-cells.js";
