import { InputError } from "../support/errors.js";
import { forEachEntry, type SparseMatrix } from "../support/sparse.js";
import { forEachMove } from "./moves.js";
import type { Plant } from "./plant.js";

/** The cost of one move. */
export interface Costs {
  /** Within a cell. Never above `intercell`. */
  readonly intracell: number;
  /** Between cells, or to or from a shared machine. */
  readonly intercell: number;
}

/** A plant's moves, split by whether they stay in a cell. */
export interface Moves {
  /** The sum of the other two, which is the same in every layout. */
  readonly total: number;
  /** Between two machines of one cell. */
  readonly intracell: number;
  /** Between cells, or to or from a machine outside all cells. */
  readonly intercell: number;
}

/** Fills in the default costs (0 within a cell, 1 between cells) and checks them. */
export function resolveCosts({ intracell = 0, intercell = 1 }: Partial<Costs> = {}): Costs {
  for (const cost of [intracell, intercell]) {
    if (!(cost >= 0 && cost <= 1e100)) {
      throw new InputError(`The cost of a move must be a number from 0 to 1e100, not ${cost}.`);
    }
  }
  if (intracell > intercell) {
    throw new InputError(
      `The intracell cost (${intracell}) is above the intercell cost (${intercell}), so cells could only add cost. Lower the first or raise the second.`,
    );
  }
  return { intracell, intercell };
}

function sameCell(placement: ArrayLike<number>, one: number, other: number): boolean {
  return placement[one] >= 0 && placement[one] === placement[other];
}

/** Walks the routes. `placement` holds each machine's cell, or −1 for one outside all cells. */
export function countMoves(plant: Plant, placement: ArrayLike<number>): Moves {
  let intracell = 0;
  let intercell = 0;
  forEachMove(plant, (from, to, count) => {
    if (sameCell(placement, from, to)) intracell += count;
    else intercell += count;
  });
  return { total: intracell + intercell, intracell, intercell };
}

/** The paper's first formula: every directed move at its own unit cost. */
export function costOfMoves(moves: Moves, costs: Costs): number {
  return costs.intracell * moves.intracell + costs.intercell * moves.intercell;
}

/**
 * The paper's second formula: h_inter · [Σ η − (1 − q) Σ η within cells], q = h_intra / h_inter.
 * @deprecated `costOfMoves(countMoves(plant, placement), costs)` gives the same, and is what runs.
 */
export function costFromSimilarity(
  similarity: SparseMatrix,
  placement: ArrayLike<number>,
  costs: Costs,
): number {
  let all = 0;
  let within = 0;
  forEachEntry(similarity, (one, other, flow) => {
    if (other < one) return;
    all += flow;
    if (sameCell(placement, one, other)) within += flow;
  });
  // Multiplied out, so that a cost of zero divides nothing.
  return costs.intercell * all - (costs.intercell - costs.intracell) * within;
}
