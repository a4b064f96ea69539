import type { Problem } from "@cell/model";
import { isLimited, relocationOf, sum } from "@cell/model/internal";
import { enumerate } from "./enumeration/enumeration.js";
import { proofOutlook } from "./outlook.js";
import { proveByPairs } from "./pairs/pairs.js";
import {
  gainsFromHighs,
  MOST_DENSE,
  type PartitionSetup,
  proveByPartition,
} from "./partition/partition.js";
import type { Proof, Task } from "./proof/proof.js";
import { findLightest, proveByRelocations } from "./relocations/relocations.js";

interface Method {
  readonly task: Task;
  /** Its part of the work, relative to the others'. */
  readonly weight: number;
  /** Its work so far, less its head start. */
  spent: number;
}

/** Up to this many nodes, enumeration takes turns with the other methods. */
const MOST_ENUMERATED_IN_TURNS = 64;
/** The choice among equal optima gets as much work as the proof took, and this much more. */
const TIE_WORK = { forMoves: 3e7, forCells: 3e6 };

/** Proves the optimum by the named method, or by all in turns, within `work`. Then it breaks the tie. */
export function* prove(
  proof: Proof,
  method: string,
  setup: PartitionSetup,
  work: number = Infinity,
): Task {
  const { today } = proof.problem;
  const trivial = proofOutlook(proof.problem) === "trivial";
  const chosen = method === "auto" && trivial ? "enumeration" : method;
  // Left to run to its end, enumeration also finds the fewest cells among equal optima.
  if (!today && chosen === "enumeration") return yield* enumerate(proof);

  const methods = methodsFor(proof, chosen, setup);
  if (today && isLimited(today)) methods.unshift(beside(methods, proveByRelocations(proof, today)));
  yield* takeTurns(proof, methods, work);
  if (!(proof.settled && canLoseTie(proof))) return;

  proof.admitTies();
  // Where nothing is cut, a lower bound rules nothing out.
  const small = proof.problem.nodeCount <= MOST_ENUMERATED_IN_TURNS;
  const rivals =
    proof.cut > 0 || small ? methodsFor(proof, proof.cut > 0 ? chosen : "enumeration", setup) : [];
  if (today) rivals.unshift(beside(rivals, findLightest(proof, today)));
  const extra = today ? TIE_WORK.forMoves : TIE_WORK.forCells;
  yield* takeTurns(proof, rivals, trivial ? Infinity : 2 * proof.work + extra);
}

/** On a plant that is large enough for HiGHS, a cell fewer is not worth a second proof. */
function canLoseTie({ problem, best }: Proof): boolean {
  const { today, minCells, nodeCount } = problem;
  if (!best) return false;
  if (today) return best.cellCount > minCells || relocationOf(today, best).moved > 0;
  return best.cellCount > minCells && nodeCount <= MOST_DENSE;
}

function methodsFor(proof: Proof, chosen: string, setup: PartitionSetup): Method[] {
  const { nodeCount, minCells } = proof.problem;
  const perCell = nodesPerCell(proof.problem);
  const all: Record<string, Method> = {
    // It starts ahead by about the work of its first lower bound, so that a short run has a good one.
    pairs: { task: proveByPairs(proof), weight: 1, spent: -150 * nodeCount ** 2 },
    partition: {
      task: proveByPartition(proof, setup),
      weight: perCell <= 8 ? 10 : perCell <= 12 ? 3 : 0.4,
      // On a small plant with small cells it nearly always wins, so it first runs alone.
      spent:
        perCell <= 8 && !gainsFromHighs(proof.problem) ? -Math.min(8e3 * nodeCount ** 2, 2e7) : 0,
    },
    enumeration: { task: enumerate(proof), weight: minCells <= 2 ? 0.7 : 0.2, spent: -2e5 },
  };
  if (chosen !== "auto") return [all[chosen]];
  const { pairs, partition, enumeration } = all;
  return [pairs, partition, ...(nodeCount <= MOST_ENUMERATED_IN_TURNS ? [enumeration] : [])];
}

/** The search over relocations gets as much work as the other methods together, and starts first. */
function beside(others: readonly Method[], task: Task): Method {
  const weight = others.reduce((total, other) => total + other.weight, 0) || 1;
  const foremost = Math.min(0, ...others.map((other) => other.spent / other.weight));
  return { task, weight, spent: foremost * weight - 1e6 };
}

/**
 * Runs methods in turns on one proof, until one of them completes it. Each is quickest by far on
 * some plants, and size alone does not tell which. Turns go by work, never by the clock.
 */
function* takeTurns(proof: Proof, methods: readonly Method[], deadline: number): Task {
  try {
    const running = new Set(methods);
    while (running.size > 0 && !proof.settled && proof.work < deadline) {
      const next = [...running].reduce((one, other) =>
        other.spent / other.weight < one.spent / one.weight ? other : one,
      );
      const before = proof.work;
      if (next.task.next().done) running.delete(next);
      next.spent += proof.work - before;
      yield;
    }
  } finally {
    for (const { task } of methods) task.return();
  }
}

function nodesPerCell({ sizes, maxSize, nodeCount }: Problem): number {
  const total = sum(sizes);
  return total > maxSize ? (nodeCount * maxSize) / total : nodeCount;
}
