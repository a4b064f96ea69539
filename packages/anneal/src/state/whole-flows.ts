import type { Problem } from "@cell/model";

/** A problem's flows in whole units, so that millions of updates leave no rounding behind. */
export interface WholeFlows {
  readonly start: Int32Array;
  readonly neighbour: Int32Array;
  readonly weight: Int32Array;
  /** Each node's flow to all others. */
  readonly total: Int32Array;
}

/** The units of the busiest node's flow. Twice as many still fit in 32 bits. */
const UNITS = 2 ** 29;

/** Scales the flows to whole units. No flow becomes 0. */
export function toWholeFlows({ nodeCount, flows }: Problem): WholeFlows {
  const { start, neighbour } = flows;
  let busiest = 0;
  for (let node = 0; node < nodeCount; node++) {
    let flow = 0;
    for (let entry = start[node]; entry < start[node + 1]; entry++) flow += flows.weight[entry];
    busiest = Math.max(busiest, flow);
  }
  const weight = new Int32Array(neighbour.length);
  const total = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      weight[entry] = Math.max(1, ((flows.weight[entry] / busiest) * UNITS + 0.5) | 0);
      total[node] += weight[entry];
    }
  }
  return { start, neighbour, weight, total };
}
