import type { Problem } from "@cell/model";
import type { SearchName } from "../solvers/solvers.js";

/** Up to this many nodes, tabu search ends before a thread could start. */
const SMALL_PLANT = 70;

/** The search that does best on plants with this number of nodes. */
export function chooseSearch({ nodeCount }: Problem): SearchName {
  return nodeCount <= SMALL_PLANT ? "tabu" : "anneal";
}

/** How many runs a search gets where no time is set. The cores must play no part in this. */
export function runsWithoutTime({ nodeCount }: Problem): number {
  return nodeCount <= SMALL_PLANT ? 1 : 2;
}
