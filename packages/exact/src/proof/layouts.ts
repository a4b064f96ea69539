import type { SearchContext } from "@cell/model";
import { construct, descend, repair } from "@cell/repair";
import { assignmentOf, type Graph, type Members } from "../branching/graph.js";
import type { Proof, Task } from "./proof.js";

const REPAIR_WORK = 1e6;
const MOST_STARTS = 30;
const STARTING_WORK = 1e7;

/** Gives the proof something to beat: the caller's layout, or else the best of some greedy ones. */
export function* offerStart(
  proof: Proof,
  { start, random }: Pick<SearchContext, "start" | "random">,
): Task {
  if (start) return proof.offer(start.assignment);
  const deadline = proof.work + STARTING_WORK;
  for (let tried = 0; tried < MOST_STARTS && proof.work < deadline && !proof.settled; tried++) {
    polish(proof, construct(proof.problem, random));
    yield;
  }
}

/** Offers the layout nearest to a fractional one: its likeliest cells, as far as they are disjoint. */
export function offerRounded(proof: Proof, graph: Graph, likely: readonly Members[]): void {
  const taken = new Set<number>();
  const cells: Members[] = [];
  for (const members of likely) {
    const free = members.filter((group) => !taken.has(group));
    if (2 * free.length <= members.length) continue;
    for (const group of free) taken.add(group);
    cells.push(free);
  }
  polish(proof, assignmentOf(graph, cells));
}

function polish(proof: Proof, assignment: Int32Array): void {
  const { problem } = proof;
  const repaired = repair(problem, assignment, { work: REPAIR_WORK });
  proof.work += Math.ceil(repaired.work) + 2e4 + 50 * problem.flows.weight.length;
  if (repaired.status === "valid") proof.offer(descend(problem, repaired.assignment));
  else if (repaired.status === "impossible") proof.finish();
}
