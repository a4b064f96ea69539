import type { Problem } from "@cell/model";
import type { SearchName } from "../solvers/solvers.js";

/** Up to 70 nodes, tabu search ends before a thread could start. */
export function isSmall({ nodeCount }: Problem): boolean {
  return nodeCount <= 70;
}

/** The search that does best on plants with this number of nodes. */
export function chooseSearch(problem: Problem): SearchName {
  return isSmall(problem) ? "tabu" : "anneal";
}

/** How many runs a search gets where no time is set. The cores must play no part in this. */
export function runsWithoutTime(problem: Problem): number {
  return isSmall(problem) ? 1 : 2;
}
