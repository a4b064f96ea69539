import type { Rectangle } from "../site.js";

/** The fixed machines, as the decoder meets them. A box is x, y, width and depth in an array. */
export class Obstacles {
  readonly count: number;
  /** The lower x and y, and then the upper x and y, of each in turn. */
  private readonly edges: Float64Array;
  /** The start, end and breadth of each one within the box that is being cut. */
  private readonly spans: Float64Array;

  constructor(
    rectangles: readonly Rectangle[],
    private readonly slack: number,
  ) {
    this.count = rectangles.length;
    this.edges = Float64Array.from(
      rectangles.flatMap(({ x, y, width, depth }) => [x, y, x + width, y + depth]),
    );
    this.spans = new Float64Array(3 * this.count);
  }

  /** How far the obstacle at `edge` and the box overlap along an axis. */
  private common(edge: number, box: Float64Array, axis: number): number {
    const { edges } = this;
    const end = Math.min(edges[edge + 2 + axis], box[axis] + box[2 + axis]);
    return end - Math.max(edges[edge + axis], box[axis]);
  }

  /**
   * The length along an axis at which a cut leaves `share` of the box's free floor before it, or
   * with `snap` the side of an obstacle that is nearest to that.
   */
  cutAt(box: Float64Array, axis: number, share: number, snap: boolean): number {
    const { edges, spans } = this;
    const length = box[2 + axis];
    const breadth = box[3 - axis];
    let free = length * breadth;
    let used = 0;
    for (let edge = 0; edge < edges.length; edge += 4) {
      const along = this.common(edge, box, axis);
      const across = this.common(edge, box, 1 - axis);
      if (along <= 0 || across <= 0) continue;
      spans[used] = Math.max(0, edges[edge + axis] - box[axis]);
      spans[used + 1] = spans[used] + along;
      spans[used + 2] = across;
      used += 3;
      free -= along * across;
    }
    if (used === 0 || free <= 0) return share * length;
    const even = this.lengthHolding(share * free, length, breadth, used);
    if (!snap) return even;
    let nearest = Infinity;
    for (let at = 0; at < used; at += at % 3 === 0 ? 1 : 2) {
      const inside = spans[at] > this.slack && spans[at] < length - this.slack;
      if (inside && Math.abs(spans[at] - even) < Math.abs(nearest - even)) nearest = spans[at];
    }
    return nearest < Infinity ? nearest : even;
  }

  /** The free breadth is constant from one side of an obstacle to the next. */
  private lengthHolding(area: number, length: number, breadth: number, used: number): number {
    const { spans } = this;
    let wanted = area;
    for (let from = 0; from < length; ) {
      let to = length;
      let open = breadth;
      for (let span = 0; span < used; span += 3) {
        if (spans[span] > from) to = Math.min(to, spans[span]);
        else if (spans[span + 1] > from) {
          to = Math.min(to, spans[span + 1]);
          open -= spans[span + 2];
        }
      }
      if (open > 0 && open * (to - from) >= wanted) return from + wanted / open;
      wanted -= Math.max(0, open) * (to - from);
      from = to;
    }
    return length;
  }

  /**
   * Shrinks a box to its largest part beside each obstacle in turn.
   * @returns how deep it lies in an obstacle that covers all of it, and otherwise 0.
   */
  avoid(box: Float64Array): number {
    const { edges, slack } = this;
    for (let edge = 0; edge < edges.length; edge += 4) {
      let depth = Infinity;
      let largest = 0;
      let side = -1;
      let kept = 0;
      for (let way = 0; way < 4; way++) {
        const axis = way & 1;
        const before = edges[edge + axis] - box[axis];
        const after = box[axis] + box[2 + axis] - edges[edge + 2 + axis];
        const length = way < 2 ? before : after;
        depth = Math.min(depth, box[2 + axis] - length);
        if (length * box[3 - axis] <= largest) continue;
        largest = length * box[3 - axis];
        side = way;
        kept = length;
      }
      if (depth <= slack) continue;
      if (side < 0) return depth;
      if (side >= 2) box[side - 2] = edges[edge + side];
      box[2 + (side & 1)] = kept;
    }
    return 0;
  }
}
