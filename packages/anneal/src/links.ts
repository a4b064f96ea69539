import type { Problem } from "@cell/model";

/** A problem's flows in whole units, so that millions of updates leave no rounding behind. */
export interface Links {
  readonly start: Int32Array;
  readonly neighbour: Int32Array;
  readonly weight: Int32Array;
  /** Each node's flow to all others. */
  readonly total: Int32Array;
}

/** The units of the busiest node's flow. Twice as many still fit in 32 bits. */
const UNITS = 2 ** 29;

/** Scales the flows to whole units. No flow becomes 0. */
export function createLinks({ nodeCount, flows }: Problem): Links {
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
      weight[entry] = Math.max(1, Math.round((flows.weight[entry] / busiest) * UNITS));
      total[node] += weight[entry];
    }
  }
  return { start, neighbour, weight, total };
}
