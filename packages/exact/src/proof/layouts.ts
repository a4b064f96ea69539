import type { SearchContext, Today } from "@cell/model";
import { isLimited } from "@cell/model/internal";
import { construct, descend, repair } from "@cell/repair";
import { assignmentOf, type Graph, type Members } from "../branching/graph.js";
import { proofOutlook } from "../outlook.js";
import type { Proof, Task } from "./proof.js";

const REPAIR_WORK = 1e6;
const MOST_STARTS = 30;
const STARTING_WORK = 1e7;

/** Gives the proof layouts to beat: today's, and the caller's or else some greedy ones. */
export function* offerStart(
  proof: Proof,
  { start, random }: Pick<SearchContext, "start" | "random">,
): Task {
  const { today } = proof.problem;
  if (today) proof.offer(todaysCells(today));
  if (start) return proof.offer(start.assignment);
  const outlook = proofOutlook(proof.problem);
  // Under a limit, one descent on a large plant takes seconds, and cannot be stopped.
  if (outlook === "trivial" || (outlook === "hopeless" && proof.best && hasLimit(proof))) return;
  const deadline = proof.work + STARTING_WORK;
  for (let tried = 0; tried < MOST_STARTS && proof.work < deadline && !proof.settled; tried++) {
    polish(proof, construct(proof.problem, random));
    yield;
  }
}

/** Each node in a cell that it has machines in today, or else alone. */
function todaysCells({ machines: { start, neighbour }, pins, cellCount }: Today): Int32Array {
  return pins.map((_, node) =>
    start[node] < start[node + 1] ? neighbour[start[node]] : cellCount + node,
  );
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
  const assignment = assignmentOf(graph, cells);
  // The relaxations know nothing of a limit, so repair would have to undo nearly all of their moves.
  if (hasLimit(proof)) proof.offer(assignment);
  else polish(proof, assignment);
}

function hasLimit({ problem: { today } }: Proof): boolean {
  return today !== undefined && isLimited(today);
}

function polish(proof: Proof, assignment: Int32Array): void {
  const { problem } = proof;
  const repaired = repair(problem, assignment, { work: REPAIR_WORK });
  proof.work += Math.ceil(repaired.work) + 2e4 + 50 * problem.flows.weight.length;
  if (repaired.status === "valid") proof.offer(descend(problem, repaired.assignment));
  else if (repaired.status === "impossible") proof.finish();
}
