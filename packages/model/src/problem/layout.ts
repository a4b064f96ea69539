import { isLighter } from "../rules/match-cells.js";
import type { Problem } from "./problem.js";
import { isLimited, relocationOf } from "./today.js";

/** A scored assignment of nodes to cells. */
export interface Layout {
  /** Each node's cell, numbered from 0 in order of first appearance. */
  readonly assignment: Int32Array;
  /** The number of cells, none of them empty. */
  readonly cellCount: number;
  /** The plant's intercell moves, those of shared machines included. */
  readonly intercell: number;
}

/** The plant's intercell moves under an assignment, those of shared machines included. */
export function intercellFlow(problem: Problem, assignment: ArrayLike<number>): number {
  const { start, neighbour, weight } = problem.flows;
  let cut = 0;
  for (let node = 0; node < problem.nodeCount; node++) {
    const cell = assignment[node];
    for (let entry = start[node]; entry < start[node + 1] && neighbour[entry] < node; entry++) {
      if (assignment[neighbour[entry]] !== cell) cut += weight[entry];
    }
  }
  return problem.sharedFlow + cut;
}

/** Renumbers and scores an assignment, valid or not. Any numbers will do as labels of cells. */
export function createLayout(problem: Problem, labels: ArrayLike<number>): Layout {
  const numbers = new Map<number, number>();
  const assignment = new Int32Array(problem.nodeCount);
  for (let node = 0; node < problem.nodeCount; node++) {
    if (!numbers.has(labels[node])) numbers.set(labels[node], numbers.size);
    assignment[node] = numbers.get(labels[node]) as number;
  }
  return { assignment, cellCount: numbers.size, intercell: intercellFlow(problem, assignment) };
}

/** The size of each cell of a layout. */
export function cellLoads(problem: Problem, { assignment, cellCount }: Layout): Float64Array {
  const loads = new Float64Array(cellCount);
  for (let node = 0; node < problem.nodeCount; node++) {
    loads[assignment[node]] += problem.sizes[node];
  }
  return loads;
}

/** The first rule of the problem that the layout breaks, in words; null for a valid layout. */
export function layoutFault(problem: Problem, layout: Layout): string | null {
  const { minCells, maxCells, minSize, maxSize, apart } = problem;
  const { assignment, cellCount } = layout;
  for (const load of cellLoads(problem, layout)) {
    if (load > maxSize) return `a cell has size ${load}, above the maximum`;
    if (load < minSize) return `a cell has size ${load}, below the minimum`;
  }
  if (cellCount < minCells || cellCount > maxCells) {
    return `the number of cells is ${cellCount}, outside ${minCells} to ${maxCells}`;
  }
  for (let node = 0; node < problem.nodeCount; node++) {
    for (let entry = apart.start[node]; entry < apart.start[node + 1]; entry++) {
      if (assignment[apart.neighbour[entry]] === assignment[node]) {
        return `nodes ${node} and ${apart.neighbour[entry]} share a cell, but must be apart`;
      }
    }
  }
  const { today } = problem;
  if (today && isLimited(today)) {
    const { moved, spent } = relocationOf(today, layout);
    if (moved > today.relocate) return `it moves ${moved} machines, above the limit`;
    if (spent > today.budget) return `its relocations cost ${spent}, above the budget`;
  }
  return null;
}

/** Whether two flows differ by no more than the rounding of their sums. */
export function sameFlow(one: number, other: number): boolean {
  return Math.abs(one - other) <= 4e-15 * Math.max(one, other);
}

/** Whether a layout beats another: fewer intercell moves, or as many in fewer cells. */
export function isBetter(layout: Layout, than: Layout | null): boolean {
  if (than === null) return true;
  return sameFlow(layout.intercell, than.intercell)
    ? layout.cellCount < than.cellCount
    : layout.intercell < than.intercell;
}

/** Like {@link isBetter}, but of two equal layouts it first prefers the one that changes less. */
export function isPreferred({ today }: Problem, layout: Layout, than: Layout | null): boolean {
  if (today && than && layout !== than && sameFlow(layout.intercell, than.intercell)) {
    const [one, other] = [relocationOf(today, layout), relocationOf(today, than)];
    if (isLighter(one, other) || isLighter(other, one)) return isLighter(one, other);
  }
  return isBetter(layout, than);
}
