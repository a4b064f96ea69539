import type { Highs } from "highs";
import { branchingPair, uncuttablePairs } from "./branching.js";
import { CellSearch } from "./cell-search.js";
import { closeGap } from "./close-gap.js";
import { buildGraph, type Decisions, type Graph } from "./graph.js";
import { offerRounded } from "./layouts.js";
import type { Proof, Task } from "./proof.js";
import { Relaxation, type WarmStart } from "./relaxation.js";
import { inGroups, inNodes, startFromBest } from "./warm-start.js";

/** A part of the search that is still open. */
interface Branch extends Decisions {
  /** No layout of the branch cuts less. */
  readonly floor: number;
  /** In the problem's nodes. */
  readonly start: WarmStart;
  /** The gap that was too wide to list in an ancestor. */
  readonly tooWide: number;
}

/** With more open branches than this the newest goes first, which keeps their number from growing. */
const MOST_OPEN = 500;

/**
 * Set partitioning over cells. Each branch gets a floor by column generation, and is then closed by
 * listing the cells within its gap or, if they are too many, split on a pair of nodes.
 */
export class BranchAndPrice {
  private readonly open: Branch[] = [];

  constructor(
    private readonly highs: Highs,
    private readonly proof: Proof,
    private readonly mostCells: number,
  ) {}

  /** Runs until the proof is complete. */
  *search(): Task {
    const { open, proof } = this;
    open.push({
      together: [],
      apart: [],
      floor: 0,
      start: startFromBest(proof),
      tooWide: Infinity,
    });
    while (open.length > 0 && !proof.settled) {
      const lowest = this.lowestFloor();
      proof.raiseFloor(lowest);
      const next = open.length > MOST_OPEN ? -1 : open.findLastIndex((it) => it.floor === lowest);
      const [branch] = open.splice(next, 1);
      if (branch.floor < proof.cutoff) open.push(...(yield* this.split(branch)));
      yield;
    }
    proof.finish();
  }

  private lowestFloor(): number {
    return this.open.reduce((lowest, { floor }) => Math.min(lowest, floor), Infinity);
  }

  /** What is left to search of a branch. */
  private *split(branch: Branch): Task<Branch[]> {
    const { proof } = this;
    const graph = buildGraph(proof.problem, branch);
    proof.work += 1e4 + 10 * proof.problem.nodeCount ** 2;
    if (!graph) return [];
    // Joining these also takes flows out of the sums that would drown the small ones.
    const forced = uncuttablePairs(graph, proof.cut);
    if (forced.length > 0) return [{ ...branch, together: [...branch.together, ...forced] }];
    if (!branchingPair(graph, [])) {
      proof.offer(graph.groupOf);
      return [];
    }
    return yield* this.bound(branch, graph);
  }

  private *bound(branch: Branch, graph: Graph): Task<Branch[]> {
    const { proof } = this;
    const began = proof.work;
    const cutBefore = proof.cut;
    const elsewhere = this.lowestFloor();
    const search = new CellSearch(graph, proof);
    const relaxed = yield* new Relaxation(
      graph,
      search,
      proof,
      inGroups(graph, branch.start, proof),
      (floor) => proof.raiseFloor(Math.min(floor, elsewhere)),
    ).solve(this.highs);
    if (relaxed.floor < proof.cutoff) offerRounded(proof, graph, relaxed.shares);
    // Sums taken at the scale of a far worse layout are too coarse to judge this one.
    if (proof.cut < cutBefore / 16) return [{ ...branch, start: startFromBest(proof) }];

    let floor = Math.max(branch.floor, relaxed.floor);
    let { tooWide } = branch;
    const gap = proof.cutoff - relaxed.floor;
    if (floor < proof.cutoff && this.mostCells > 0 && gap < 0.7 * tooWide) {
      const allowance = 1e7 + 4 * (proof.work - began);
      const closed = yield* closeGap(graph, search, relaxed, proof, this.mostCells, allowance);
      floor = Math.max(floor, closed);
      tooWide = proof.cutoff - relaxed.floor;
    }
    const pair = branchingPair(graph, relaxed.shares);
    if (floor >= proof.cutoff || !pair) return [];
    const child = { ...branch, floor, tooWide, start: inNodes(graph, relaxed, proof) };
    return [
      { ...child, apart: [...branch.apart, pair] },
      { ...child, together: [...branch.together, pair] },
    ];
  }
}
