import type { Problem, Random } from "@cell/model";
import type { Grouping } from "./grouping.js";

/** A region has at least this many cells, and on average at least this many nodes. */
const LEAST_CELLS = 3;
const NODES = 40;
/** Of a larger cell, only this many nodes move freely. */
const MOST_FREE_NODES = 30;

/** Chooses a few cells that are likely to gain from trading nodes. */
export class RegionPicker {
  work: number = 0;
  private readonly problem: Problem;
  private readonly grouping: Grouping;
  private readonly random: Random;
  /** The nodes take turns at starting a region, so that no cell is left out. */
  private readonly turns: Int32Array;
  private turn: number = 0;
  /** The flow from the region to each cell, and the cells that have any. */
  private readonly flowTo: Float64Array;
  private readonly near: number[] = [];
  private readonly taken: Uint8Array;

  constructor(problem: Problem, grouping: Grouping, random: Random) {
    this.problem = problem;
    this.grouping = grouping;
    this.random = random;
    this.turns = random.permutation(problem.nodeCount);
    this.flowTo = new Float64Array(problem.maxCells);
    this.taken = new Uint8Array(problem.maxCells);
  }

  /** For each cell of a region, its nodes in groups that each move as one. */
  pick(): number[][][] {
    const { grouping, random, turns } = this;
    const { broken, members, cellOf } = grouping;
    const wanted = NODES * (0.6 + 0.8 * random.float());
    // An invalid cell comes first, and what can mend it need not be related to it.
    const mending = broken.size > 0;
    let cell = mending
      ? [...broken][random.int(broken.size)]
      : cellOf[turns[this.turn++ % turns.length]];
    const cells: number[] = [];
    for (let nodes = 0; ; ) {
      cells.push(cell);
      this.taken[cell] = 1;
      nodes += members[cell].length;
      const enough = nodes >= wanted && cells.length >= LEAST_CELLS;
      if (enough || cells.length === grouping.cellCount) break;
      this.addFlows(cell);
      cell = mending && random.int(2) === 0 ? this.anyCell() : this.relatedCell();
    }
    const groups = cells.map((each) => this.groupsOf(each));
    for (const each of cells) this.taken[each] = 0;
    for (const each of this.near.splice(0)) this.flowTo[each] = 0;
    return groups;
  }

  private addFlows(cell: number): void {
    const { flowTo, near } = this;
    const { cellOf, members } = this.grouping;
    const { start, neighbour, weight } = this.problem.flows;
    for (const node of members[cell]) {
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        const other = cellOf[neighbour[entry]];
        if (flowTo[other] === 0) near.push(other);
        flowTo[other] += weight[entry];
      }
      this.work += start[node + 1] - start[node];
    }
  }

  /** Goes by the share of a cell's flow, not the amount, or the busiest cell would always win. */
  private relatedCell(): number {
    let chosen = -1;
    let most = 0;
    for (const cell of this.near) {
      const share = this.flowTo[cell] / this.grouping.strength[cell];
      if (share <= most || this.taken[cell]) continue;
      const luck = this.random.float();
      const score = share * luck * Math.sqrt(luck);
      if (score <= most) continue;
      chosen = cell;
      most = score;
    }
    this.work += this.near.length;
    return chosen < 0 ? this.anyCell() : chosen;
  }

  private anyCell(): number {
    const { cellOf } = this.grouping;
    let node = this.random.int(cellOf.length);
    while (this.taken[cellOf[node]]) node = (node + 1) % cellOf.length;
    return cellOf[node];
  }

  /** Every node alone, or for a large cell its most restless nodes alone and the rest as one. */
  private groupsOf(cell: number): number[][] {
    const nodes = this.grouping.members[cell];
    if (nodes.length <= MOST_FREE_NODES) return nodes.map((node) => [node]);
    const ranked = nodes
      .map((node) => ({ node, score: this.restlessness(node) * this.random.float() }))
      .sort((one, other) => other.score - one.score)
      .map(({ node }) => node);
    const free = ranked.slice(0, MOST_FREE_NODES).map((node) => [node]);
    return [...free, ranked.slice(MOST_FREE_NODES)];
  }

  /** Mostly the share of a node's flow within the region that leaves its cell; more if it clashes. */
  private restlessness(node: number): number {
    const { cellOf } = this.grouping;
    const { flows, apart } = this.problem;
    for (let entry = apart.start[node]; entry < apart.start[node + 1]; entry++) {
      if (cellOf[apart.neighbour[entry]] === cellOf[node]) return 100;
    }
    let leaving = 0;
    let all = 0;
    for (let entry = flows.start[node]; entry < flows.start[node + 1]; entry++) {
      const cell = cellOf[flows.neighbour[entry]];
      if (!this.taken[cell]) continue;
      all += flows.weight[entry];
      if (cell !== cellOf[node]) leaving += flows.weight[entry];
    }
    this.work += 20 + flows.start[node + 1] - flows.start[node];
    return 0.1 + (all > 0 ? leaving / all : 0.5);
  }
}
