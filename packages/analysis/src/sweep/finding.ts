import type { Result } from "@cell/model";
import { formatNumber } from "@cell/model/internal";
import { describeChange, formatAmount, formatShare } from "../words/format.js";
import { describeMoney } from "../words/money.js";
import { savingSentences } from "../words/sentences.js";
import {
  bestRow,
  diminishingReturns,
  intercellOf,
  type Solved,
  type SweepPoint,
  solvedRows,
  sweptLimit,
  sweptValue,
} from "./points.js";

/** What a sweep shows. */
export interface SweepFinding {
  /** What the whole range saves, in one sentence. */
  readonly headline: string;
  /** Where the returns diminish, and what it costs to get there. */
  readonly details: readonly string[];
  /** The signs that the input was misread. */
  readonly doubts: readonly string[];
}

/** The finding of a sweep. */
export function sweepFinding(rows: readonly SweepPoint[]): SweepFinding {
  const solved = solvedRows(rows);
  const { key, title, phrase } = sweptLimit(rows);
  if (solved.length === 0) {
    const limits = key === "max" || key === "budget" ? title.toLowerCase() : "limits";
    return { headline: `No layout was found at any of these ${limits}.`, details: [], doubts: [] };
  }
  const [first, best] = [solved[0], bestRow(solved)];
  const point = diminishingReturns(solved);
  const details: string[] = [];
  if (point) {
    const before = baseline(solved);
    const share = (before - intercellOf(point)) / (before - intercellOf(best));
    const limit = phrase(sweptValue(point));
    details.push(
      point === best
        ? `No further saving was found beyond ${limit}.`
        : `Returns diminish beyond ${limit}, where ${formatShare(share)} of that saving is reached.`,
    );
    const change = key === "buy" ? against(point.result, first.result) : point.result;
    const money = change.spent ? describeMoney(change) : null;
    const where = key === "buy" ? `Compared with ${phrase(sweptValue(first))}` : "At that point";
    if (money) details.push(`${where}, ${money[0].toLowerCase()}${money.slice(1)}`);
  }
  const [saving, ...uneven] = startsToday(solved) ? savingSentences(best.result) : [];
  return {
    headline: saving ?? describeRange(solved, first, best),
    details: [...details, ...uneven],
    doubts: first.result.doubts ?? [],
  };
}

/** A result as a change from another, so that a purchase gets no credit for what relocations save. */
function against(result: Result, { cells, moves, cost, spent = 0 }: Result): Result {
  const current = { cells, moves, cost, violations: [], relocations: [] };
  return { ...result, current, spent: Math.max(0, (result.spent ?? 0) - spent) };
}

/** Whether the saving is counted from today's layout: where that is what the limit is about, and is bettered. */
function startsToday(solved: readonly Solved[]): boolean {
  const { key } = sweptLimit(solved);
  const today = solved[0].result.current?.moves.intercell ?? 0;
  const better = today >= intercellOf(solved[0]) && today > intercellOf(bestRow(solved));
  return (key === "relocate" || key === "budget") && better;
}

/** The intercell moves from which the saving of a sweep is counted. */
function baseline(solved: readonly Solved[]): number {
  const { current, moves } = solved[0].result;
  return (current && startsToday(solved) ? current.moves : moves).intercell;
}

function describeRange(solved: readonly Solved[], first: Solved, best: Solved): string {
  const { key, phrase } = sweptLimit(solved);
  const [from, to] = [first, best === first ? solved[solved.length - 1] : best].map(sweptValue);
  if (best === first) {
    const beyond = to > from ? `, and no saving was found up to ${phrase(to)}` : "";
    return `At ${phrase(from)}, intercell moves come to ${formatAmount(intercellOf(first))}${beyond}.`;
  }
  const change = describeChange("intercell moves", intercellOf(first), intercellOf(best));
  const range = `from ${formatNumber(from)} to ${formatNumber(to)}`;
  if (key === "max") return `Raising the cell size ${range} ${change}.`;
  if (key === "budget") return `Raising the budget ${range} ${change}.`;
  return `Allowing ${phrase(to)}${from > 0 ? ` instead of ${formatNumber(from)}` : ""} ${change}.`;
}
