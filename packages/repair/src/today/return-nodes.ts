import type { Draft } from "../state/draft.js";
import type { Relocations } from "../state/relocations.js";

/** The share of the nodes that return before the rest are ranked again. */
const BATCH = 1 / 8;

/**
 * Brings a draft that keeps the other rules within the limits on relocation, by moving nodes to
 * their labels in `goal`, a valid layout. Those that lose least flow go first. It cannot fail,
 * since at worst it reaches the goal.
 */
export function returnNodes(draft: Draft, goal: Int32Array): void {
  const { cellOf, members } = draft;
  const relocations = draft.relocations as Relocations;
  for (const cell of goal) while (members.length <= cell) draft.emptyCell(members.length);
  const expected = members.map((): number[] => []);
  for (const [node, cell] of goal.entries()) expected[cell].push(node);
  const isAway = (node: number): boolean => cellOf[node] !== goal[node];

  /** Returns a node, and then whichever others it takes to mend the cells that this upsets. */
  const send = (first: number): void => {
    const upset = [cellOf[first], goal[first]];
    draft.move(first, goal[first]);
    for (const cell of upset) {
      while (draft.fault(cell) > 0) {
        const [{ node }] = [...members[cell], ...expected[cell]]
          .filter(isAway)
          .map((node) => ({
            node,
            fault: draft.moveFault(node, goal[node]),
            gain: draft.moveGain(node, goal[node]),
          }))
          .sort((one, other) => one.fault - other.fault || other.gain - one.gain);
        upset.push(cellOf[node], goal[node]);
        draft.move(node, goal[node]);
      }
    }
  };

  while (!draft.keepsTotals()) {
    const ranked = [...cellOf.keys()].filter(isAway).map((node) => {
      const saved = relocations.weight(node, cellOf[node]) - relocations.weight(node, goal[node]);
      return {
        node,
        loss: saved > 0 ? -draft.moveGain(node, goal[node]) / saved : Number.MAX_VALUE,
      };
    });
    ranked.sort((one, other) => one.loss - other.loss);
    for (const { node } of ranked.slice(0, Math.ceil(BATCH * ranked.length))) {
      if (isAway(node) && !draft.keepsTotals()) send(node);
    }
  }
}
