import type { SparseMatrix } from "@cell/model";

/** A rectangle, by its corner nearest to the origin. */
export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly depth: number;
}

/** Something to place. Any rectangle of its area will do that is at least `short` by `long`. */
export interface Piece {
  /** Its row in the site's flows; −1 for one that has no flow. */
  readonly point: number;
  readonly area: number;
  readonly short: number;
  /** Equal to `short`, unless the piece has a fixed shape. */
  readonly long: number;
  /** For reserved floor: the groups without flow that are placed in it afterwards. */
  readonly reserved?: readonly Group[];
}

/** Pieces that share a rectangle: a cell, or a machine outside all cells. */
export interface Group {
  readonly pieces: readonly Piece[];
  /** The empty floor on each side of it: half an aisle. */
  readonly margin: number;
}

/** The problem that the search solves. */
export interface Site {
  /** The hall, grown by half an aisle on each side, since a wall needs no aisle. */
  readonly region: Rectangle;
  /** The fixed machines, each grown by half an aisle on each side. */
  readonly obstacles: readonly Rectangle[];
  readonly groups: readonly Group[];
  /** The moves between points, either way. Empty where there are no points. */
  readonly flows: SparseMatrix;
  /** The x and y of each point in turn. Only those of fixed machines are read. */
  readonly centres: Float64Array;
}

/** Where each piece stands. */
export type Places = Map<Piece, Rectangle>;

/** The flows of a site on which only the room counts. */
export const NO_FLOWS: SparseMatrix = {
  start: new Int32Array(1),
  neighbour: new Int32Array(0),
  weight: new Float64Array(0),
};

/** The area of some pieces. */
export function areaOfPieces(pieces: readonly Piece[]): number {
  return pieces.reduce((total, { area }) => total + area, 0);
}

/** The least floor that groups take, which is with each one a square inside its margin. */
export function leastFloor(groups: readonly Group[]): number {
  return groups.reduce((total, { pieces, margin }) => {
    const side = Math.sqrt(areaOfPieces(pieces)) + 2 * margin;
    return total + side * side;
  }, 0);
}

/** The area that a rectangle has in common with another. */
function overlap(one: Rectangle, other: Rectangle): number {
  const width = Math.min(one.x + one.width, other.x + other.width) - Math.max(one.x, other.x);
  const depth = Math.min(one.y + one.depth, other.y + other.depth) - Math.max(one.y, other.y);
  return Math.max(0, width) * Math.max(0, depth);
}

/** The floor of a site that no obstacle covers, or less where their margins overlap. */
export function freeFloor({ region, obstacles }: Site): number {
  return obstacles.reduce((free, one) => free - overlap(one, region), region.width * region.depth);
}

/** A piece of any shape that is at most `aspect` times as long as it is wide. */
export function softPiece(point: number, area: number, aspect: number, least = 0): Piece {
  const short = Math.max(least, Math.sqrt(area / aspect));
  return { point, area: Math.max(area, short * short), short, long: short };
}
