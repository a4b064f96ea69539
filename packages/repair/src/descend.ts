import type { Problem } from "@cell/model";
import { isLimited } from "@cell/model/internal";
import { Draft } from "./state/draft.js";

/**
 * Local descent: makes moves and swaps that add intracell flow until none is left. A valid
 * assignment stays valid, within the limits on relocation too, and keeps its labels.
 */
export function descend(problem: Problem, assignment: ArrayLike<number>): Int32Array {
  const limited = problem.today && isLimited(problem.today);
  const draft = new Draft(limited ? problem : { ...problem, today: undefined }, assignment);
  const flowTo = new Float64Array(draft.members.length);
  for (let improved = true; improved; ) {
    improved = false;
    for (let node = 0; node < problem.nodeCount; node++) {
      improved = improveNode(draft, node, flowTo) || improved;
    }
  }
  return draft.assignment();
}

/** Makes a node's best move, or else its first swap that gains. `flowTo` is room for a tally. */
export function improveNode(draft: Draft, node: number, flowTo: Float64Array): boolean {
  // A gain within rounding could be undone by another, for ever.
  const least = draft.problem.totalFlow * 1e-14;
  draft.tally(node, flowTo);
  return moveBest(draft, node, flowTo, least) || swapFirst(draft, node, flowTo, least);
}

function isAffordable(draft: Draft, node: number, to: number, partner: number): boolean {
  return !draft.relocations?.costAfter(node, draft.cellOf[node], to, partner);
}

function moveBest(draft: Draft, node: number, flowTo: Float64Array, least: number): boolean {
  let best = -1;
  let most = flowTo[draft.cellOf[node]] + least;
  for (let to = 0; to < draft.members.length; to++) {
    if (
      flowTo[to] > most &&
      draft.keepsCount(node, to) &&
      draft.moveFault(node, to) <= 0 &&
      isAffordable(draft, node, to, -1)
    ) {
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
      if (!isAffordable(draft, node, to, partner)) continue;
      if (draft.swapFault(node, partner) <= 0 && draft.swapGain(node, partner) > least) {
        draft.swap(node, partner);
        return true;
      }
    }
  }
  return false;
}
