import type { Problem } from "./problem.js";

/** Sizes and the limits that they are held against. */
export type Sizing = Pick<Problem, "sizes" | "minSize" | "maxSize">;

/** The sum of some numbers. */
export function sum(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0);
}

/**
 * Snaps sizes to a binary grid on which their sums are exact, so that every solver agrees on what
 * fits, whatever order it adds in. The limits widen by the most that snapping can shift a cell.
 */
export function exactSizes(raw: Float64Array, min: number, max: number): Sizing {
  const total = sum(raw);
  if (total < 2 ** 50 && raw.every(Number.isInteger)) {
    const maxSize = Math.min(Math.floor(max * (1 + 1e-13)), Math.max(total, 1));
    return { sizes: raw, minSize: Math.ceil(min * (1 - 1e-13)), maxSize };
  }
  const grid = 2 ** (Math.ceil(Math.log2(total)) - 50);
  const sizes = raw.map((size) => Math.round(size / grid) * grid);
  const smallest = raw.reduce((least, size) => (size > 0 ? Math.min(least, size) : least), total);
  const slack = (limit: number): number =>
    grid * Math.min(raw.length, limit / smallest + 1) + limit * 1e-13;
  const reachable = Math.min(max, total);
  return {
    sizes,
    minSize: Math.max(0, Math.ceil((min - slack(min)) / grid) * grid),
    maxSize: Math.floor((reachable + slack(reachable)) / grid) * grid,
  };
}
