import { type Graph, type Pair, trafficOf } from "./graph.js";

/** The pairs of nodes whose groups have so much flow between them that no better layout cuts it. */
export function uncuttablePairs({ order, flow, nodesOf }: Graph, cut: number): Pair[] {
  const pairs: Pair[] = [];
  for (let one = 0; one < order; one++) {
    for (let other = 0; other < one; other++) {
      if (flow[one * order + other] >= cut) pairs.push([nodesOf[one][0], nodesOf[other][0]]);
    }
  }
  return pairs;
}

/**
 * Two nodes to hold together in one branch and apart in the other (Ryan and Foster's rule); null if
 * no two groups can share a cell. It prefers an undecided pair of busy groups, since settling a
 * rarely used machine moves no bound.
 */
export function branchingPair(graph: Graph, together: Float64Array): Pair | null {
  const { order, barred, nodesOf } = graph;
  const traffic = trafficOf(graph);
  const usual = graph.total / order ** 2 || 1;
  let best: Pair | null = null;
  let bestScore = -Infinity;
  for (let one = 0; one < order; one++) {
    for (let other = 0; other < one; other++) {
      const pair = one * order + other;
      if (barred[pair]) continue;
      const doubt = Math.min(together[pair], 1 - together[pair]) + 1e-6 * together[pair];
      const score = (doubt + 1e-9) * (Math.sqrt(traffic[one]) * Math.sqrt(traffic[other]) + usual);
      if (score <= bestScore) continue;
      best = [nodesOf[one][0], nodesOf[other][0]];
      bestScore = score;
    }
  }
  return best;
}
