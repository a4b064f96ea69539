import { createRandom, InputError, type Problem } from "@cell/model";
import { setCellCount } from "./cell-count.js";
import { repairByChains } from "./chains.js";
import { CompleteSearch } from "./complete-search.js";
import { Draft } from "./draft.js";
import { repairGreedily } from "./greedy.js";

/** How hard to try. */
export interface RepairOptions {
  /** The work allowed once greedy moves have failed. Default 2·10⁷, plus 10⁴ a node. */
  readonly work?: number;
}

/** What came of a repair. `impossible` is a proof that no layout exists; `gave-up` is not. */
export type RepairOutcome =
  | {
      readonly status: "valid";
      /** Each node's cell, under the labels that were given; a new cell takes a free one. */
      readonly assignment: Int32Array;
      /** The nodes whose cell has changed. */
      readonly moved: Int32Array;
      readonly work: number;
    }
  | { readonly status: "impossible" | "gave-up"; readonly work: number };

/**
 * Turns any assignment into one that keeps the rules, and leaves a valid one alone. It only mends:
 * it stops at the first valid layout. Greedy moves come first, and always suffice for unit sizes
 * without "apart". Then come chains of moves and swaps, and a complete search.
 */
export function repair(
  problem: Problem,
  assignment: ArrayLike<number>,
  { work = 2e7 + 1e4 * problem.nodeCount }: RepairOptions = {},
): RepairOutcome {
  if (assignment.length !== problem.nodeCount) {
    throw new InputError(
      `Repair needs a cell for each of the ${problem.nodeCount} nodes, but got ${assignment.length}.`,
    );
  }
  const random = createRandom(0);
  let spent = 0;
  const attempt = (count: (present: number) => number, allowed: number): Int32Array | null => {
    const draft = new Draft(problem, assignment);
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
  if (!mended) return { status: "gave-up", work: spent };

  const moved = Int32Array.from(mended.keys()).filter((node) => mended[node] !== assignment[node]);
  return { status: "valid", assignment: mended, moved, work: spent };
}
