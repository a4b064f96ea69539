import { formatNumber } from "@cell/model/internal";

/** An amount without the decimals that no longer matter at its size. */
export function formatAmount(value: number): string {
  return formatNumber(Math.abs(value) >= 1000 ? Math.round(value) : value);
}

/** A change, always with its sign. */
export function formatChange(change: number): string {
  return `${change > 0 ? "+" : change < 0 ? "−" : "±"}${formatAmount(Math.abs(change))}`;
}

export function formatSeconds(seconds: number): string {
  const [value, unit] = seconds < 1 ? [1000 * seconds, "ms"] : [seconds, "s"];
  return `${formatNumber(Number(value.toPrecision(value < 100 ? 2 : 3)))} ${unit}`;
}
