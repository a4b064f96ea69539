import { createRandom, type Problem } from "@cell/model";
import { Draft } from "../state/draft.js";
import { setCellCount } from "./cell-count.js";
import { repairByChains } from "./chains.js";
import { CompleteSearch } from "./complete-search.js";
import { repairGreedily } from "./greedy.js";

/** A valid assignment, a proof that there is none, or neither, with the work that it took. */
export type Mended =
  | { readonly status: "valid"; readonly assignment: Int32Array; readonly work: number }
  | { readonly status: "impossible" | "gave-up"; readonly work: number };

/** Mends sizes, the number of cells and "apart", but not the limits on relocation. */
export function mend(
  problem: Problem,
  assignment: ArrayLike<number>,
  work: number,
  Kind: typeof Draft = Draft,
): Mended {
  const random = createRandom(0);
  let spent = 0;
  const attempt = (count: (present: number) => number, allowed: number): Int32Array | null => {
    const draft = new Kind(problem, assignment);
    setCellCount(draft, count(draft.openCells));
    repairGreedily(draft);
    const valid = repairByChains(draft, random, allowed);
    spent += draft.work + problem.nodeCount;
    return valid ? draft.assignment() : null;
  };
  const { minCells, maxCells, nodeCount } = problem;

  const nearestCount = (present: number): number => Math.min(Math.max(present, minCells), maxCells);
  let mended = attempt(nearestCount, Math.min(work / 4, 200 * nodeCount ** 2));
  if (!mended) {
    const search = new CompleteSearch(problem, assignment, work / 4);
    const status = search.run();
    spent += search.work;
    if (status === "impossible") return { status, work: spent };
    if (status === "valid") mended = search.assignment();
  }
  // Chains rarely open or close a cell, so further attempts start from other counts.
  for (const share of [0.5, 1, 0, 0.75, 0.25]) {
    mended ??= attempt(() => Math.round(minCells + share * (maxCells - minCells)), work / 10);
  }
  return mended
    ? { status: "valid", assignment: mended, work: spent }
    : { status: "gave-up", work: spent };
}
