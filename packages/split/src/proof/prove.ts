import type { SparseMatrix } from "@cell/model";
import { cheapestPaths, isAbove } from "../routing/price-bound.js";
import type { Changes } from "../search/arrangement.js";
import type { Incumbent } from "../search/incumbent.js";
import type { SplitProblem } from "../search/problem.js";
import { BoundaryBound, layoutOfSets, mostSharedMoves } from "./boundary-bound.js";
import { Subsets } from "./subsets.js";

const BOUND_STEPS = { partial: 6, whole: 40 };

/** The most nodes that one layout can have. */
export function mostNodes({ prices, ownedCount, buy, budget }: SplitProblem): number {
  let [count, spent] = [0, 0];
  for (const price of prices.slice(ownedCount).sort()) {
    spent += price;
    if (count < buy && spent <= budget * (1 + 1e-10)) count++;
  }
  return ownedCount + count;
}

/** Each set of purchases within the limits, which takes equal copies in their order. */
function* purchases(problem: SplitProblem, taken: number[], spent: number): Generator<number[]> {
  const { copyOf, prices, buy, budget, ownedCount } = problem;
  yield taken;
  const first = (taken.at(-1) ?? ownedCount - 1) + 1;
  for (let node = first; node < prices.length && taken.length < buy; node++) {
    if (node > first && copyOf[node] === copyOf[node - 1]) continue;
    const total = spent + prices[node];
    if (total <= budget * (1 + 1e-10)) yield* purchases(problem, [...taken, node], total);
  }
}

/**
 * Branch and bound over every set of purchases and every layout, one whole cell at a time. Once it
 * ends, the incumbent is the best layout, and the one that changes least among its equals.
 */
export function* prove(incumbent: Incumbent): Generator<void> {
  const { problem } = incumbent;
  const owned = Array.from({ length: problem.ownedCount }, (_, node) => node);
  const sharedMoves = mostSharedMoves(problem);
  for (const bought of purchases(problem, [], 0)) {
    const subsets = new Subsets(problem, [...owned, ...bought]);
    const boundary = new BoundaryBound(incumbent, subsets, sharedMoves);
    incumbent.meter.work += 2e4 + subsets.allCode;
    yield* boundary.prepare();
    yield* searchLayouts(incumbent, subsets, boundary, bought);
  }
}

function searchLayouts(
  incumbent: Incumbent,
  subsets: Subsets,
  boundary: BoundaryBound,
  bought: readonly number[],
): Generator<void> {
  const { problem, meter, tolerance } = incumbent;
  const { today, minCells, maxCells, maxSize } = problem.nodes;
  const price = bought.reduce((total, node) => total + problem.prices[node], 0);
  const cells: number[] = [];

  /** The most moves with which a layout that begins with `cells` could win; below 0 if none can. */
  const targetFor = (rest: number): number => {
    const count = cells.length + (rest && Math.max(1, Math.ceil(subsets.sizeOf(rest) / maxSize)));
    const moved = today ? leastLeaving(today.machines, subsets, cells, rest) : 0;
    const cost =
      today && problem.budget < Infinity ? leastLeaving(today.costs, subsets, cells, rest) : 0;
    const spent = problem.budget < Infinity ? price + cost : 0;
    meter.work += today ? 200 : 20;
    if (count > maxCells || moved > (today?.relocate ?? Infinity)) return -1;
    if (spent > problem.budget * (1 + 1e-10) || (rest === 0 && count < minCells)) return -1;
    const changes: Changes = [spent, bought.length, price, moved, Math.max(count, minCells)];
    return incumbent.target(changes);
  };

  function* branch(
    rest: number,
    restCode: number,
    closed: number,
    highest: number,
  ): Generator<void> {
    const options: { set: number; code: number; bound: number }[] = [];
    // Cells come in falling order of their codes, so that no layout comes twice.
    subsets.forEachCell(
      rest,
      (set, code) => void (code <= highest && options.push({ set, code, bound: 0 })),
    );
    for (const option of options) {
      const { set, code } = option;
      option.bound = boundary.ofCell(set, code) + boundary.ofRest(rest ^ set, restCode - code);
      meter.work += 20;
      if (subsets.nodes.length > 15) yield;
    }
    for (const { set, code, bound } of options.sort((one, other) => one.bound - other.bound)) {
      const least = closed + bound;
      if (least === Infinity) return;
      if (!problem.fewest && least > (incumbent.best?.intercell ?? Infinity) + tolerance) return;
      cells.push(set);
      const left = rest ^ set;
      const target = targetFor(left);
      if (least <= target) {
        yield;
        // Joining the other nodes in one cell can only save moves, so it gives a lower bound.
        const layout = layoutOfSets(problem, subsets, [...cells, left]);
        const steps = left === 0 ? BOUND_STEPS.whole : BOUND_STEPS.partial;
        if (!isAbove(incumbent.routerFor(layout), target, steps)) {
          if (left === 0) yield* incumbent.offer(layout);
          else yield* branch(left, restCode - code, closed + boundary.ofCell(set, code), code);
        }
      }
      cells.pop();
    }
  }
  const inOneCell = cheapestPaths(
    incumbent.routerFor(layoutOfSets(problem, subsets, [subsets.all])),
  );
  return branch(subsets.all, subsets.allCode, inOneCell, Infinity);
}

/**
 * A lower bound on the machines that move, or on their cost. A new cell continues at most one of
 * today's, and each of today's continues in at most one new cell.
 */
function leastLeaving(
  { start, neighbour, weight }: SparseMatrix,
  { nodes }: Subsets,
  cells: readonly number[],
  rest: number,
): number {
  const keptOfToday = new Map<number, number>();
  let [total, keptByCells] = [0, 0];
  for (const set of [...cells, rest]) {
    const shares = new Map<number, number>();
    for (const [bit, node] of nodes.entries()) {
      for (let entry = start[node]; (set >> bit) & 1 && entry < start[node + 1]; entry++) {
        shares.set(neighbour[entry], (shares.get(neighbour[entry]) ?? 0) + weight[entry]);
      }
    }
    let [all, most] = [0, 0];
    for (const [label, share] of shares) {
      keptOfToday.set(label, Math.max(keptOfToday.get(label) ?? 0, share));
      all += share;
      most = Math.max(most, share);
    }
    total += all;
    keptByCells += set === rest ? all : most;
  }
  return (
    total -
    Math.min(
      keptByCells,
      [...keptOfToday.values()].reduce((sum, it) => sum + it, 0),
    )
  );
}
