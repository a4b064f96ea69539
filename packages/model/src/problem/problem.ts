import type { Plant } from "../plant/plant.js";
import type { ResolvedRules } from "../rules/rules.js";
import type { SparseMatrix } from "../support/sparse.js";

/**
 * What a solver sees: numbers only, which it must not change. A node is a machine, or several
 * that must be together. Shared machines are gone, and pins have become nodes that are apart.
 */
export interface Problem {
  /** At least 1. */
  readonly nodeCount: number;
  /** The moves between two nodes, either way: symmetric, positive, with an empty diagonal. */
  readonly flows: SparseMatrix;
  /** Each node's size, which may be 0. Their sums are exact in any order: use no tolerance. */
  readonly sizes: Float64Array;
  /** The least size of a cell. */
  readonly minSize: number;
  /** The greatest size of a cell; no node exceeds it. */
  readonly maxSize: number;
  /** The least number of cells, none of them empty; never below what arithmetic demands. */
  readonly minCells: number;
  /** The greatest number of cells; never above `nodeCount`. */
  readonly maxCells: number;
  /** The pairs of nodes that may not share a cell: symmetric, with weight 1. */
  readonly apart: SparseMatrix;
  /** The node of each pinned cell. `apart` already separates them, so a solver may ignore this. */
  readonly pinned: Int32Array;
  /** All moves of the plant. */
  readonly totalFlow: number;
  /** The moves to and from shared machines, which are intercell in every layout. */
  readonly sharedFlow: number;
  /** Today's layout and the limits on leaving it, where the plant has one. */
  readonly today?: Today;
}

/**
 * Today's layout by nodes. Think of each new cell as carrying a label: today's cells are the labels
 * from 0, and any other label is a new cell. A machine moves if its node's label is not its cell
 * today. The runner finds the best labels for an assignment itself, so any numbering will do.
 */
export interface Today {
  /** The number of labels that have a name: today's cells, and under a limit the other pins. */
  readonly cellCount: number;
  /** For each node, how many of its machines stand in each of today's cells. */
  readonly machines: SparseMatrix;
  /** The same for their relocation costs, whose sums are exact. It is empty without a budget. */
  readonly costs: SparseMatrix;
  /** The label that each node must have because it is pinned; −1 for the others. */
  readonly pins: Int32Array;
  /** The most machines that may move; `Infinity` without the rule `relocate`. */
  readonly relocate: number;
  /** The most that moving them may cost; `Infinity` without the rule `budget`. */
  readonly budget: number;
}

/** A problem together with the plant and the rules that it was reduced from. */
export interface PlantProblem extends Problem {
  /** The plant, which every answer is checked against. */
  readonly plant: Plant;
  /** The rules, with their defaults filled in. */
  readonly rules: ResolvedRules;
  /** The node of each machine; −1 for a shared one. */
  readonly nodeOf: Int32Array;
}
