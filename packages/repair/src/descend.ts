import type { Problem } from "@cell/model";
import { Draft } from "./draft.js";

/**
 * Local descent: makes moves and swaps that add intracell flow until none is left. A valid
 * assignment stays valid, and keeps its labels.
 */
export function descend(problem: Problem, assignment: ArrayLike<number>): Int32Array {
  const draft = new Draft(problem, assignment);
  const flowTo = new Float64Array(problem.nodeCount + 1);
  // A gain within rounding could be undone by another, for ever.
  const least = problem.totalFlow * 1e-14;
  for (let improved = true; improved; ) {
    improved = false;
    for (let node = 0; node < problem.nodeCount; node++) {
      draft.tally(node, flowTo);
      if (moveBest(draft, node, flowTo, least) || swapFirst(draft, node, flowTo, least)) {
        improved = true;
      }
    }
  }
  return draft.assignment();
}

function moveBest(draft: Draft, node: number, flowTo: Float64Array, least: number): boolean {
  let best = -1;
  let most = flowTo[draft.cellOf[node]] + least;
  for (let to = 0; to < draft.members.length; to++) {
    if (flowTo[to] > most && draft.keepsCount(node, to) && draft.moveFault(node, to) <= 0) {
      best = to;
      most = flowTo[to];
    }
  }
  if (best >= 0) draft.move(node, best);
  return best >= 0;
}

function swapFirst(draft: Draft, node: number, flowTo: Float64Array, least: number): boolean {
  const own = flowTo[draft.cellOf[node]];
  for (let to = 0; to < draft.members.length; to++) {
    // In a swap that gains, at least one node is drawn to the other cell: it is found from that one.
    if (flowTo[to] <= own) continue;
    for (const partner of draft.members[to]) {
      if (draft.swapFault(node, partner) <= 0 && draft.swapGain(node, partner) > least) {
        draft.swap(node, partner);
        return true;
      }
    }
  }
  return false;
}
