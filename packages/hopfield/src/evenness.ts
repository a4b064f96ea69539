import type { Problem } from "@cell/model";
import { sum } from "@cell/model/internal";

/** Flows count as even from this ratio, which the paper's random plants pass. */
const EVEN = 0.75;
const LEAST = 0.5;

/**
 * How evenly the flow is spread over the nodes: the square of their mean flow, divided by the mean
 * of the squares. It is scaled to 1 for even flows, and down to ½ where a few nodes carry most.
 */
export function evenness({ nodeCount, flows: { start, weight } }: Problem): number {
  const total = sum(weight);
  if (total === 0) return 1;
  let squares = 0;
  for (let node = 0; node < nodeCount; node++) {
    squares += (sum(weight.subarray(start[node], start[node + 1])) / total) ** 2;
  }
  return Math.max(LEAST, Math.min(1, 1 / (EVEN * nodeCount * squares)));
}
