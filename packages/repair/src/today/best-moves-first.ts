import type { Problem } from "@cell/model";
import { improveNode } from "../descend.js";
import type { Relocations } from "../state/relocations.js";
import { PricedDraft } from "./priced-draft.js";

/** The price falls by this factor so many times, or until the limits are used up. */
const FALL = 0.85;
const ROUNDS = 40;

/**
 * From a valid layout near today's, makes the moves and swaps that gain most for each machine
 * moved. It is a descent in which a relocation has a price, and the price falls.
 */
export function bestMovesFirst(problem: Problem, start: Int32Array): Int32Array {
  const draft = new PricedDraft(problem, start);
  const relocations = draft.relocations as Relocations;
  const flowTo = new Float64Array(draft.members.length);
  // About the price at which each node would begin to move.
  const worth = draft
    .bestMoveGains()
    .map((gain, node) => gain / (relocations.weight(node, -1) || 1));
  draft.price = worth.reduce((most, each) => Math.max(most, each), 0);
  const usedUp = (): boolean => relocations.excess(relocations.moved + 1) > 0;
  const limit = 50 * problem.flows.weight.length;
  for (let round = 0; round < ROUNDS && !usedUp() && draft.work < limit; round++) {
    draft.price *= FALL;
    for (let node = 0; node < worth.length; node++) {
      if (2 * worth[node] > draft.price) improveNode(draft, node, flowTo);
    }
  }
  return draft.cellOf;
}
