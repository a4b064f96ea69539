import { entryAt, type Problem } from "@cell/model";
import { flowGrain, ROUNDING_MARGIN, roundUp } from "./tolerance.js";

/**
 * A proved lower bound on the plant's intercell moves, those of shared machines included, without HiGHS.
 * Each machine is given the best cell mates that fit, whether or not they would choose it too.
 */
export function quickBound(problem: Problem): number {
  return problem.sharedFlow + quickCutBound(problem);
}

/** {@link quickBound} without the shared flow. */
export function quickCutBound(problem: Problem): number {
  let twice = 0;
  for (let node = 0; node < problem.nodeCount; node++) twice += leastCutAt(problem, node);
  const grain = flowGrain(problem);
  return roundUp(twice / 2, grain, grain > 0 ? Math.min(grain / 4, twice * ROUNDING_MARGIN) : 0);
}

/** A fractional knapsack. It adds up what is left out, since a difference would lose small flows. */
function leastCutAt({ flows, apart, sizes, maxSize }: Problem, node: number): number {
  const { start, neighbour, weight } = flows;
  let room = maxSize - sizes[node];
  let cut = 0;
  const mates: number[] = [];
  for (let entry = start[node]; entry < start[node + 1]; entry++) {
    const size = sizes[neighbour[entry]];
    if (size > room || entryAt(apart, node, neighbour[entry]) > 0) cut += weight[entry];
    else if (size > 0) mates.push(entry);
  }
  const density = (entry: number): number => weight[entry] / sizes[neighbour[entry]];
  for (const entry of mates.sort((one, other) => density(other) - density(one))) {
    const size = sizes[neighbour[entry]];
    if (size > room) cut += weight[entry] * ((size - room) / size);
    room = Math.max(0, room - size);
  }
  return cut;
}
