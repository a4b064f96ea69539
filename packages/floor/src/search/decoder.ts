import { ROUNDING } from "../hall.js";
import type { Rectangle, Site } from "../site.js";
import { Obstacles } from "./obstacles.js";
import type { Travel } from "./travel.js";
// biome-ignore format: the fields read best as one list.
import { ALIGN, AXIS, BARE, CUT, FIRST, GROUP, LEAST, NEED, PAD, PIECE, RATIO, SNAP, STRIDE, type Tree } from "./tree.js";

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
    this.trim(node);
    const [x, y, width, depth] = this.box;
    return { x, y, width, depth };
  }

  /** Decodes the present change, and tells `travel` what moves. Gives the rise in penalties. */
  try(limit: number): number {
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
      trial[at + SHORTFALL] = 0;
      if (kind === CUT) {
        this.cut(node);
        continue;
      }
      if (kind === PIECE) this.place(node, at);
      else {
        if (kind === GROUP) trial[at + SHORTFALL] = this.enter(node);
        else {
          this.trim(node);
          this.extent = box[2] + box[3];
        }
        this.push(tree.link(node, FIRST));
      }
      rise += this.penalty[node] * (trial[at + SHORTFALL] - kept[node * ENTRY + SHORTFALL]);
      if (rise > limit) break;
    }
    this.work += this.end * (0.8 + this.obstacles.count / 8);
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

  /** Shrinks the box to what a node needs, in the shape and at the place that it prefers. */
  private trim(node: number): void {
    const { box } = this;
    const { fields } = this.tree;
    const at = node * STRIDE;
    // The hall's pad is spread over what it holds. Any other pad stays empty.
    const area = fields[at + BARE] + (node === 0 ? fields[PAD] : 0);
    const leastDepth = fields[at + LEAST + 1];
    const preferred = Math.min(Math.sqrt(area * fields[at + RATIO]), area / leastDepth);
    const width = Math.min(box[2], Math.max(preferred, fields[at + LEAST], area / box[3]));
    const depth = Math.min(box[3], Math.max(area / width, leastDepth));
    box[0] += (box[2] - width) * fields[at + ALIGN];
    box[1] += (box[3] - depth) * fields[at + ALIGN + 1];
    box[2] = width;
    box[3] = depth;
  }

  /**
   * Divides the box between a cut's children, in proportion to the lengths that they need. Where
   * it is too short for those, the areas come first, so that only a slender child lacks room.
   */
  private cut(node: number): void {
    const { box, tree } = this;
    const { fields } = tree;
    const at = node * STRIDE;
    if (fields[at + PAD] > 0) this.trim(node);
    const axis = fields[at + AXIS] | 0;
    const first = fields[at + FIRST] | 0;
    const second = fields[at + FIRST + 1] | 0;
    const length = box[2 + axis];
    const breadth = box[3 - axis];
    const one = fields[first * STRIDE + NEED];
    const other = fields[second * STRIDE + NEED];
    const oneExtra = Math.max(0, fields[first * STRIDE + LEAST + axis] * breadth - one);
    const extra = oneExtra + Math.max(0, fields[second * STRIDE + LEAST + axis] * breadth - other);
    const spare = length * breadth - one - other;
    const granted = spare >= extra ? 1 : spare > 0 ? spare / extra : 0;
    const share = (one + granted * oneExtra) / (one + other + granted * extra);
    const crowded = this.obstacles.count > 0 && tree.levelOf[node] === 0;
    const before = crowded
      ? this.obstacles.cutAt(box, axis, share, fields[at + SNAP] > 0)
      : share * length;
    box[2 + axis] = before;
    this.push(first);
    box[axis] += before;
    box[2 + axis] = length - before;
    this.push(second);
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

  /** Places the piece of an entry, and notes what it lacks. */
  private place(node: number, entry: number): void {
    const { box, tree } = this;
    const at = node * STRIDE;
    const area = tree.fields[at + BARE];
    const width = Math.max(box[2], tree.fields[at + LEAST]);
    const depth = Math.max(box[3], tree.fields[at + LEAST + 1]);
    let shortfall = width - box[2] + depth - box[3];
    if (area > width * depth) shortfall += (area - width * depth) / (width + depth);
    if (shortfall > ROUNDING * (width + depth) + this.noise)
      this.trial[entry + SHORTFALL] = shortfall;
    if (box[2] * box[3] > area * (1 + ROUNDING)) this.trim(node);
    if (tree.point[node] >= 0) this.travel.move(tree.point[node], box);
  }
}
