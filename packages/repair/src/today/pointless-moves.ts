import { createLayout, type Layout, layoutFault, type Problem } from "@cell/model";
import { isLighter, isPreferred, sameFlow } from "@cell/model/internal";
import { Draft } from "../state/draft.js";
import type { Relocations } from "../state/relocations.js";

type Moves = readonly (readonly [node: number, to: number])[];

/** So many nodes of a cell are tried as the one that makes room. */
const PARTNERS = 32;
/** A gain below this share of all flow is no gain. */
const ROUNDING = 1e-15;

/**
 * Returns machines to today's cells wherever that keeps a valid layout valid and its intercell moves
 * the same: alone, in groups, or in exchange for another. It is a quick pass and no search.
 */
export function undoPointlessMoves(problem: Problem, layout: Layout): Layout {
  if (!problem.today) return layout;
  const draft = new Draft(problem, layout.assignment);
  let changed = false;
  for (const moves of candidates(draft)) changed = attempt(draft, moves) || changed;
  if (!changed) return layout;
  const next = createLayout(problem, draft.cellOf);
  const same = sameFlow(next.intercell, layout.intercell) && !layoutFault(problem, next);
  return same && isPreferred(problem, next, layout) ? undoPointlessMoves(problem, next) : layout;
}

function* candidates(draft: Draft): Iterable<Moves> {
  const { cellOf, members, problem } = draft;
  const { home } = draft.relocations as Relocations;
  const isAway = (node: number): boolean => home[node] >= 0 && home[node] !== cellOf[node];
  const away = [...cellOf.keys()].filter(isAway);
  yield away.map((node) => [node, home[node]]);
  const linked = linkedWithinCells(draft);
  const mostGain = draft.bestMoveGains();
  const tried = new Set<number>();
  for (const node of away) {
    const [from, to] = [cellOf[node], home[node]];
    if (isAway(node) && !tried.has(from * members.length + to)) {
      tried.add(from * members.length + to);
      yield members[from].filter((other) => home[other] === to).map((other) => [other, to]);
      yield linked[node].map((other) => [other, to]);
    }
    // Two moves together gain no more than they do apart, which rules out most exchanges.
    const loss = -draft.moveGain(node, to) - ROUNDING * problem.totalFlow;
    if (loss <= 0) yield [[node, to]];
    const partners = members[to].filter((it) => home[it] !== to && mostGain[it] >= loss);
    for (const partner of partners.slice(0, PARTNERS)) {
      for (const next of home[partner] < 0 ? [from] : [from, home[partner]]) {
        if (isAway(node) && draft.moveGain(partner, next) >= loss)
          yield [
            [node, to],
            [partner, next],
          ];
      }
    }
  }
}

/** For each node, those that flows within its cell join it to. They can leave together at no loss. */
function linkedWithinCells({ problem: { flows }, cellOf }: Draft): number[][] {
  const linked: number[][] = new Array(cellOf.length);
  for (const [first, cell] of cellOf.entries()) {
    if (linked[first]) continue;
    linked[first] = [first];
    for (const node of linked[first]) {
      for (let entry = flows.start[node]; entry < flows.start[node + 1]; entry++) {
        const other = flows.neighbour[entry];
        if (cellOf[other] !== cell || linked[other]) continue;
        linked[other] = linked[first];
        linked[first].push(other);
      }
    }
  }
  return linked;
}

/** Makes some moves, and takes them back unless they lessen the change and cost nothing. */
function attempt(draft: Draft, moves: Moves): boolean {
  const relocations = draft.relocations as Relocations;
  const after = { moved: relocations.moved, spent: relocations.spent };
  for (const [node, to] of moves) {
    after.moved += relocations.movedBy(node, to) - relocations.movedBy(node, draft.cellOf[node]);
    after.spent += relocations.spentBy(node, to) - relocations.spentBy(node, draft.cellOf[node]);
  }
  if (!isLighter(after, relocations)) return false;
  const back: Moves = moves.map(([node]) => [node, draft.cellOf[node]]);
  let gain = 0;
  for (const [node, to] of moves) {
    gain += draft.moveGain(node, to);
    draft.move(node, to);
  }
  const kept =
    Math.abs(gain) <= ROUNDING * draft.problem.totalFlow &&
    draft.keepsTotals() &&
    [...new Set([...moves, ...back].map(([, cell]) => cell))].every((it) => draft.fault(it) === 0);
  if (!kept) for (const [node, to] of back) draft.move(node, to);
  return kept;
}
