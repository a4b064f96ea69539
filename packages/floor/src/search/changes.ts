import type { Random } from "@cell/model";
import { freeFloor, leastFloor, type Site } from "../site.js";
import { Partners } from "./partners.js";
// biome-ignore format: the fields read best as one list.
import { ALIGN, AXIS, CUT, FIRST, GROUP, HALL, NEED, PAD, PARENT, PIECE, RATIO, SNAP, type Tree } from "./tree.js";

/** The share of the changes that adjust a pad, a shape or an alignment, where there is spare floor. */
const ADJUSTMENTS = 0.2;
/** The shares of the others that turn something and that exchange two nodes. The rest move one. */
const [TURNS, EXCHANGES] = [0.2, 0.35];

/** Makes random changes to a tree. */
export class Changes {
  /** The last change was of a pad, a shape or an alignment, and not of the order. */
  adjusted = false;
  private readonly partners: Partners;
  /** There is spare floor, without which pads and alignments are of no use. */
  private readonly roomy: boolean;
  /** There are obstacles. */
  private readonly crowded: boolean;

  constructor(
    private readonly tree: Tree,
    site: Site,
    private readonly random: Random,
  ) {
    const { flows, groups, obstacles } = site;
    this.partners = new Partners(tree, flows, random);
    this.roomy = freeFloor(site) > 1.001 * leastFloor(groups);
    this.crowded = obstacles.length > 0;
  }

  /** Changes the tree at a node. Gives false, and leaves it alone, if the change drawn cannot be made. */
  make(node: number): boolean {
    const { tree, random } = this;
    this.adjusted = this.roomy && (node === 0 || random.float() < ADJUSTMENTS);
    if (this.adjusted) return this.adjust(node);
    const draw = random.float();
    if (draw < TURNS) return this.turn(node, draw / TURNS);
    if (tree.kind[tree.link(node, PARENT)] !== CUT) return false;
    const other = this.partners.of(node);
    if (tree.levelOf[other] !== tree.levelOf[node] || other === 0) return false;
    if (this.holds(node, other)) return false;
    return draw < TURNS + EXCHANGES ? this.exchange(node, other) : this.reinsert(node, other);
  }

  private holds(node: number, other: number): boolean {
    let above = other;
    while (above !== node && above !== 0) above = this.tree.link(above, PARENT);
    return above === node;
  }

  private exchange(node: number, other: number): boolean {
    if (this.holds(other, node)) return false;
    const { tree } = this;
    const parent = tree.link(node, PARENT);
    const otherParent = tree.link(other, PARENT);
    const side = tree.sideOf(node);
    tree.attach(otherParent, tree.sideOf(other), node);
    tree.attach(parent, side, other);
    if (this.random.float() < 0.25) this.reflect(node, this.random.int(3));
    tree.update(parent);
    tree.update(otherParent);
    return true;
  }

  /** Takes a node out with the cut above it, and puts it on any side of another. */
  private reinsert(node: number, other: number): boolean {
    const { tree, random } = this;
    const cut = tree.link(node, PARENT);
    if (other === cut) return false;
    const above = tree.link(cut, PARENT);
    tree.attach(above, tree.sideOf(cut), tree.link(cut, FIRST + 1 - tree.sideOf(node)));
    tree.update(above);
    tree.attach(tree.link(other, PARENT), tree.sideOf(other), cut);
    const way = random.int(4);
    tree.attach(cut, way & 1, node);
    tree.attach(cut, 1 - (way & 1), other);
    tree.set(cut, AXIS, way >> 1);
    tree.set(cut, PAD, 0);
    if (random.float() < 0.25) this.reflect(node, random.int(3));
    tree.update(cut);
    return true;
  }

  /** Turns one cut or piece, lays a cut along an obstacle, or reflects all that lies below a node. */
  private turn(node: number, draw: number): boolean {
    const { tree } = this;
    const piece = tree.pieces[node];
    if (piece && piece.short === piece.long) return false;
    if (this.crowded && tree.levelOf[node] === 0 && tree.kind[node] === CUT && draw > 0.7) {
      tree.set(node, SNAP, 1 - tree.get(node, SNAP));
    } else if (piece || (tree.kind[node] === CUT && draw < 0.4)) {
      tree.set(node, AXIS, 1 - tree.get(node, AXIS));
      if (!piece && draw < 0.2) this.swapChildren(node);
    } else this.reflect(node, this.random.int(3));
    tree.update(node);
    return true;
  }

  private swapChildren(node: number): void {
    const first = this.tree.link(node, FIRST);
    this.tree.set(node, FIRST, this.tree.link(node, FIRST + 1));
    this.tree.set(node, FIRST + 1, first);
  }

  /** Mirrors a subtree along x (0) or y (1), or exchanges its x and y (2). */
  private reflect(node: number, way: number): void {
    const { tree } = this;
    const kind = tree.kind[node];
    if (kind !== PIECE) this.reflect(tree.link(node, FIRST), way);
    if (kind === CUT) this.reflect(tree.link(node, FIRST + 1), way);
    if (way < 2) {
      tree.set(node, ALIGN + way, 1 - tree.get(node, ALIGN + way));
      if (kind === CUT && tree.link(node, AXIS) === way) this.swapChildren(node);
    } else {
      const align = tree.get(node, ALIGN);
      tree.set(node, ALIGN, tree.get(node, ALIGN + 1));
      tree.set(node, ALIGN + 1, align);
      tree.set(node, RATIO, 1 / tree.get(node, RATIO));
      tree.set(node, AXIS, 1 - tree.get(node, AXIS));
      tree.measure(node);
    }
    tree.touched[node] = tree.change;
  }

  /** Changes a node's pad, shape or alignment, by a step of any scale. */
  private adjust(node: number): boolean {
    const { tree, random } = this;
    const kind = tree.kind[node];
    const draw = random.float();
    const root = 2 * random.float() - 1;
    const step = root * root * root;
    const pad = tree.get(node, PAD);
    if (draw < 0.5 || kind === GROUP || (kind === CUT && pad === 0)) {
      const scale = kind === HALL && draw < 0.1 ? 2 : 0.5;
      const changed = Math.max(0, pad + scale * step * tree.get(node, NEED));
      const next = pad > 0 && random.float() < 0.3 ? 0 : changed;
      if (next === pad) return false;
      tree.set(node, PAD, next);
      if (pad === 0 && kind !== HALL) {
        tree.set(node, ALIGN, random.int(2));
        tree.set(node, ALIGN + 1, random.int(2));
      }
    } else if (draw < 0.65) {
      const ratio = tree.get(node, RATIO) * (step > 0 ? 1 + 3 * step : 1 / (1 - 3 * step));
      tree.set(node, RATIO, Math.min(Math.max(ratio, 1 / 16), 16));
    } else {
      const field = ALIGN + random.int(2);
      const next = Math.min(Math.max(tree.get(node, field) + 2 * step, 0), 1);
      if (next === tree.get(node, field)) return false;
      tree.set(node, field, next);
    }
    tree.update(node);
    return true;
  }
}
