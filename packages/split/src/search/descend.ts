import { isAbove } from "../routing/price-bound.js";
import { ABSENT } from "../routing/stations.js";
import { Arrangement, compareChanges } from "./arrangement.js";
import type { Incumbent } from "./incumbent.js";
import { relabel } from "./layout.js";
import { areAlike, isSpareCopy } from "./problem.js";
import { Trial } from "./trial.js";

/** Some nodes, each with its new cell. */
type Change = [node: number, to: number][];

const BOUND_STEPS = 12;
/** A change is scored exactly if its estimate is below so many trips per node. */
const MARGIN = 0.15;

/** Each move, purchase and swap of nodes, and each move of a whole cell. */
function* neighbours({ layout, members, problem }: Arrangement): Generator<Change> {
  for (let node = layout.length - 1; node >= 0; node--) {
    if (isSpareCopy(problem, layout, node)) continue;
    for (let cell = node < problem.ownedCount ? 0 : ABSENT; cell < members.length; cell++) {
      if (cell !== layout[node]) yield [[node, cell]];
    }
    for (let other = 0; other < node; other++) {
      const sellsOwned = layout[node] === ABSENT && other < problem.ownedCount;
      if (layout[other] === layout[node] || sellsOwned || isSpareCopy(problem, layout, other))
        continue;
      yield [
        [node, layout[other]],
        [other, layout[node]],
      ];
    }
  }
  for (const [cell, nodes] of members.entries()) {
    for (let other = 0; other < members.length && nodes.length > 1; other++) {
      if (other !== cell) yield nodes.map((node) => [node, other]);
    }
  }
}

/** Makes a change in place of the last one that was not committed, and tells whether it is valid. */
function apply(arrangement: Arrangement, change: Change): boolean {
  arrangement.undo();
  for (const [node, to] of change) arrangement.move(node, to);
  return arrangement.allowed && arrangement.shortage === 0;
}

/** Lets equal machines change places wherever that moves fewer, which leaves the routing as it is. */
export function settleLikeMachines(incumbent: Incumbent): void {
  const { problem } = incumbent;
  for (let changed = true; changed && incumbent.best; ) {
    changed = false;
    const arrangement = new Arrangement(problem, relabel(problem, incumbent.best.layout));
    const { layout, members } = arrangement;
    const prices = incumbent.best.prices.slice();
    for (let node = 0; node < problem.ownedCount; node++) {
      for (const other of [...members[arrangement.homeOf(node)]]) {
        if (layout[node] === layout[other] || !areAlike(problem, node, other)) continue;
        const { changes } = arrangement;
        const valid = apply(arrangement, [
          [node, layout[other]],
          [other, layout[node]],
        ]);
        if (valid && compareChanges(arrangement.changes, changes) < 0) {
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

/** Gives up each purchase that saves nothing. */
export function* dropPurchases(incumbent: Incumbent): Generator<void> {
  const { ownedCount, nodes } = incumbent.problem;
  for (let node = nodes.nodeCount - 1; node >= ownedCount && incumbent.best; node--) {
    const { layout } = incumbent.best;
    if (layout[node] !== ABSENT) yield* incumbent.offer(layout.with(node, ABSENT), BOUND_STEPS);
  }
}

/**
 * Improves the best layout by small changes until none helps. They are ranked by their estimates,
 * and then scored exactly. With `onlyLighter` it tries just those that move or buy less, which win
 * even if they save no move.
 */
export function* descend(incumbent: Incumbent, onlyLighter: boolean): Generator<void> {
  const { problem, meter } = incumbent;
  for (let improved = true; improved && incumbent.best; ) {
    improved = false;
    settleLikeMachines(incumbent);
    const arrangement = new Arrangement(problem, incumbent.best.layout, 1);
    const { changes, layout } = arrangement;
    const trial = new Trial(arrangement, meter);
    const ranked: { change: Change; estimate: number }[] = [];
    for (const change of neighbours(arrangement)) {
      meter.work += 150;
      const valid = apply(arrangement, change);
      const lighter = valid && compareChanges(arrangement.changes, changes) < 0;
      if (lighter || (valid && !onlyLighter && !arrangement.swapsEquals)) {
        const estimate = trial.attempt(MARGIN * trial.scale, false);
        if (estimate <= MARGIN * trial.scale) ranked.push({ change, estimate });
      }
      arrangement.undo();
      yield;
    }
    const moved = new Set<number>();
    for (const { change } of ranked.sort((one, other) => one.estimate - other.estimate)) {
      if (change.some(([node]) => moved.has(node)) || !apply(arrangement, change)) continue;
      yield;
      const router = incumbent.routerFor(layout, incumbent.best.prices);
      if (isAbove(router, incumbent.target(arrangement.changes), BOUND_STEPS)) continue;
      if (!(yield* incumbent.offer(layout))) continue;
      arrangement.commit();
      for (const [node] of change) moved.add(node);
      improved = true;
    }
  }
}
