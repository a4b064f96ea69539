import type { Problem } from "@cell/model";
import { isLimited, relocationOf, sum } from "@cell/model/internal";
import { enumerate } from "./enumeration/enumeration.js";
import { proofOutlook } from "./outlook.js";
import { proveByPairs } from "./pairs/pairs.js";
import { gainsFromHighs, type PartitionSetup, proveByPartition } from "./partition/partition.js";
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
/** The choice among equal optima gets this much work, and as much again as the proof took. */
const TIE_WORK = 3e7;

/** Proves the optimum by the named method, or by all in turns, and then breaks the tie. */
export function* prove(proof: Proof, method: string, setup: PartitionSetup): Task {
  const { problem } = proof;
  const { today } = problem;
  const trivial = proofOutlook(problem) === "trivial";
  const chosen = method === "auto" && trivial ? "enumeration" : method;
  // Left to run to its end, enumeration also finds the fewest cells among equal optima.
  if (!today && chosen === "enumeration") return yield* enumerate(proof);

  const methods = methodsFor(proof, chosen, setup);
  if (today && isLimited(today)) methods.unshift(beside(methods, proveByRelocations(proof, today)));
  yield* takeTurns(proof, methods, Infinity);
  if (!(today && proof.best && proof.settled)) return;
  if (relocationOf(today, proof.best).moved === 0 && proof.best.cellCount === problem.minCells) {
    return;
  }

  proof.admitTies();
  // A lower bound rules nothing out where nothing is cut.
  const rivals = proof.cut > 0 || trivial ? methodsFor(proof, chosen, setup) : [];
  rivals.unshift(beside(rivals, findLightest(proof, today)));
  yield* takeTurns(proof, rivals, trivial ? Infinity : 2 * proof.work + TIE_WORK);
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
