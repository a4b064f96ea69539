import { createLayout, layoutFault, type Problem, type Solver } from "@cell/model";
import { isPreferred } from "@cell/model/internal";

/** Every partition of `count` nodes, as one reused array. */
export function* partitions(count: number, labels: number[] = [], cells = 0): Generator<number[]> {
  if (labels.length === count) yield labels;
  else {
    for (let cell = 0; cell <= cells; cell++) {
      labels.push(cell);
      yield* partitions(count, labels, Math.max(cells, cell + 1));
      labels.pop();
    }
  }
}

export function* validLayouts(problem: Problem) {
  for (const labels of partitions(problem.nodeCount)) {
    const layout = createLayout(problem, labels);
    if (!layoutFault(problem, layout)) yield layout;
  }
}

/** A correct solver that proves small problems and gives up on the others. */
export const exhaustive: Solver = {
  name: "exhaustive",
  supports: ["relocate", "budget"],
  *search(problem) {
    yield { work: 0 };
    if (problem.nodeCount > 9) return;
    let best = null;
    for (const layout of validLayouts(problem))
      if (isPreferred(problem, layout, best)) best = layout;
    if (!best) yield { work: 1, impossible: true };
    else yield { work: 1, assignment: best.assignment, bound: best.intercell };
  },
};
