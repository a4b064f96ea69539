import type { Result } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import { isLevel } from "../words/format.js";

/** One row of a sweep. At most one of `relocate`, `budget` and `buy` is set; with none, `max` is swept. */
export interface SweepPoint {
  /** The maximum cell size. */
  readonly max: number;
  /** In a sweep over relocations: the most machines that may move. */
  readonly relocate?: number;
  /** In a sweep over budgets: the most that may be spent. */
  readonly budget?: number;
  /** In a sweep over purchases: the most machines that may be bought. */
  readonly buy?: number;
  /** The best layout under that limit; null where there is none. */
  readonly result: Result | null;
}

/** A row that has a layout. */
export type Solved<P extends SweepPoint = SweepPoint> = P & { readonly result: Result };

/** The limit that a sweep varies, and the words for it. */
export interface SweptLimit {
  readonly key: "max" | "relocate" | "budget" | "buy";
  /** The name of the whole sweep. */
  readonly title: string;
  /** The header of its column. */
  readonly header: string;
  /** The label of its axis. */
  readonly axis: string;
  /** One of its values, as it reads after "at" or "beyond": "a budget of 5,000". */
  phrase(value: number): string;
}

const LIMITS: readonly SweptLimit[] = [
  {
    key: "relocate",
    title: "Relocations",
    header: "Max relocations",
    axis: "Machines that may move",
    phrase: (value) => plural(value, "relocation"),
  },
  {
    key: "budget",
    title: "Budgets",
    header: "Budget",
    axis: "Budget",
    phrase: (value) => `a budget of ${formatNumber(value)}`,
  },
  {
    key: "buy",
    title: "Purchases",
    header: "Max purchases",
    axis: "Machines that may be bought",
    phrase: (value) => plural(value, "purchase"),
  },
  {
    key: "max",
    title: "Cell sizes",
    header: "Max size",
    axis: "Maximum cell size",
    phrase: (value) => `a cell size of ${formatNumber(value)}`,
  },
];

/** The limit that the rows vary. */
export function sweptLimit(rows: readonly SweepPoint[]): SweptLimit {
  return LIMITS.find(({ key }) => rows[0]?.[key] !== undefined) ?? LIMITS[LIMITS.length - 1];
}

/** The row's value of the swept limit. */
export function sweptValue(row: SweepPoint): number {
  return row.relocate ?? row.budget ?? row.buy ?? row.max;
}

/** The rows that have a layout, by rising limit. */
export function solvedRows<P extends SweepPoint>(rows: readonly P[]): Solved<P>[] {
  return rows
    .filter((row): row is Solved<P> => row.result !== null)
    .sort((one, other) => sweptValue(one) - sweptValue(other));
}

/** The intercell moves of a row. */
export function intercellOf({ result }: Solved): number {
  return result.moves.intercell;
}

/** The first of the solved rows that has the fewest intercell moves. */
export function bestRow<P extends Solved>(solved: readonly P[]): P {
  return solved.reduce((best, row) => {
    const [least, moves] = [intercellOf(best), intercellOf(row)];
    return moves < least && !isLevel(moves, least) ? row : best;
  });
}

/**
 * The point of diminishing returns: the row that lies furthest below the straight line from the
 * first row to the best one. Up to it, a unit of the limit saves more than the average, and beyond
 * it less. Where no row lies below the line, it is the best row, provided that later rows save no
 * more. Null where the returns do not diminish.
 */
export function diminishingReturns<P extends SweepPoint>(rows: readonly P[]): Solved<P> | null {
  const solved = solvedRows(rows);
  if (solved.length < 3) return null;
  const [first, best] = [solved[0], bestRow(solved)];
  if (best === first) return null;
  const saving = intercellOf(first) - intercellOf(best);
  const width = sweptValue(best) - sweptValue(first);
  let point = best === solved.at(-1) ? null : best;
  // A row within 2% of the line is no bend that a reader would see.
  let furthest = 0.02;
  for (const row of solved) {
    const lead =
      (intercellOf(first) - intercellOf(row)) / saving -
      (sweptValue(row) - sweptValue(first)) / width;
    if (lead > furthest) [point, furthest] = [row, lead];
  }
  return point;
}
