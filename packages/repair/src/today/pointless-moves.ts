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
  const { cellOf, members } = draft;
  const { home } = draft.relocations as Relocations;
  const isAway = (node: number): boolean => home[node] >= 0 && home[node] !== cellOf[node];
  const away = [...cellOf.keys()].filter(isAway);
  yield away.map((node) => [node, home[node]]);
  const tried = new Set<string>();
  for (const node of away) {
    const [from, to] = [cellOf[node], home[node]];
    if (isAway(node) && !tried.has(`${from} ${to}`)) {
      tried.add(`${from} ${to}`);
      const group = members[from].filter((other) => home[other] === to);
      if (group.length > 1) yield group.map((other) => [other, to]);
      if (isAway(node)) yield linkedWithin(draft, node).map((other) => [other, to]);
    }
    if (isAway(node)) yield [[node, to]];
    const gain = draft.moveGain(node, to) + ROUNDING * draft.problem.totalFlow;
    for (const partner of members[to].filter((it) => home[it] !== to).slice(0, PARTNERS)) {
      for (const next of home[partner] < 0 ? [from] : [from, home[partner]]) {
        // Two moves together gain no more than they do apart, which rules out most exchanges.
        if (!isAway(node) || gain + draft.moveGain(partner, next) < 0) continue;
        yield [
          [node, to],
          [partner, next],
        ];
      }
    }
  }
}

/** The nodes that flows within its cell join a node to. They can leave together at no loss. */
function linkedWithin({ problem: { flows }, cellOf }: Draft, first: number): number[] {
  const linked = new Set([first]);
  for (const node of linked) {
    for (let entry = flows.start[node]; entry < flows.start[node + 1]; entry++) {
      if (cellOf[flows.neighbour[entry]] === cellOf[first]) linked.add(flows.neighbour[entry]);
    }
  }
  return [...linked];
}

/** Makes some moves, and takes them back unless they lessen the change and cost nothing. */
function attempt(draft: Draft, moves: Moves): boolean {
  const relocations = draft.relocations as Relocations;
  const before = { moved: relocations.moved, spent: relocations.spent };
  const back: Moves = moves.map(([node]) => [node, draft.cellOf[node]]);
  let gain = 0;
  for (const [node, to] of moves) {
    gain += draft.moveGain(node, to);
    draft.move(node, to);
  }
  const kept =
    Math.abs(gain) <= ROUNDING * draft.problem.totalFlow &&
    isLighter(relocations, before) &&
    draft.keepsTotals() &&
    [...new Set([...moves, ...back].map(([, cell]) => cell))].every((it) => draft.fault(it) === 0);
  if (!kept) for (const [node, to] of back) draft.move(node, to);
  return kept;
}
