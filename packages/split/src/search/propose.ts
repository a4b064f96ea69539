import type { Random } from "@cell/model";
import { ABSENT } from "../routing/stations.js";
import type { Arrangement } from "./arrangement.js";
import { isSpareCopy } from "./problem.js";

/** A change moves at most so many nodes. */
const MOST_MOVES = 4;

/**
 * Makes a random change: one node moves or is bought, and others make room for it or go back to
 * pay for it. It tells whether the rules allow the change, and leaves it to be committed or undone.
 */
export function propose(arrangement: Arrangement, random: Random): boolean {
  const { layout, members, journal, problem } = arrangement;
  const { ownedCount } = problem;
  const anyCell = (): number =>
    random.float() < 0.9 ? layout[random.int(ownedCount)] : random.int(members.length);
  const hasMoved = (node: number): boolean => {
    for (let at = 0; at < journal.length; at += 2) if (journal[at] === node) return true;
    return false;
  };

  let node = random.int(layout.length);
  if (isSpareCopy(problem, layout, node)) return false;
  let to = random.float() < 0.05 ? arrangement.homeOf(node) : anyCell();
  for (let moves = 1; moves <= MOST_MOVES; moves++) {
    const from = layout[node];
    if (to === from || hasMoved(node)) return false;
    arrangement.move(node, to);
    if (!arrangement.suits(node) || (moves === 1 && to !== ABSENT && random.float() < 0.4)) {
      if (members[to].length === 1) return arrangement.allowed;
      node = members[to][random.int(members[to].length - 1)];
      const back = (from !== ABSENT || node >= ownedCount) && random.float() < 0.85;
      to = back ? from : anyCell();
    } else if (arrangement.buysTooMany || arrangement.changesTooMuch) {
      const first = arrangement.buysTooMany ? ownedCount : 0;
      const away: number[] = [];
      for (let other = first; other < layout.length; other++) {
        if (layout[other] !== arrangement.homeOf(other) && !hasMoved(other)) away.push(other);
      }
      if (away.length === 0) return false;
      node = away[random.int(away.length)];
      to = arrangement.homeOf(node);
    } else return arrangement.allowed;
  }
  return false;
}
