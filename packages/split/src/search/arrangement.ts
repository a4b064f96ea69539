import { isLimited, leaving } from "@cell/model/internal";
import { ABSENT } from "../routing/stations.js";
import { areAlike, type SplitProblem } from "./problem.js";

/** What decides between layouts with equal intercell moves, in this order. */
export type Changes = [spent: number, bought: number, price: number, moved: number, cells: number];

/** Below 0 if `one` changes less than `other`, above 0 if it changes more. */
export function compareChanges(one: Changes, other: Changes): number {
  const at = one.findIndex((it, place) => Math.abs(it - other[place]) > 1e-9 * Math.abs(it));
  return at < 0 ? 0 : one[at] - other[at];
}

/** A layout that keeps count of everything that the rules limit. Its moves can be undone. */
export class Arrangement {
  readonly layout: Int32Array;
  readonly members: number[][];
  /** Each move since `commit`, as its node and the cell that it left. */
  readonly journal: number[] = [];
  private readonly sizes: Float64Array;
  private open = 0;
  private moved = 0;
  private movingCost = 0;
  private bought = 0;
  private price = 0;

  /** There are `spare` cells beyond the highest that `layout` or today's layout uses. */
  constructor(
    readonly problem: SplitProblem,
    layout: Int32Array,
    spare = 0,
  ) {
    const used = layout.reduce((most, cell) => Math.max(most, cell + 1), 0);
    this.sizes = new Float64Array(Math.max(used, problem.nodes.today?.cellCount ?? 0) + spare);
    this.members = Array.from(this.sizes, () => []);
    this.layout = layout.slice();
    for (const [node, cell] of layout.entries()) this.count(node, cell, 1);
  }

  get changes(): Changes {
    const spent = this.problem.budget < Infinity ? this.movingCost + this.price : 0;
    return [spent, this.bought, this.price, this.moved, this.open];
  }

  move(node: number, to: number): void {
    this.journal.push(node, this.layout[node]);
    this.place(node, to);
  }

  commit(): void {
    this.journal.length = 0;
  }

  undo(): void {
    while (this.journal.length > 0) {
      const from = this.journal.pop() as number;
      this.place(this.journal.pop() as number, from);
    }
  }

  /** The cell that a node leaves at a cost: today's, or `ABSENT` for a purchase. Else its own. */
  homeOf(node: number): number {
    const { ownedCount, nodes } = this.problem;
    if (node >= ownedCount) return ABSENT;
    const today = nodes.today?.machines;
    const placed = today && today.start[node] < today.start[node + 1];
    return placed ? today.neighbour[today.start[node]] : this.layout[node];
  }

  /** Whether a node's cell is not too large, and is one that its rules allow. */
  suits(node: number): boolean {
    const { layout } = this;
    const { nodes, follows } = this.problem;
    const { apart, today, maxSize } = nodes;
    const cell = layout[node];
    if (cell === ABSENT) return true;
    if (this.sizes[cell] > maxSize) return false;
    if (follows[node] >= 0 && layout[follows[node]] !== cell) return false;
    if (today && today.pins[node] >= 0 && today.pins[node] !== cell && isLimited(today))
      return false;
    for (let entry = apart.start[node]; entry < apart.start[node + 1]; entry++) {
      if (layout[apart.neighbour[entry]] === cell) return false;
    }
    return true;
  }

  get buysTooMany(): boolean {
    return this.bought > this.problem.buy;
  }

  get changesTooMuch(): boolean {
    const { nodes, budget } = this.problem;
    const spent = this.movingCost + this.price;
    return this.moved > (nodes.today?.relocate ?? Infinity) || spent > budget * (1 + 1e-10);
  }

  /** Whether the moves since `commit` keep every rule but those of `shortage`. */
  get allowed(): boolean {
    const { journal, members, problem } = this;
    if (this.buysTooMany || this.changesTooMuch || this.open > problem.nodes.maxCells) return false;
    for (let at = 0; at < journal.length; at += 2) {
      if (!this.suits(journal[at])) return false;
      if (this.bought === 0) continue;
      // A purchase that is left behind may have had to stay with this node.
      const left = members[journal[at + 1]] ?? [];
      if (left.some((node) => problem.follows[node] === journal[at])) return false;
    }
    return true;
  }

  /** How far the cells are from their minimum size and number, in cells. */
  get shortage(): number {
    const { minSize, minCells } = this.problem.nodes;
    let shortage = Math.max(0, minCells - this.open);
    for (let cell = 0; minSize > 0 && cell < this.sizes.length; cell++) {
      const filled = this.sizes[cell] / minSize;
      if (filled < 1 && this.members[cell].length > 0)
        shortage += 0.1 + Math.min(filled, 1 - filled);
    }
    return shortage;
  }

  /** Whether the moves since `commit` only swap two equal machines, which changes no routing. */
  get swapsEquals(): boolean {
    const { journal, layout } = this;
    const swap =
      journal.length === 4 &&
      layout[journal[0]] === journal[3] &&
      layout[journal[2]] === journal[1];
    return swap && areAlike(this.problem, journal[0], journal[2]);
  }

  get valid(): boolean {
    return this.allowed && this.shortage === 0 && this.layout.every((_, node) => this.suits(node));
  }

  private place(node: number, to: number): void {
    this.count(node, this.layout[node], -1);
    this.count(node, to, 1);
    this.layout[node] = to;
  }

  private count(node: number, cell: number, sign: number): void {
    if (cell === ABSENT) return;
    const { nodes, ownedCount, prices } = this.problem;
    const members = this.members[cell];
    if (sign > 0) members.push(node);
    else {
      members[members.indexOf(node)] = members[members.length - 1];
      members.pop();
    }
    if (members.length === (sign > 0 ? 1 : 0)) this.open += sign;
    this.sizes[cell] += sign * nodes.sizes[node];
    if (node >= ownedCount) {
      this.bought += sign;
      this.price = this.bought === 0 ? 0 : this.price + sign * prices[node];
    } else if (nodes.today) {
      this.moved += sign * leaving(nodes.today.machines, node, cell);
      this.movingCost += sign * leaving(nodes.today.costs, node, cell);
    }
  }
}
