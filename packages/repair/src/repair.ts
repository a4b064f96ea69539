import {
  createLayout,
  InputError,
  intercellFlow,
  layoutFault,
  type Problem,
  type Today,
} from "@cell/model";
import { isLimited } from "@cell/model/internal";
import { type Mended, mend } from "./mend/mend.js";
import { Draft } from "./state/draft.js";
import { nearToday } from "./today/nearest.js";
import { returnNodes } from "./today/return-nodes.js";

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
 * without "apart". Then come chains of moves and swaps, and a complete search. Under a limit on
 * relocation, the nodes that lose least flow then return to today's cells until it holds.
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
  const { today } = problem;
  let outcome = mend({ ...problem, today: undefined }, assignment, work);
  if (today && isLimited(today) && outcome.status !== "impossible") {
    outcome = keepLimits(problem, today, outcome, work);
  }
  if (outcome.status !== "valid") return { status: outcome.status, work: outcome.work };
  const mended = outcome.assignment;
  const moved = Int32Array.from(mended.keys()).filter((node) => mended[node] !== assignment[node]);
  return { ...outcome, moved };
}

/** Goes on from a repair of the other rules. */
function keepLimits(problem: Problem, today: Today, first: Mended, work: number): Mended {
  const valid = first.status === "valid";
  if (valid && !layoutFault(problem, createLayout(problem, first.assignment))) return first;
  const near = nearToday(problem, today, work);
  // Each of the layouts here is scored and matched to today's.
  const spent = first.work + near.work + 4 * problem.flows.weight.length + 200 * problem.nodeCount;
  if (!valid || near.status !== "valid") return { ...near, work: spent };
  const draft = new Draft(problem, first.assignment);
  const goal = new Draft(problem, near.assignment).cellOf;
  returnNodes(draft, goal);
  // What is left of a group of moves can be worse than making none of them.
  if (intercellFlow(problem, draft.cellOf) > intercellFlow(problem, goal)) {
    for (const [node, cell] of goal.entries()) draft.move(node, cell);
  }
  return { status: "valid", assignment: draft.assignment(), work: spent + draft.work };
}
