import { forEachEntry } from "../support/sparse.js";
import { cellLoads, createLayout, type Layout } from "./layout.js";
import type { Problem } from "./problem.js";

/**
 * Breaks a tie in favour of fewer cells, by merging cells that fit together and have no flow
 * between them. It never changes the intercell moves, so it adds nothing to a solver's search.
 */
export function mergeUnrelatedCells(problem: Problem, layout: Layout): Layout {
  const { assignment, cellCount } = layout;
  if (cellCount <= problem.minCells) return layout;
  const loads = cellLoads(problem, layout);
  const related = Array.from(loads, () => new Set<number>());
  for (const matrix of [problem.flows, problem.apart]) {
    forEachEntry(matrix, (one, other) => related[assignment[one]].add(assignment[other]));
  }

  const hostOf = Int32Array.from(loads, (_, cell) => cell);
  const largestFirst = hostOf.slice().sort((one, other) => loads[other] - loads[one]);
  const hosts: number[] = [];
  let spare = cellCount - problem.minCells;
  for (const cell of largestFirst) {
    const barred = new Set([...related[cell]].map((other) => hostOf[other]));
    const host = hosts.find((it) => loads[it] + loads[cell] <= problem.maxSize && !barred.has(it));
    if (host === undefined) {
      hosts.push(cell);
      continue;
    }
    hostOf[cell] = host;
    loads[host] += loads[cell];
    if (--spare === 0) break;
  }
  return createLayout(
    problem,
    assignment.map((cell) => hostOf[cell]),
  );
}
