import { formatGap, formatShare } from "@cell/analysis";
import { formatNumber, type Result } from "@cell/model";
import { greatest, pairs } from "d3-array";
import { shareOf, type Table, tableOf } from "../tables/table.js";
import { formatAmount } from "../words.js";

/** The answer for one maximum cell size; null where there is no layout. */
export interface SweepPoint {
  /** The maximum cell size. */
  readonly max: number;
  /** The best layout at that size. */
  readonly result: Result | null;
}

/** A size that has a layout. */
export interface Solved extends SweepPoint {
  readonly result: Result;
}

/** The rows that have a layout, by rising size. */
export function solvedRows(rows: readonly SweepPoint[]): Solved[] {
  return rows
    .filter((row): row is Solved => row.result !== null)
    .sort((one, other) => one.max - other.max);
}

/** What larger cells buy, in a sentence, and the step that buys the most, in another. */
export function sweepFinding(rows: readonly SweepPoint[]): { headline: string; rest: string } {
  const solved = solvedRows(rows);
  if (solved.length === 0)
    return { headline: "No layout was found at any of these cell sizes.", rest: "" };
  const moves = ({ result }: Solved): number => result.moves.intercell;
  const sizes = (one: Solved, other: Solved): string =>
    `from ${formatNumber(one.max)} to ${formatNumber(other.max)}`;
  const [first, last] = [solved[0], solved[solved.length - 1]];
  if (moves(last) >= moves(first)) {
    const at =
      first === last
        ? `At a cell size of ${formatNumber(first.max)}`
        : `At cell sizes ${sizes(first, last)}`;
    return { headline: `${at}, intercell moves come to ${formatAmount(moves(first))}.`, rest: "" };
  }
  const cut = formatShare(1 - moves(last) / moves(first));
  const step = greatest(pairs(solved), ([one, other]) => moves(one) - moves(other));
  return {
    headline: `Raising the cell size ${sizes(first, last)} cuts intercell moves by ${cut}, from ${formatAmount(moves(first))} to ${formatAmount(moves(last))}.`,
    rest:
      step && solved.length > 2
        ? `The step ${sizes(...step)} buys the most: ${formatAmount(moves(step[0]) - moves(step[1]))} fewer.`
        : "",
  };
}

function statusOf(result: Result | null): string {
  if (!result) return "no layout";
  if (result.status !== "feasible")
    return result.status === "optimal" ? "proved optimal" : "breaks a rule";
  const gap = formatGap(result.moves.intercell, result.bound?.intercell ?? null);
  return gap ? `within ${gap}` : "best found";
}

/** A row for each size. */
export function sweepTable(rows: readonly SweepPoint[]): Table {
  const solved = solvedRows(rows);
  const gains = new Map<SweepPoint, number>(
    pairs(solved, (one, other) => [
      other,
      one.result.moves.intercell - other.result.moves.intercell,
    ]),
  );

  const today = solved.some(({ result }) => result.current);
  const priced = solved.some(
    ({ result: { costs } }) => costs.intracell !== 0 || costs.intercell !== 1,
  );
  return tableOf("Cell sizes", rows, [
    { header: "Max size", value: ({ max }) => max },
    { header: "Cells", value: ({ result }) => result?.cells.length ?? null },
    {
      header: "Intercell moves",
      value: ({ result }) => result?.moves.intercell ?? null,
      bar: "crossing",
    },
    { header: "Saved by this step", value: (row) => gains.get(row) ?? null },
    {
      header: "Kept inside",
      value: ({ result }) => result && shareOf(result.moves.intracell, result.moves.total),
    },
    priced && { header: "Cost", value: ({ result }) => result?.cost ?? null },
    today && {
      header: "Saved against today",
      value: ({ result }) =>
        result?.current ? result.current.moves.intercell - result.moves.intercell : null,
    },
    today && {
      header: "Machines to move",
      value: ({ result }) => result?.current?.relocations.length ?? null,
    },
    { header: "Proved floor", value: ({ result }) => result?.bound?.intercell ?? null },
    { header: "Status", value: ({ result }) => statusOf(result) },
  ]);
}
