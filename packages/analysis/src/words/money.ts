import type { Result } from "@cell/model";
import { plural } from "@cell/model/internal";
import { formatAmount, isLevel } from "./format.js";

/** What a result costs and earns. The period is that of the demand. */
export interface Money {
  /** The relocation costs and the prices; null where they are unknown. */
  readonly spent: number | null;
  /** The fall in the cost of all moves in a period; null without today's layout or a cost per move. */
  readonly saved: number | null;
  /** The periods until the saving has paid for the spending, rounded up; null unless both are above 0. */
  readonly payback: number | null;
}

/** Whether moves have a cost of their own. At the defaults, the cost only counts the intercell moves. */
export function isPriced({ costs }: Result): boolean {
  return costs.intracell !== 0 || costs.intercell !== 1;
}

/** What is spent, what is saved per period, and the payback. */
export function moneyOf(result: Result): Money {
  const { current, cost, spent = null } = result;
  const fall = current && (isLevel(current.cost, cost) ? 0 : current.cost - cost);
  const saved = isPriced(result) ? fall : null;
  return { spent, saved, payback: spent && saved && saved > 0 ? roundUp(spent / saved) : null };
}

/** Rounded up, so that it promises no more than is true. */
function roundUp(periods: number): number {
  const steps = periods < 1 ? 100 : periods < 100 ? 10 : 1;
  return Math.ceil(periods * steps * (1 - 1e-12)) / steps;
}

/** "The change costs 12,000 and saves 5,000 a period, so it pays back in 2.4 periods." Null if none is known. */
export function describeMoney(result: Result): string | null {
  const { spent, saved, payback } = moneyOf(result);
  const earns =
    saved &&
    (saved > 0
      ? `saves ${formatAmount(saved)} a period`
      : `adds ${formatAmount(-saved)} a period to the cost of moves`);
  if (!spent) return earns ? `The change ${earns}.` : null;
  const costs = `The change costs ${formatAmount(spent)}`;
  if (payback) return `${costs} and ${earns}, so it pays back in ${plural(payback, "period")}.`;
  if (saved !== null) return `${costs} and ${earns || "saves nothing"}, so it never pays back.`;
  const before = result.current?.moves.intercell ?? 0;
  const after = result.moves.intercell;
  return before > after && !isLevel(before, after)
    ? `${costs}, which is ${formatAmount(spent / (before - after))} for each intercell move saved in a period.`
    : `${costs}.`;
}
