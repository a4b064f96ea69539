import { createLayout, type Problem, type Random } from "@cell/model";
import { construct, repair } from "@cell/repair";

/** Where a search begins. Where repair gave up, the assignment breaks a rule of size or "apart". */
export interface FirstLayout {
  readonly status: "valid" | "gave-up" | "impossible";
  /** Each node's cell, from 0, in a number of cells that the problem allows. */
  readonly assignment: Int32Array;
  readonly work: number;
}

/** A greedy layout, repaired. */
export function firstLayout(problem: Problem, random: Random): FirstLayout {
  const greedy = construct(problem, random);
  const outcome = repair(problem, greedy);
  const labels = outcome.status === "valid" ? outcome.assignment : greedy;
  const work = outcome.work + problem.flows.neighbour.length;
  return { status: outcome.status, assignment: withAllowedCount(problem, labels), work };
}

/** The search may break any rule but the number of cells. */
function withAllowedCount(problem: Problem, labels: Int32Array): Int32Array {
  const { minCells, maxCells, nodeCount } = problem;
  const layout = createLayout(problem, labels);
  const assignment = layout.assignment.map((cell) => cell % maxCells);
  const seen = new Uint8Array(maxCells);
  let cellCount = layout.cellCount;
  for (let node = 0; node < nodeCount && cellCount < minCells; node++) {
    if (seen[assignment[node]]) assignment[node] = cellCount++;
    else seen[assignment[node]] = 1;
  }
  return assignment;
}
