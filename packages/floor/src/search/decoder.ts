import { ROUNDING } from "../hall.js";
import type { Piece, Rectangle, Site } from "../site.js";
import { K } from "./changes.js";
import { Obstacles } from "./obstacles.js";
import type { Travel } from "./travel.js";
// biome-ignore format: the fields read best as one list.
import { ALIGN, AXIS, CUT, FIRST, GROUP, HALL, LEAST, NEED, PAD, PIECE, RATIO, STRIDE, type Tree } from "./tree.js";

/** An entry holds a node's region (x, y, width and depth), its shortfall, and the node. */
const [SHORTFALL, NODE, ENTRY] = [4, 5, 6];

/**
 * Turns a tree into rectangles, from the hall downwards. A trial visits only the nodes that a change
 * has touched or moved, and counts for nothing until it is kept.
 */
export class Decoder {
  /** The price of a unit of shortfall, for each node. */
  readonly penalty: Float64Array;
  /** How many nodes lack room. The plan is valid if none does. */
  faults = 0;
  /** Half the perimeter of the floor in use, in the last trial. */
  extent = 0;
  work = 0;
  private readonly kept: Float64Array;
  private readonly trial: Float64Array;
  private end = 0;
  private readonly box = new Float64Array(4);
  private readonly obstacles: Obstacles;
  /** A region that moves less than this has only been summed in another order. */
  private readonly noise: number;

  constructor(
    private readonly site: Site,
    private readonly tree: Tree,
    private readonly travel: Travel,
  ) {
    this.kept = new Float64Array(tree.size * ENTRY);
    this.trial = new Float64Array(tree.size * ENTRY);
    this.penalty = new Float64Array(tree.size);
    const span = site.region.width + site.region.depth;
    this.noise = span * 1e-14;
    this.obstacles = new Obstacles(site.obstacles, span * ROUNDING);
  }

  /** By how much, as a length, a node's region is too small. */
  shortfall(node: number): number {
    return this.kept[node * ENTRY + SHORTFALL];
  }

  /** Where a piece stands. */
  rectangle(node: number): Rectangle {
    this.load(this.kept, node * ENTRY);
    this.trim(node, (this.tree.pieces[node] as Piece).area);
    const [x, y, width, depth] = this.box;
    return { x, y, width, depth };
  }

  /** Decodes the present change, and tells `travel` what moves. Gives the rise in penalties. */
  try(): number {
    const { trial, kept, box, tree } = this;
    const { x, y, width, depth } = this.site.region;
    box[0] = x;
    box[1] = y;
    box[2] = width;
    box[3] = depth;
    this.end = 0;
    this.push(0);
    let rise = 0;
    for (let at = 0; at < this.end; at += ENTRY) {
      const node = trial[at + NODE] | 0;
      const kind = tree.kind[node];
      this.load(trial, at);
      let shortfall = 0;
      if (kind === CUT) this.cut(node);
      else if (kind === PIECE) shortfall = this.place(node);
      else {
        if (kind === GROUP) shortfall = this.enter(node);
        else if (kind === HALL) {
          this.trim(node, tree.get(node, NEED));
          this.extent = box[2] + box[3];
        }
        this.push(tree.link(node, FIRST));
      }
      trial[at + SHORTFALL] = shortfall;
      rise += this.penalty[node] * (shortfall - kept[node * ENTRY + SHORTFALL]);
    }
    this.work += this.end * (1 + this.obstacles.count / 8);
    return rise;
  }

  keep(): void {
    const { trial, kept } = this;
    for (let at = 0; at < this.end; at += ENTRY) {
      const to = (trial[at + NODE] | 0) * ENTRY;
      if (kept[to + SHORTFALL] > 0) this.faults--;
      if (trial[at + SHORTFALL] > 0) this.faults++;
      for (let field = 0; field < NODE; field++) kept[to + field] = trial[at + field];
    }
  }

  private load(entries: Float64Array, at: number): void {
    const { box } = this;
    box[0] = entries[at];
    box[1] = entries[at + 1];
    box[2] = entries[at + 2];
    box[3] = entries[at + 3];
  }

  /** Gives a node the box as its region, unless nothing has changed for it. */
  private push(node: number): void {
    const { trial, kept, box, tree, end } = this;
    const at = node * ENTRY;
    const moved =
      Math.abs(box[0] - kept[at]) +
      Math.abs(box[1] - kept[at + 1]) +
      Math.abs(box[2] - kept[at + 2]) +
      Math.abs(box[3] - kept[at + 3]);
    if (moved <= this.noise && tree.touched[node] !== tree.change) return;
    trial[end] = box[0];
    trial[end + 1] = box[1];
    trial[end + 2] = box[2];
    trial[end + 3] = box[3];
    trial[end + NODE] = node;
    this.end += ENTRY;
  }

  /** Shrinks the box to an area, in the shape and at the place that the node prefers. */
  private trim(node: number, area: number): void {
    const { box } = this;
    const { fields } = this.tree;
    const at = node * STRIDE;
    const leastDepth = fields[at + LEAST + 1];
    const preferred = Math.min(Math.sqrt(area * fields[at + RATIO]), area / leastDepth);
    const width = Math.min(box[2], Math.max(preferred, fields[at + LEAST], area / box[3]));
    const depth = Math.min(box[3], Math.max(area / width, leastDepth));
    box[0] += (box[2] - width) * fields[at + ALIGN];
    box[1] += (box[3] - depth) * fields[at + ALIGN + 1];
    box[2] = width;
    box[3] = depth;
  }

  /** Divides the box between a cut's children, in proportion to the lengths that they need. */
  private cut(node: number): void {
    const { box, tree } = this;
    const { fields } = tree;
    const at = node * STRIDE;
    if (fields[at + PAD] > 0) this.trim(node, fields[at + NEED] - fields[at + PAD]);
    const axis = fields[at + AXIS] | 0;
    const first = fields[at + FIRST] | 0;
    const second = fields[at + FIRST + 1] | 0;
    const length = box[2 + axis];
    const one = this.areaAcross(first, axis);
    const both = one + this.areaAcross(second, axis);
    let share = one / both;
    if (K.sq && both > length * box[3 - axis]) {
      const a = fields[first * STRIDE + NEED];
      const ab = a + fields[second * STRIDE + NEED];
      const room = length * box[3 - axis];
      share =
        room <= ab || both - ab <= 0
          ? a / ab
          : (a + ((one - a) * (room - ab)) / (both - ab)) / room;
    }
    const crowded = this.obstacles.count > 0 && tree.levelOf[node] === 0;
    const before = crowded ? this.obstacles.cutAt(box, axis, share) : share * length;
    box[2 + axis] = before;
    this.push(first);
    box[axis] += before;
    box[2 + axis] = length - before;
    this.push(second);
  }

  /** The area that a node needs in a strip as broad as the box. */
  private areaAcross(node: number, axis: number): number {
    const { fields } = this.tree;
    const at = node * STRIDE;
    return Math.max(fields[at + NEED], fields[at + LEAST + axis] * this.box[3 - axis]);
  }

  /** Shrinks the box to what a group's pieces may use. */
  private enter(node: number): number {
    const { box } = this;
    let shortfall = this.obstacles.avoid(box);
    const margin = this.tree.margin[node];
    for (let axis = 0; axis < 2; axis++) {
      const inner = box[2 + axis] - 2 * margin;
      if (inner < -ROUNDING * margin) shortfall -= inner;
      box[axis] += margin;
      box[2 + axis] = Math.max(inner, this.noise);
    }
    return shortfall;
  }

  private place(node: number): number {
    const { box, tree } = this;
    const { area, point } = tree.pieces[node] as Piece;
    const width = Math.max(box[2], tree.get(node, LEAST));
    const depth = Math.max(box[3], tree.get(node, LEAST + 1));
    const lacking = width - box[2] + depth - box[3];
    const shortfall = lacking + Math.max(0, area - width * depth) / (width + depth);
    if (box[2] * box[3] > area * (1 + ROUNDING)) this.trim(node, area);
    if (point >= 0) this.travel.move(point, box[0] + box[2] / 2, box[1] + box[3] / 2);
    return shortfall > ROUNDING * (width + depth) + this.noise ? shortfall : 0;
  }
}
