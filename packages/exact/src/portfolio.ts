import type { Problem } from "@cell/model";
import { sum } from "@cell/model/internal";
import type { Highs } from "highs";
import { enumerate } from "./enumeration/enumeration.js";
import { proveByPairs } from "./pairs/pairs.js";
import { proveByPartition } from "./partition/partition.js";
import type { Proof, Task } from "./proof/proof.js";

interface Method {
  readonly task: Task;
  /** Its part of the work, relative to the others'. */
  readonly weight: number;
  /** Its work so far, less its head start. */
  spent: number;
}

/**
 * Runs the three methods in turns on one proof, until one of them completes it. Each is quickest by
 * far on some plants, and size alone does not tell which. Turns go by work, never by the clock.
 */
export function* proveInTurns(proof: Proof, highs: Highs, listLimit: number): Task {
  const { nodeCount, minCells } = proof.problem;
  const perCell = nodesPerCell(proof.problem);
  const methods: Method[] = [
    // It starts ahead by about the work of its first lower bound, so that a short run has a good one.
    { task: proveByPairs(proof), weight: 1, spent: -150 * nodeCount ** 2 },
    {
      task: proveByPartition(proof, highs, listLimit),
      weight: perCell <= 8 ? 10 : perCell <= 12 ? 3 : 0.4,
      spent: 0,
    },
  ];
  if (nodeCount <= 64) {
    methods.push({ task: enumerate(proof), weight: minCells <= 2 ? 0.7 : 0.2, spent: -2e5 });
  }
  try {
    const running = new Set(methods);
    while (running.size > 0 && !proof.settled) {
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
