import { branchingPair, uncuttablePairs } from "./branching.js";
import { buildGraph, type Decisions, type Graph } from "./graph.js";
import type { Proof, Task } from "./proof.js";

/** What a formulation has found out about a branch. */
export interface Verdict<Legacy> {
  /** No better layout of the branch cuts less. */
  readonly floor: number;
  /** Groups by groups: the degree, from 0 to 1, to which the relaxation has the two together. */
  readonly together: Float64Array;
  /** What the formulation hands down to the two halves of the branch. */
  readonly legacy: Legacy;
}

/** Bounds a branch. `onFloor` takes the floors that are proved on the way. */
export type Formulation<Legacy> = (
  graph: Graph,
  inherited: Legacy | null,
  onFloor: (floor: number) => void,
) => Task<Verdict<Legacy>>;

interface Branch<Legacy> extends Decisions {
  readonly floor: number;
  readonly legacy: Legacy | null;
}

/** With more open branches than this the newest goes first, which keeps their number from growing. */
const MOST_OPEN = 500;

/** Branches on pairs of nodes, lowest floor first, until the proof is complete. */
export function* searchTree<Legacy>(proof: Proof, formulation: Formulation<Legacy>): Task {
  const open: Branch<Legacy>[] = [{ together: [], apart: [], floor: 0, legacy: null }];
  const lowestFloor = (): number => open.reduce((low, { floor }) => Math.min(low, floor), Infinity);
  while (open.length > 0 && !proof.settled) {
    const lowest = lowestFloor();
    proof.raiseFloor(lowest);
    const next = open.length > MOST_OPEN ? -1 : open.findLastIndex((it) => it.floor === lowest);
    const [branch] = open.splice(next, 1);
    proof.work += 4 * open.length;
    if (branch.floor < proof.cutoff) {
      open.push(...(yield* split(proof, formulation, branch, lowestFloor())));
    }
    yield;
  }
  proof.finish();
}

/** What is left to search of a branch. `elsewhere` is the floor under all other branches. */
function* split<Legacy>(
  proof: Proof,
  formulation: Formulation<Legacy>,
  branch: Branch<Legacy>,
  elsewhere: number,
): Task<Branch<Legacy>[]> {
  const { problem, cut } = proof;
  const graph = buildGraph(problem, branch);
  proof.work += 5e3 + 8 * problem.nodeCount ** 2;
  if (!graph) return [];
  // Joining these also takes flows out of the sums that would drown the small ones.
  const forced = uncuttablePairs(graph, cut);
  if (forced.length > 0) return [{ ...branch, together: [...branch.together, ...forced] }];

  const onFloor = (floor: number): void => proof.raiseFloor(Math.min(floor, elsewhere));
  const verdict = yield* formulation(graph, branch.legacy, onFloor);
  const floor = Math.max(branch.floor, verdict.floor);
  if (floor >= proof.cutoff) return [];
  const pair = branchingPair(graph, verdict.together);
  if (!pair) {
    proof.offer(graph.groupOf);
    return [];
  }
  const half = { ...branch, floor, legacy: verdict.legacy };
  return [
    { ...half, apart: [...branch.apart, pair] },
    { ...half, together: [...branch.together, pair] },
  ];
}
