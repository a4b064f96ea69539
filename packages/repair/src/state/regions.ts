import type { Problem, Random } from "@cell/model";
import { leaving, sum } from "@cell/model/internal";
import { Draft } from "./draft.js";
import { type Groups, Subproblems } from "./subproblem.js";

/** A few cells as a problem of their own. Any valid layout of it is valid in the plant. */
export interface Region {
  readonly problem: Problem;
  /** Its layout at present. */
  readonly assignment: Int32Array;
  /** The plant's nodes behind each of its nodes. */
  readonly groups: Groups;
  /** The plant's number for each of its cells. */
  readonly cells: readonly number[];
}

/** A layout of which regions can be cut out, and put back in a new form. */
export class Regions extends Draft {
  private readonly subproblems = new Subproblems(this.problem);
  private readonly taken = new Uint8Array(this.loads.length);

  /**
   * The cells from which to grow a region: a random one, unless relocations count. Then they are
   * those of a node that would gain much by moving and of one that would lose little by returning,
   * so that the region can hand the allowance of one to the other.
   */
  seeds(random: Random): number[] {
    const { cellOf, relocations } = this;
    if (!relocations) return [cellOf[random.int(cellOf.length)]];
    const { home } = relocations;
    const flowTo = new Float64Array(this.members.length);
    const samples = 1 << random.int(6);
    const bestOf = (nodes: readonly number[], target: (node: number) => number): number[] => {
      let [most, cells]: [number, number[]] = [-Infinity, []];
      for (let sample = 0; sample < Math.min(samples, nodes.length); sample++) {
        const node = nodes[random.int(nodes.length)];
        const to = target(node);
        const gain = this.moveGain(node, to) / (relocations.weight(node, -1) || 1);
        if (gain > most) [most, cells] = [gain, [cellOf[node], to]];
      }
      return cells;
    };
    const nodes = Array.from(cellOf, (_, node) => node);
    const away = nodes.filter((node) => home[node] >= 0 && home[node] !== cellOf[node]);
    this.work += 2 * nodes.length;
    const gainer = bestOf(nodes, (node) => {
      this.tally(node, flowTo);
      flowTo[cellOf[node]] = -1;
      return flowTo.reduce((best, flow, cell) => (flow > flowTo[best] ? cell : best), 0);
    });
    return [...gainer, ...bestOf(away, (node) => home[node])];
  }

  /** Adds to some cells until there are `count`, drawing each by its flow to those so far. */
  grow(first: readonly number[], count: number, random: Random): number[] {
    const cells = [...new Set(first)];
    const nodes: number[] = [];
    for (const cell of cells) this.taken[cell] = 1;
    for (const [place, cell] of cells.entries()) {
      for (const node of this.members[cell].slice().sort(ascending)) nodes.push(node);
      if (place < cells.length - 1 || cells.length >= count) continue;
      const next = this.drawNeighbour(nodes, random);
      if (next < 0) break;
      cells.push(next);
      this.taken[next] = 1;
    }
    for (const cell of cells) this.taken[cell] = 0;
    return cells;
  }

  /** `groups` divides the nodes of the cells into sets that each move as one; by default, singly. */
  cutOut(cells: readonly number[], groups: Groups = this.singly(cells)): Region {
    const { flows, minSize, maxSize, minCells, maxCells } = this.problem;
    for (const nodes of groups) {
      for (const node of nodes) this.work += 40 + flows.start[node + 1] - flows.start[node];
    }
    const assignment = Int32Array.from(groups, (nodes) => cells.indexOf(this.cellOf[nodes[0]]));
    const part = this.subproblems.extract(groups, cells);
    const open = new Set(assignment).size;
    const elsewhere = this.openCells - open;
    const size = sum(part.sizes);
    const most = minSize > 0 ? Math.floor(size / minSize) : Infinity;
    const problem = {
      ...part,
      minCells: Math.max(1, minCells - elsewhere, Math.min(open, Math.ceil(size / maxSize))),
      maxCells: Math.min(groups.length, maxCells - elsewhere, Math.max(open, most)),
      today: this.limitsLeft(part, assignment),
    };
    return { problem, assignment, groups, cells };
  }

  /** Gives a region, which must be the last one cut out, a new layout. */
  putBack({ groups, cells }: Region, assignment: Int32Array): void {
    const targets = [...cells];
    for (const [group, cell] of assignment.entries()) {
      for (let least = 0; targets[cell] === undefined; least++) {
        least = this.emptyCell(least);
        if (!targets.includes(least)) targets[cell] = least;
      }
      for (const node of groups[group]) this.move(node, targets[cell]);
    }
  }

  private singly(cells: readonly number[]): Groups {
    const nodes = cells.flatMap((cell) => this.members[cell]);
    return nodes.sort(ascending).map((node) => [node]);
  }

  /** A region may move and spend what it does now, and what the whole plant has to spare. */
  private limitsLeft({ today }: Problem, assignment: Int32Array): Problem["today"] {
    if (!today || !this.relocations) return undefined;
    const used = (kind: "machines" | "costs"): number =>
      assignment.reduce((total, label, node) => total + leaving(today[kind], node, label), 0);
    return {
      ...today,
      relocate: Math.max(0, today.relocate - this.relocations.moved + used("machines")),
      budget: Math.max(0, today.budget - this.relocations.spent + used("costs")),
    };
  }

  /** The cell at the far end of a flow that leaves the region, or else of any node; or −1. */
  private drawNeighbour(nodes: readonly number[], random: Random): number {
    const { cellOf, taken } = this;
    const { start, neighbour, weight } = this.problem.flows;
    for (let tries = 0; tries < 8; tries++) {
      const node = nodes[random.int(nodes.length)];
      let outward = 0;
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        if (!taken[cellOf[neighbour[entry]]]) outward += weight[entry];
      }
      let rest = outward * random.float();
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        if (taken[cellOf[neighbour[entry]]]) continue;
        rest -= weight[entry];
        if (rest < 0) return cellOf[neighbour[entry]];
      }
    }
    const any = cellOf[random.int(cellOf.length)];
    return taken[any] ? -1 : any;
  }
}

function ascending(one: number, other: number): number {
  return one - other;
}
