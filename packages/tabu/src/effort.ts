import type { Problem } from "@cell/model";
import { isLimited } from "@cell/model/internal";

/**
 * The work of a search at effort 1. Up to about 50 nodes it is meant to reach the optimum, which on
 * the hardest plant in a hundred takes fifteen times the usual work. Past that, time sets the limit.
 */
export function workFor({ nodeCount, sizes, apart, today }: Problem): number {
  const packing = apart.neighbour.length > 0 || sizes.some((size) => size !== sizes[0]);
  const squared = nodeCount * nodeCount;
  const toOptimum = (1e5 + 10 * squared * squared) * (packing ? 2 : 1);
  const relocating = today && isLimited(today) ? 5e5 : 0;
  return Math.min(toOptimum + relocating, 1.5e6 * nodeCount, 2e8 + 2e4 * nodeCount);
}
