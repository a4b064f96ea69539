import { heaviestMatching } from "../support/heaviest-matching.js";
import { buildSparse, entryAt, forEachEntry, type SparseMatrix } from "../support/sparse.js";

/** How much a layout differs from today's. */
export interface Change {
  /** The machines that leave today's cell. */
  readonly moved: number;
  /** What moving them costs; 0 where there is no budget. */
  readonly spent: number;
}

/** New cells matched to today's, with the change that this leaves. */
export interface Matching extends Change {
  /** For each new cell, the cell of today that it continues; −1 for none. */
  readonly labels: Int32Array;
}

/** Visits each group of machines with its new cell, its cell today, its number and its cost. */
export type Overlaps = (
  visit: (cell: number, today: number, machines: number, cost: number) => void,
) => void;

/** Whether one change spends less than another, or as much on fewer machines. */
export function isLighter(one: Change, other: Change): boolean {
  return one.spent === other.spent ? one.moved < other.moved : one.spent < other.spent;
}

/**
 * The lightest way to continue today's cells in the new ones that moves at most `most` machines,
 * or else the one that moves the fewest. A new cell whose entry of `forced` is not −1 has that label.
 */
export function matchCells(
  forced: Int32Array,
  todayCount: number,
  overlaps: Overlaps,
  most: number,
): Matching {
  const claimed = new Set(forced);
  const matrixOf = (weigh: (machines: number, cost: number) => number): SparseMatrix =>
    buildSparse(Math.max(forced.length, todayCount), (add) =>
      overlaps((cell, today, machines, cost) => {
        if (forced[cell] < 0 && !claimed.has(today)) add(cell, today, weigh(machines, cost));
      }),
    );
  const score = (free: Int32Array): Matching => {
    const labels = forced.map((label, cell) => (label >= 0 ? label : free[cell]));
    let [moved, spent] = [0, 0];
    overlaps((cell, today, machines, cost) => {
      if (labels[cell] === today) return;
      moved += machines;
      spent += cost;
    });
    return { labels, moved, spent };
  };

  const counts = matrixOf((machines) => machines);
  const fewest = score(heaviestMatching(counts));
  if (fewest.spent === 0 || fewest.moved > most) return fewest;
  // The small share for each machine breaks ties, and keeps a machine that is free to move in place.
  const costs = matrixOf((machines, cost) => cost + machines * fewest.spent * 2 ** -36);
  const cheapest = score(heaviestMatching(costs));
  if (cheapest.moved <= most) return cheapest;
  return score(cheapestKeeping(counts, costs, fewest, most - fewest.moved));
}

/** The search below gives its best so far after so many branches. */
const MOST_BRANCHES = 1e5;

/** Branch and bound for the cheapest matching that moves at most `spare` machines more than `fewest`. */
function cheapestKeeping(
  counts: SparseMatrix,
  costs: SparseMatrix,
  fewest: Matching,
  spare: number,
): Int32Array {
  const rows = fewest.labels.length;
  const keptBy = (matrix: SparseMatrix): number =>
    fewest.labels.reduce((total, label, row) => total + entryAt(matrix, row, label), 0);
  const [countsLeft, costsLeft] = [counts, costs].map((matrix) => {
    const left = new Float64Array(rows + 1);
    forEachEntry(matrix, (row, _, weight) => {
      left[row] = Math.max(left[row], weight);
    });
    for (let row = rows - 1; row >= 0; row--) left[row] += left[row + 1];
    return left;
  });
  const needed = keptBy(counts) - spare;
  let [best, bestCost, branches] = [fewest.labels, keptBy(costs), 0];
  const labels = new Int32Array(rows);
  const taken = new Set<number>();
  const branch = (row: number, count: number, cost: number): void => {
    if (count + countsLeft[row] < needed || cost + costsLeft[row] <= bestCost) return;
    if (row === rows) [best, bestCost] = [labels.slice(), cost];
    if (row === rows || branches++ > MOST_BRANCHES) return;
    for (let entry = counts.start[row]; entry < counts.start[row + 1]; entry++) {
      const label = counts.neighbour[entry];
      if (taken.has(label)) continue;
      taken.add(label);
      labels[row] = label;
      branch(row + 1, count + counts.weight[entry], cost + costs.weight[entry]);
      taken.delete(label);
    }
    labels[row] = -1;
    branch(row + 1, count, cost);
  };
  branch(0, 0, 0);
  return best;
}
