import { isAbove } from "../routing/price-bound.js";
import { ABSENT } from "../routing/stations.js";
import { areAlike } from "./anneal.js";
import { Arrangement, compareChanges } from "./arrangement.js";
import type { Incumbent } from "./incumbent.js";
import { relabel } from "./layout.js";

const BOUND_STEPS = 12;

/** Makes each small change to an arrangement in turn, and undoes it unless it was committed. */
function* neighbours(arrangement: Arrangement): Generator<void> {
  const { layout, members, problem } = arrangement;
  function* tryMoves(...moves: [node: number, to: number][]): Generator<void> {
    for (const [node, to] of moves) arrangement.move(node, to);
    if (arrangement.allowed && arrangement.shortage === 0) yield;
    arrangement.undo();
  }
  for (let node = layout.length - 1; node >= 0; node--) {
    const spare = layout[node] === ABSENT && layout[node - 1] === ABSENT;
    if (spare && problem.copyOf[node - 1] === problem.copyOf[node]) continue;
    for (let cell = node < problem.ownedCount ? 0 : ABSENT; cell < members.length; cell++) {
      if (cell !== layout[node]) yield* tryMoves([node, cell]);
    }
    for (let other = 0; other < node; other++) {
      if (layout[other] === layout[node]) continue;
      if (layout[node] === ABSENT && other < problem.ownedCount) continue;
      yield* tryMoves([node, layout[other]], [other, layout[node]]);
    }
  }
  for (const [cell, nodes] of members.entries()) {
    for (let other = 0; other < members.length && nodes.length > 1; other++) {
      if (other !== cell) yield* tryMoves(...nodes.map((node): [number, number] => [node, other]));
    }
  }
}

/** Lets equal machines change places wherever that moves fewer, which leaves the routing as it is. */
export function settleLikeMachines(incumbent: Incumbent): void {
  const { problem } = incumbent;
  for (let changed = true; changed && incumbent.best && problem.nodes.today; ) {
    changed = false;
    const arrangement = new Arrangement(problem, relabel(problem, incumbent.best.layout));
    const { layout, members } = arrangement;
    const prices = incumbent.best.prices.slice();
    for (let node = 0; node < problem.ownedCount; node++) {
      for (const other of [...members[arrangement.homeOf(node)]]) {
        const [{ changes }, from, to] = [arrangement, layout[node], layout[other]];
        if (from === to || !areAlike(problem, node, other)) continue;
        arrangement.move(node, to);
        arrangement.move(other, from);
        if (arrangement.allowed && compareChanges(arrangement.changes, changes) < 0) {
          const [[one], [two]] = [problem.machinesOf[node], problem.machinesOf[other]];
          [prices[one], prices[two]] = [prices[two], prices[one]];
          arrangement.commit();
          changed = true;
        } else arrangement.undo();
      }
    }
    incumbent.best = { ...incumbent.best, layout, prices, changes: arrangement.changes };
  }
}

/**
 * Improves the best layout by small changes, each scored exactly, until none helps or `isDue`. With
 * `onlyLighter` it tries only those that move or buy less, which win even if they save no move.
 */
export function* descend(
  incumbent: Incumbent,
  onlyLighter: boolean,
  isDue: () => boolean,
): Generator<void> {
  const { problem, meter } = incumbent;
  for (let improved = true; improved && incumbent.best; ) {
    improved = false;
    settleLikeMachines(incumbent);
    const arrangement = new Arrangement(problem, incumbent.best.layout, 1);
    let { changes: before } = arrangement;
    for (const _ of neighbours(arrangement)) {
      if (isDue()) return;
      meter.work += 100;
      const { changes, layout } = arrangement;
      if (onlyLighter && compareChanges(changes, before) >= 0) continue;
      yield;
      const router = incumbent.routerFor(layout, incumbent.best.prices);
      if (isAbove(router, incumbent.target(changes), BOUND_STEPS)) continue;
      if (!(yield* incumbent.offer(layout))) continue;
      arrangement.commit();
      before = changes;
      improved = true;
    }
  }
}
