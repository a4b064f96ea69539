import type { Problem } from "@cell/model";
import { sum } from "@cell/model/internal";

/** Each node's flow to all the others. */
export function strengthsOf({ nodeCount, flows: { start, weight } }: Problem): Float64Array {
  const strengths = new Float64Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      strengths[node] += weight[entry];
    }
  }
  return strengths;
}

/** The mean of some numbers. */
export function mean(values: Float64Array): number {
  return sum(values) / values.length;
}

/** 1 where all nodes have the same flow, and near 0 where a few have most of it. */
export function evenness(strengths: Float64Array): number {
  const average = mean(strengths);
  if (average === 0) return 1;
  return 1 / mean(strengths.map((strength) => (strength / average) * (strength / average)));
}
