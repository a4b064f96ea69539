import { forEachEntry, type SparseMatrix } from "@cell/model";
import type { Site } from "../site.js";

/** The travel between a site's points, kept up to date as they move. */
export class Travel {
  /** The travel of the positions that were last kept. */
  total: number;
  work = 0;
  private readonly flows: SparseMatrix;
  private readonly centres: Float64Array;
  /** Each pair of points with a flow, once, as places in `centres`. */
  private readonly ends: Int32Array;
  private readonly weights: Float64Array;
  /** The point, its x and its y for each that moves. Once it has moved they are its old ones. */
  private readonly moves: Float64Array;
  private end = 0;
  private moved = 0;
  private neighbours = 0;

  constructor({ flows, centres }: Site) {
    this.flows = flows;
    this.centres = centres.slice();
    this.moves = new Float64Array(1.5 * centres.length);
    this.ends = new Int32Array(flows.weight.length);
    this.weights = new Float64Array(flows.weight.length / 2);
    let pair = 0;
    forEachEntry(flows, (from, to, weight) => {
      if (from > to) return;
      this.ends[2 * pair] = 2 * from;
      this.ends[2 * pair + 1] = 2 * to;
      this.weights[pair++] = weight;
    });
    this.total = this.recount();
  }

  recount(): number {
    const { centres, ends, weights } = this;
    let total = 0;
    for (let pair = 0; pair < weights.length; pair++) {
      const from = ends[2 * pair];
      const to = ends[2 * pair + 1];
      const dx = centres[from] - centres[to];
      total += weights[pair] * (Math.abs(dx) + Math.abs(centres[from + 1] - centres[to + 1]));
    }
    this.work += weights.length / 2;
    return total;
  }

  /** Notes that a point is to stand in the middle of a box (x, y, width and depth), for {@link try}. */
  move(point: number, box: Float64Array): void {
    const { moves, end } = this;
    moves[end] = point;
    moves[end + 1] = box[0] + box[2] / 2;
    moves[end + 2] = box[1] + box[3] / 2;
    this.end += 3;
    this.neighbours += this.flows.start[point + 1] - this.flows.start[point];
  }

  /** Moves the points that were noted, and gives the rise in travel. */
  try(): number {
    const { centres, moves } = this;
    const { start, neighbour, weight } = this.flows;
    const few = 3 * this.neighbours < 2 * this.weights.length;
    let rise = 0;
    for (let at = 0; at < this.end; at += 3) {
      const point = moves[at] | 0;
      const x = moves[at + 1];
      const y = moves[at + 2];
      const oldX = centres[2 * point];
      const oldY = centres[2 * point + 1];
      centres[2 * point] = x;
      centres[2 * point + 1] = y;
      moves[at + 1] = oldX;
      moves[at + 2] = oldY;
      if (!few) continue;
      for (let entry = start[point], last = start[point + 1]; entry < last; entry++) {
        const toX = centres[2 * neighbour[entry]];
        const toY = centres[2 * neighbour[entry] + 1];
        const before = Math.abs(oldX - toX) + Math.abs(oldY - toY);
        rise += weight[entry] * (Math.abs(x - toX) + Math.abs(y - toY) - before);
      }
    }
    this.moved = this.end;
    if (!few) return this.recount() - this.total;
    this.work += 0.75 * this.neighbours;
    return rise;
  }

  keep(rise: number): void {
    this.total += rise;
    this.moved = 0;
    this.undo();
  }

  undo(): void {
    const { centres, moves } = this;
    for (let at = 0; at < this.moved; at += 3) {
      const point = moves[at] | 0;
      centres[2 * point] = moves[at + 1];
      centres[2 * point + 1] = moves[at + 2];
    }
    this.end = this.moved = this.neighbours = 0;
  }
}
