import type { Problem } from "@cell/model";

/** On smaller plants a sweep is quick anyway. */
const LEAST_NODES = 1000;
/** A flow is heavy if it is this many times the mean flow of either of its nodes. */
const HEAVY = 1.5;
/** The heavy flows stand for the plant only if they carry this share of it. */
const LEAST_SHARE = 0.5;

/**
 * A large problem with its heavy flows alone; null where those would not stand for it. In most
 * plants they are a small part of the pairs, so a sweep over them is several times as fast.
 */
export function withHeavyFlows(problem: Problem): Problem | null {
  const { nodeCount, flows } = problem;
  if (nodeCount < LEAST_NODES) return null;
  const threshold = new Float64Array(nodeCount);
  let all = 0;
  for (let node = 0; node < nodeCount; node++) {
    const end = flows.start[node + 1];
    let total = 0;
    for (let entry = flows.start[node]; entry < end; entry++) total += flows.weight[entry];
    threshold[node] = (HEAVY * total) / (end - flows.start[node]);
    all += total;
  }
  const start = new Int32Array(nodeCount + 1);
  const neighbour = new Int32Array(flows.weight.length);
  const weight = new Float64Array(flows.weight.length);
  let [count, kept] = [0, 0];
  for (let node = 0; node < nodeCount; node++) {
    for (let entry = flows.start[node]; entry < flows.start[node + 1]; entry++) {
      const flow = flows.weight[entry];
      if (flow < threshold[node] && flow < threshold[flows.neighbour[entry]]) continue;
      neighbour[count] = flows.neighbour[entry];
      weight[count++] = flow;
      kept += flow;
    }
    start[node + 1] = count;
  }
  if (kept <= LEAST_SHARE * all) return null;
  const heavy = { start, neighbour: neighbour.slice(0, count), weight: weight.slice(0, count) };
  return { ...problem, flows: heavy };
}
