import type { Proof, Task } from "../proof/proof.js";
import { branchingPair, uncuttablePairs } from "./choose-pair.js";
import { buildGraph, type Decisions, type Graph } from "./graph.js";

/** What a formulation has found out about a branch. */
export interface Outcome<Start> {
  /** No better layout of the branch cuts less. */
  readonly lowerBound: number;
  /** Groups by groups: the degree, from 0 to 1, to which the relaxation has the two together. */
  readonly together: Float64Array;
  /** What the formulation hands down to the two halves of the branch. */
  readonly handedDown: Start;
}

/** Bounds a branch. `onBound` takes the lower bounds that are proved on the way. */
export type Formulation<Start> = (
  graph: Graph,
  inherited: Start | null,
  onBound: (lowerBound: number) => void,
) => Task<Outcome<Start>>;

interface Branch<Start> extends Decisions {
  readonly lowerBound: number;
  readonly handedDown: Start | null;
}

/** With more open branches than this the newest goes first, which keeps their number from growing. */
const MOST_OPEN = 500;

/** Branches on pairs of nodes, lowest lower bound first, until the proof is complete. */
export function* searchTree<Start>(proof: Proof, formulation: Formulation<Start>): Task {
  const open: Branch<Start>[] = [{ together: [], apart: [], lowerBound: 0, handedDown: null }];
  const lowestBound = (): number =>
    open.reduce((low, { lowerBound }) => Math.min(low, lowerBound), Infinity);
  while (open.length > 0 && !proof.settled) {
    const lowest = lowestBound();
    proof.raiseBound(lowest);
    const next =
      open.length > MOST_OPEN ? -1 : open.findLastIndex((it) => it.lowerBound === lowest);
    const [branch] = open.splice(next, 1);
    proof.work += 4 * open.length;
    if (branch.lowerBound < proof.cutoff) {
      open.push(...(yield* split(proof, formulation, branch, lowestBound())));
    }
    yield;
  }
  proof.finish();
}

/** What is left to search of a branch. `elsewhere` is the lower bound of all other branches. */
function* split<Start>(
  proof: Proof,
  formulation: Formulation<Start>,
  branch: Branch<Start>,
  elsewhere: number,
): Task<Branch<Start>[]> {
  const { problem, cut, cutoff } = proof;
  const graph = buildGraph(problem, branch);
  proof.work += 5e3 + 8 * problem.nodeCount ** 2;
  if (!graph) return [];
  // Joining these also takes huge flows out of the sums, where rounding would lose the small ones.
  const forced = uncuttablePairs(graph, Math.max(cut, cutoff));
  if (forced.length > 0) return [{ ...branch, together: [...branch.together, ...forced] }];

  const onBound = (lowerBound: number): void => proof.raiseBound(Math.min(lowerBound, elsewhere));
  const outcome = yield* formulation(graph, branch.handedDown, onBound);
  const lowerBound = Math.max(branch.lowerBound, outcome.lowerBound);
  if (lowerBound >= proof.cutoff) return [];
  const pair = branchingPair(graph, outcome.together);
  if (!pair) {
    proof.offer(graph.groupOf);
    return [];
  }
  const half = { ...branch, lowerBound, handedDown: outcome.handedDown };
  return [
    { ...half, apart: [...branch.apart, pair] },
    { ...half, together: [...branch.together, pair] },
  ];
}
