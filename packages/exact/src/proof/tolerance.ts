import type { Problem } from "@cell/model";

/** Where flows have no grain, a layout that is better by less than this share goes unnoticed. */
export const TOLERANCE = 1e-13;

/** Far more than the share of a sum that rounding can add to it. */
export const ROUNDING_MARGIN = 1e-11;

/** About the share that rounding does add to a sum. */
const ROUNDING = 2e-15;

/**
 * Corrects a lower bound that is a difference of sums of some `magnitude`. Rounding that
 * is negligible is added, since the bound could otherwise never meet a layout. Any more is subtracted.
 */
export function allowForRounding(lowerBound: number, magnitude: number): number {
  const rounding = magnitude * ROUNDING;
  return rounding < (lowerBound * ROUNDING_MARGIN) / 4
    ? lowerBound + rounding
    : lowerBound - 100 * rounding;
}

/** The greatest whole number that divides every flow; 0 unless all are whole and add up exactly. */
export function flowGrain({ flows }: Problem): number {
  let grain = 0;
  let total = 0;
  for (const flow of flows.weight) {
    if (!Number.isInteger(flow)) return 0;
    total += flow;
    for (let rest = flow; rest > 0; ) {
      const next = grain % rest;
      grain = rest;
      rest = next;
    }
  }
  return total <= Number.MAX_SAFE_INTEGER ? grain : 0;
}

/** Raises a lower bound, which may be too high by `margin`, to the next cut that a layout can have. */
export function roundUp(lowerBound: number, grain: number, margin: number): number {
  const sure = Math.max(0, lowerBound - margin);
  return grain > 0 ? Math.ceil(sure / grain) * grain : sure;
}
