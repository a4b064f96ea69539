import { formatNumber } from "@cell/model/internal";

/** A share as a percentage: "62%", "4.5%". It reads 0% or 100% only where that is exact. */
export function formatShare(share: number): string {
  const percent = 100 * share;
  if (percent > 0 && percent < 0.1) return "<0.1%";
  if (percent > 99.9 && percent < 100) return ">99.9%";
  const nearAnEnd = percent < 10 || (percent > 99 && percent < 100);
  return `${formatNumber(Number(percent.toFixed(nearAnEnd ? 1 : 0)))}%`;
}

/**
 * How far `intercell` moves lie above a lower bound, as a percentage of that bound, rounded up so
 * that the claim stays true. Null without a bound above 0.
 */
export function formatGap(intercell: number, bound: number | null): string | null {
  if (bound === null || bound <= 0) return null;
  const tenths = Math.ceil((1000 * (intercell - bound)) / bound - 1e-9);
  return `${formatNumber(Math.max(0, tenths) / 10)}%`;
}

/** The same, but null where the bound is so far below that a gap such as "650%" would only alarm. */
export function formatCloseGap(intercell: number, bound: number | null): string | null {
  return intercell <= 1.5 * (bound ?? 0) ? formatGap(intercell, bound) : null;
}

/** An amount as a whole number from 100, and to three digits below that. */
export function formatAmount(value: number): string {
  return formatNumber(Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
}

/** "Cell 3" for a name that is only a number or a letter or two; any other name as it is. */
export function cellTitle(name: string): string {
  return /^(\d+|[A-Z]{1,2}\d*)$/.test(name) ? `Cell ${name}` : name;
}

/** What a copy of a machine is called: "Lathe" for "Lathe #2". */
export function kindOf(machine: string): string {
  return machine.replace(/ #\d+$/, "");
}

/** "cuts travel by 40%, from 50 to 30", and likewise for a rise or no change. */
export function describeChange(
  what: string,
  before: number,
  after: number,
  format: (amount: number) => string = formatAmount,
): string {
  if (isLevel(before, after)) return `leaves ${what} at ${format(after)}, as today`;
  const by = before > 0 ? ` by ${formatShare(Math.abs(before - after) / before)},` : "";
  return `${after < before ? "cuts" : "raises"} ${what}${by} from ${format(before)} to ${format(after)}`;
}

/** Whether two sums differ only by rounding, as they do when they are added in another order. */
export function isLevel(one: number, other: number): boolean {
  return Math.abs(one - other) <= 1e-11 * Math.max(Math.abs(one), Math.abs(other));
}
