import type { Problem, SparseMatrix } from "@cell/model";
import { sum } from "@cell/model/internal";

/** The nodes that each node of a smaller problem stands for. */
export type Groups = readonly (readonly number[])[];

/** Makes smaller problems from one, at a cost that grows only with the part that is taken. */
export class Subproblems {
  /** Each node's group, and each label's new number, while a problem is being made; otherwise −1. */
  private readonly groupOf: Int32Array;
  private readonly labelOf: Int32Array;
  /** Room for the entries of any one matrix. */
  private readonly neighbour: Int32Array;
  private readonly weight: Float64Array;

  constructor(private readonly problem: Problem) {
    this.groupOf = new Int32Array(problem.nodeCount).fill(-1);
    this.labelOf = new Int32Array(problem.today?.cellCount ?? 0).fill(-1);
    const matrices = [problem.flows, problem.apart, problem.today?.machines];
    const entries = Math.max(...matrices.map((matrix) => matrix?.weight.length ?? 0));
    this.neighbour = new Int32Array(entries);
    this.weight = new Float64Array(entries);
  }

  /**
   * The problem with one node for each group, and without the nodes that are in none. Of today's
   * cells it keeps `labels`, numbered in that order. The caller adjusts the limits.
   */
  extract(groups: Groups, labels: readonly number[]): Problem {
    const { problem, groupOf, labelOf } = this;
    const { today } = problem;
    const sizes = new Float64Array(groups.length);
    for (let group = 0; group < groups.length; group++) {
      for (const node of groups[group]) {
        groupOf[node] = group;
        sizes[group] += problem.sizes[node];
      }
    }
    for (const [place, label] of labels.entries()) labelOf[label] = place;
    const flows = this.contract(problem.flows, groups, groupOf);
    const apart = this.contract(problem.apart, groups, groupOf);
    apart.weight.fill(1);
    // The type check fails here when a problem gains a field.
    const part = {
      nodeCount: groups.length,
      flows,
      sizes,
      minSize: problem.minSize,
      maxSize: problem.maxSize,
      minCells: problem.minCells,
      maxCells: problem.maxCells,
      apart,
      pinned: problem.pinned.map((node) => groupOf[node]).filter((group) => group >= 0),
      totalFlow: sum(flows.weight) / 2,
      sharedFlow: 0,
      today: today && {
        cellCount: labels.length,
        machines: this.contract(today.machines, groups, labelOf),
        costs: this.contract(today.costs, groups, labelOf),
        pins: Int32Array.from(groups, (nodes) =>
          nodes.reduce((pin, node) => Math.max(pin, labelOf[today.pins[node]] ?? -1), -1),
        ),
        relocate: today.relocate,
        budget: today.budget,
      },
    } satisfies Record<keyof Problem, unknown>;
    for (const nodes of groups) for (const node of nodes) groupOf[node] = -1;
    for (const label of labels) labelOf[label] = -1;
    return part;
  }

  /** Adds up each group's rows under new column numbers, less −1 and a group's link to itself. */
  private contract(matrix: SparseMatrix, groups: Groups, columnOf: Int32Array): SparseMatrix {
    const { neighbour, weight } = this;
    const start = new Int32Array(groups.length + 1);
    let end = 0;
    for (let group = 0; group < groups.length; group++) {
      const itself = columnOf === this.groupOf ? group : -1;
      for (const node of groups[group]) {
        for (let entry = matrix.start[node]; entry < matrix.start[node + 1]; entry++) {
          const column = columnOf[matrix.neighbour[entry]];
          if (column < 0 || column === itself) continue;
          // Columns mostly come in ascending order, so their place is sought from the end.
          let place = end;
          while (place > start[group] && neighbour[place - 1] >= column) place--;
          if (place < end && neighbour[place] === column) weight[place] += matrix.weight[entry];
          else {
            for (let later = end++; later > place; later--) {
              neighbour[later] = neighbour[later - 1];
              weight[later] = weight[later - 1];
            }
            neighbour[place] = column;
            weight[place] = matrix.weight[entry];
          }
        }
      }
      start[group + 1] = end;
    }
    return { start, neighbour: neighbour.slice(0, end), weight: weight.slice(0, end) };
  }
}
