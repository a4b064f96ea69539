import type { Random, SparseMatrix } from "@cell/model";
import { CUT, FIRST, PARENT, PIECE, type Tree } from "./tree.js";

/** The shares of second nodes that are near the first in the tree, and that a flow leads to. */
const [NEAR, ALONG_FLOW] = [0.5, 0.2];

/** Draws the second node of a change. */
export class Partners {
  /** The node of each point; 0 for a fixed one. */
  private readonly nodeOf: Int32Array;

  constructor(
    private readonly tree: Tree,
    private readonly flows: SparseMatrix,
    private readonly random: Random,
  ) {
    this.nodeOf = new Int32Array(flows.start.length - 1);
    for (const [node, point] of tree.point.entries()) if (point >= 0) this.nodeOf[point] = node;
  }

  /** Another node: one near in the tree, one that a flow leads to, or any of the same level. */
  of(node: number): number {
    const { tree, random, flows } = this;
    const draw = random.float();
    let other = node;
    if (draw < NEAR) {
      do other = tree.link(other, PARENT);
      while (tree.kind[tree.link(other, PARENT)] === CUT && random.float() < 0.6);
      while (tree.kind[other] === CUT && random.float() < 0.8) other = this.anyChild(other);
      return other;
    }
    if (draw < NEAR + ALONG_FLOW) {
      while (tree.kind[other] !== PIECE) other = this.anyChild(other);
      const point = tree.point[other];
      const count =
        point < 0 || flows.weight.length === 0 ? 0 : flows.start[point + 1] - flows.start[point];
      if (count > 0) {
        other = this.nodeOf[flows.neighbour[flows.start[point] + random.int(count)]];
        return tree.levelOf[node] === 0 ? tree.levels[tree.levelOf[other]].root : other;
      }
    }
    const { start, members } = tree.levels[tree.levelOf[node]];
    return start + random.int(2 * members - 1);
  }

  private anyChild(node: number): number {
    return this.tree.link(node, FIRST + (this.tree.kind[node] === CUT ? this.random.int(2) : 0));
  }
}
