import type { Problem } from "@cell/model";
import type { Graph } from "../branching/graph.js";
import { type Outcome, searchTree } from "../branching/tree.js";
import { offerRounded } from "../proof/layouts.js";
import type { Proof, Task } from "../proof/proof.js";
import { CellSearch } from "./cell-search.js";
import { closeGap } from "./close-gap.js";
import { denseSimplex } from "./dense-simplex.js";
import type { Share } from "./master.js";
import type { CreateProgram } from "./program.js";
import { Relaxation, type Relaxed, type WarmStart } from "./relaxation.js";
import { inGroups, inNodes, startFromBest } from "./warm-start.js";

/** Beyond this, one linear program takes seconds. */
const MOST_PARTITIONED = 400;

/** Up to this many nodes, the dense simplex method is about as quick as HiGHS, and needs no loading. */
export const MOST_DENSE = 70;

export interface PartitionSetup {
  readonly createProgram: CreateProgram;
  readonly listLimit: number;
}

/** Whether a problem's linear programs are worth loading HiGHS for. */
export function gainsFromHighs({ nodeCount }: Problem): boolean {
  return nodeCount > MOST_DENSE && nodeCount <= MOST_PARTITIONED;
}

interface Start {
  /** In the problem's nodes. */
  readonly start: WarmStart;
  /** The gap that was too wide to list in an ancestor. */
  readonly tooWide: number;
}

/**
 * Set partitioning over cells. Each branch gets a lower bound by column generation, and is then closed by
 * listing the cells within its gap, unless they are more than `listLimit`. Past its size limit it
 * does nothing.
 */
export function* proveByPartition(
  proof: Proof,
  { createProgram, listLimit }: PartitionSetup,
): Task {
  if (proof.problem.nodeCount > MOST_PARTITIONED) return;
  yield* searchTree<Start>(proof, function* (graph, inherited, onBound): Task<Outcome<Start>> {
    const began = proof.work;
    const search = new CellSearch(graph, proof);
    const start = inGroups(graph, inherited?.start ?? startFromBest(proof), proof);
    const relax = (): Task<Relaxed> =>
      new Relaxation(graph, search, proof, start, onBound).solve(createProgram);
    let relaxed: Relaxed;
    try {
      relaxed = yield* relax();
    } catch {
      // HiGHS throws when it runs out of memory. Any other fault is thrown again by the second try.
      createProgram = denseSimplex;
      relaxed = yield* relax();
    }
    const likely = relaxed.shares.map(({ members }) => members);
    if (relaxed.lowerBound < proof.cutoff) offerRounded(proof, graph, likely);

    let { lowerBound } = relaxed;
    let tooWide = inherited?.tooWide ?? Infinity;
    if (lowerBound < proof.cutoff && listLimit > 0 && proof.cutoff - lowerBound < 0.7 * tooWide) {
      const allowance = 1e7 + 4 * (proof.work - began);
      lowerBound = yield* closeGap(graph, search, relaxed, proof, listLimit, allowance);
      tooWide = proof.cutoff - relaxed.lowerBound;
    }
    const handedDown = { start: inNodes(graph, relaxed, proof), tooWide };
    return { lowerBound, together: togetherness(graph, relaxed.shares), handedDown };
  });
}

function togetherness({ order }: Graph, shares: readonly Share[]): Float64Array {
  const together = new Float64Array(order * order);
  for (const { members, amount } of shares) {
    for (const one of members) for (const other of members) together[one * order + other] += amount;
  }
  return together;
}
