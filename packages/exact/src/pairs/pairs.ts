import { buildGraph, type Graph, type Members } from "../branching/graph.js";
import { type Outcome, searchTree } from "../branching/tree.js";
import { offerRounded } from "../proof/layouts.js";
import type { Proof, Task } from "../proof/proof.js";
import { PairBound } from "./pair-bound.js";

/** Branching needs tables that grow with the square of the nodes. */
const MOST_BRANCHED = 1000;
/** A branch is split after so many rounds in which its gap has not shrunk by `PROGRESS`. */
const PATIENCE = 3;
const ROOT_PATIENCE = 12;
const PROGRESS = 0.1;
const BRANCHES_PER_ROUNDING = 8;

/**
 * One variable for each pair of nodes. Its lower bound is weaker than that of set partitioning, but
 * needs no search over cells, so it suits large cells. A plant too large to branch on gets only that bound.
 */
export function* proveByPairs(proof: Proof): Task {
  if (proof.settled) return;
  if (proof.problem.nodeCount > MOST_BRANCHED) {
    const raise = (lowerBound: number): void => proof.raiseBound(lowerBound);
    yield* converge(proof, new PairBound(proof, proof.problem.minSize), ROOT_PATIENCE, raise);
    return;
  }
  const root = buildGraph(proof.problem, { together: [], apart: [] });
  if (!root) return proof.finish();
  const bound = new PairBound(proof, root.minSize);
  let branches = 0;
  yield* searchTree<null>(proof, function* (graph, _, onBound): Task<Outcome<null>> {
    bound.table.restrict(graph);
    const patience = branches === 0 ? ROOT_PATIENCE : PATIENCE;
    const lowerBound = yield* converge(proof, bound, patience, onBound);
    const together = bound.table.between(graph);
    if (branches++ % BRANCHES_PER_ROUNDING === 0 && lowerBound < proof.cutoff) {
      offerRounded(proof, graph, likelyCells(graph, together));
    }
    return { lowerBound, together, handedDown: null };
  });
}

/** Improves a bound until it rules the branch out, or stops rising. */
function* converge(
  proof: Proof,
  bound: PairBound,
  patience: number,
  onBound: (lowerBound: number) => void,
): Task<number> {
  let lowerBound = -Infinity;
  let milestone = -Infinity;
  for (let idle = 0; idle < patience && lowerBound < proof.cutoff; idle++) {
    lowerBound = Math.max(lowerBound, yield* bound.improve());
    onBound(lowerBound);
    if (lowerBound - milestone > PROGRESS * (proof.cutoff - lowerBound)) {
      [milestone, idle] = [lowerBound, -1];
    }
  }
  return lowerBound;
}

/** Each group with those that are more with it than not. */
function likelyCells({ order }: Graph, together: Float64Array): Members[] {
  const groups = Array.from({ length: order }, (_, group) => group);
  return groups.map((one) => groups.filter((other) => together[one * order + other] > 0.5));
}
