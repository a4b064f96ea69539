import { buildSparse, type Random, type SparseMatrix } from "@cell/model";
import type { ExactProblem } from "./exact-flows.js";
import { Grouping } from "./grouping.js";
import { IteratedSearch } from "./iterated-search.js";
import { RegionPicker } from "./region-picker.js";
import type { Search } from "./search.js";

const WORK_PER_REGION = 4e4;
/** Setting up a region's tables takes about as long as this much search. */
const SETUP_WORK = 1e4;
/** The most cells that one region may add. */
const NEW_CELLS = 2;

/**
 * Tabu search on a few related cells at a time, each time as a small problem of its own. The layout
 * never gets worse, and no table grows with the plant.
 */
export class RegionalSearch implements Search {
  readonly grouping: Grouping;
  private readonly problem: ExactProblem;
  private readonly random: Random;
  private readonly picker: RegionPicker;
  /** Each node's node in the present region; −1 outside it. */
  private readonly nodeInRegion: Int32Array;
  private searched: number = 0;

  constructor(problem: ExactProblem, start: Int32Array, random: Random) {
    this.problem = problem;
    this.random = random;
    this.grouping = new Grouping(problem, start);
    this.picker = new RegionPicker(problem, this.grouping, random);
    this.nodeInRegion = new Int32Array(problem.nodeCount).fill(-1);
  }

  get work(): number {
    return this.searched + this.picker.work;
  }

  get layout(): Int32Array | null {
    return this.grouping.broken.size === 0 ? this.grouping.cellOf : null;
  }

  advance(): boolean {
    const cells = this.picker.pick();
    const groups = cells.flat();
    const region = this.regionOf(groups, cells.length);
    const start = Int32Array.from(cells.flatMap((cell, label) => cell.map(() => label)));
    const search = new IteratedSearch(region, start, this.random);
    let improved = false;
    while (search.work < WORK_PER_REGION) improved = search.advance() || improved;
    this.searched += search.work + SETUP_WORK;
    if (!improved) return false;

    const regrouped = Array.from({ length: region.maxCells }, (): number[] => []);
    for (const [node, label] of search.best.assignment.entries()) {
      regrouped[label] = regrouped[label].concat(groups[node]);
    }
    this.grouping.replace(
      cells.map(([[node]]) => this.grouping.cellOf[node]),
      regrouped.filter((nodes) => nodes.length > 0),
    );
    return true;
  }

  /** The problem with one node per group, where the groups now fill `cellCount` whole cells. */
  private regionOf(groups: readonly number[][], cellCount: number): ExactProblem {
    const { problem, nodeInRegion } = this;
    const otherCells = this.grouping.cellCount - cellCount;
    const sizes = new Float64Array(groups.length);
    for (const [group, nodes] of groups.entries()) {
      for (const node of nodes) {
        nodeInRegion[node] = group;
        sizes[group] += problem.sizes[node];
      }
    }
    const flows = this.contract(problem.flows, groups);
    const apart = this.contract(problem.apart, groups);
    apart.weight.fill(1);
    for (const nodes of groups) for (const node of nodes) nodeInRegion[node] = -1;
    return {
      ...problem,
      nodeCount: groups.length,
      flows,
      apart,
      sizes,
      pinned: new Int32Array(0),
      minCells: Math.max(1, problem.minCells - otherCells),
      maxCells: Math.min(problem.maxCells - otherCells, cellCount + NEW_CELLS, groups.length),
    };
  }

  private contract(matrix: SparseMatrix, groups: readonly number[][]): SparseMatrix {
    const { start, neighbour, weight } = matrix;
    return buildSparse(groups.length, (add) => {
      for (let group = 0; group < groups.length; group++) {
        for (const node of groups[group]) {
          for (let entry = start[node]; entry < start[node + 1]; entry++) {
            const other = this.nodeInRegion[neighbour[entry]];
            if (other >= 0 && other !== group) add(group, other, weight[entry]);
          }
          this.searched += start[node + 1] - start[node];
        }
      }
    });
  }
}
