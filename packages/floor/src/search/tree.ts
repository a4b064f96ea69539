import type { Piece, Site } from "../site.js";

// The fields of a node. Those along y follow those along x, so `FIELD + axis` reads either.
export const PARENT = 0;
/** The child nearer to the origin, which `FIRST + 1` follows. A group or the hall has only one. */
export const FIRST = 1;
/** A cut's children stand side by side along x (0) or y (1). A piece is turned if this is 1. */
export const AXIS = 3;
/** Floor that the node asks for and leaves empty. */
export const PAD = 4;
/** The width over the depth that the node takes where it has a choice. */
export const RATIO = 5;
/** Where it stands in a larger region, from 0 to 1. */
export const ALIGN = 6;
/** The area that it needs with its pad, worked out from its children. */
export const NEED = 8;
/** The least width and depth that it needs, worked out likewise. */
export const LEAST = 9;
/** The area that it needs without its pad. */
export const BARE = 11;
/** If this is 1, the cut runs along the nearest side of a fixed machine in its region. */
export const SNAP = 12;
export const STRIDE = 13;

/** The kinds of node. */
export const [PIECE, CUT, GROUP, HALL] = [0, 1, 2, 3];

/** A group asks for the margin of a rectangle this many times as long as wide. */
const GROUP_ASPECT = 2;
const HALF_PERIMETER = Math.sqrt(GROUP_ASPECT) + Math.sqrt(1 / GROUP_ASPECT);

/** Nodes that may change places: the groups of the hall, or the pieces of one group. */
export interface Level {
  /** The hall or the group above them. */
  readonly root: number;
  /** The first of them. The members come first, and then the cuts between them. */
  readonly start: number;
  readonly members: number;
}

/**
 * A slicing tree. Cuts divide the hall among the groups, and each group among its pieces. Node 0 is
 * the hall. Every change is recorded, so that it can be taken back.
 */
export class Tree {
  readonly size: number;
  readonly fields: Float64Array;
  readonly kind: Uint8Array;
  /** The hall's level, and then each group's. */
  readonly levels: Level[];
  readonly levelOf: Int32Array;
  readonly pieces: (Piece | undefined)[];
  /** Each piece's point; −1 for any other node. */
  readonly point: Int32Array;
  readonly margin: Float64Array;
  /** Equals `change` for a node that the present change has touched, and those above it. */
  readonly touched: Float64Array;
  change = 0;
  private journal = new Float64Array(1024);
  private recorded = 0;

  constructor({ groups }: Site) {
    this.levels = [{ root: 0, start: 1, members: groups.length }];
    let size = 2 * groups.length;
    for (const [index, { pieces }] of groups.entries()) {
      this.levels.push({ root: 1 + index, start: size, members: pieces.length });
      size += 2 * pieces.length - 1;
    }
    this.size = size;
    this.fields = new Float64Array(size * STRIDE);
    this.kind = new Uint8Array(size).fill(CUT);
    this.levelOf = new Int32Array(size);
    this.pieces = new Array(size).fill(undefined);
    this.margin = new Float64Array(size);
    this.touched = new Float64Array(size);
    this.kind[0] = HALL;
    for (const [index, { pieces, margin }] of groups.entries()) {
      const { root, start, members } = this.levels[index + 1];
      this.kind[root] = GROUP;
      this.margin[root] = margin;
      this.kind.fill(PIECE, start, start + members);
      this.levelOf.fill(index + 1, start, start + 2 * members - 1);
      for (const [place, piece] of pieces.entries()) this.pieces[start + place] = piece;
    }
    this.point = Int32Array.from(this.pieces, (piece) => piece?.point ?? -1);
    for (let node = 0; node < size; node++) this.fields.set([1, 0.5, 0.5], node * STRIDE + RATIO);
  }

  get(node: number, field: number): number {
    return this.fields[node * STRIDE + field];
  }

  /** A field that holds a node or an axis. */
  link(node: number, field: number): number {
    return this.fields[node * STRIDE + field] | 0;
  }

  set(node: number, field: number, value: number): void {
    const at = node * STRIDE + field;
    if (this.recorded === this.journal.length) this.growJournal();
    this.journal[this.recorded++] = at;
    this.journal[this.recorded++] = this.fields[at];
    this.fields[at] = value;
  }

  private growJournal(): void {
    const longer = new Float64Array(2 * this.recorded);
    longer.set(this.journal);
    this.journal = longer;
  }

  attach(parent: number, side: number, child: number): void {
    this.set(parent, FIRST + side, child);
    this.set(child, PARENT, parent);
  }

  /** Which child of its parent a node is: 0 or 1. */
  sideOf(node: number): number {
    return this.link(this.link(node, PARENT), FIRST) === node ? 0 : 1;
  }

  /** Keeps the changes so far, and begins a new one. */
  begin(): void {
    this.recorded = 0;
    this.change++;
  }

  undo(): void {
    const { journal, fields } = this;
    for (let at = this.recorded - 2; at >= 0; at -= 2) fields[journal[at] | 0] = journal[at + 1];
    this.recorded = 0;
  }

  /** Works out again what a changed node needs, and what those above it need. */
  update(from: number): void {
    let changed = true;
    for (let node = from; ; node = this.link(node, PARENT)) {
      this.touched[node] = this.change;
      if (changed) changed = this.measure(node) || node === from;
      if (node === 0) return;
    }
  }

  /** Works out what a node and all below it need. */
  measureAll(node: number): void {
    if (this.kind[node] !== PIECE) this.measureAll(this.link(node, FIRST));
    if (this.kind[node] === CUT) this.measureAll(this.link(node, FIRST + 1));
    this.touched[node] = this.change;
    this.measure(node);
  }

  /** The needs are exact where all shapes are fixed. Otherwise the decoder finds what is short. */
  measure(node: number): boolean {
    const { fields } = this;
    const at = node * STRIDE;
    const axis = fields[at + AXIS] | 0;
    const first = (fields[at + FIRST] | 0) * STRIDE;
    let area: number;
    let along: number;
    let across: number;
    if (this.kind[node] === CUT) {
      const second = (fields[at + FIRST + 1] | 0) * STRIDE;
      const one = fields[first + LEAST + axis];
      const other = fields[second + LEAST + axis];
      along = one + other;
      across = Math.max(fields[first + LEAST + 1 - axis], fields[second + LEAST + 1 - axis]);
      area =
        Math.max(fields[first + NEED], one * across) +
        Math.max(fields[second + NEED], other * across);
    } else if (this.kind[node] === PIECE) {
      ({ area, long: along, short: across } = this.pieces[node] as Piece);
    } else {
      const aisle = 2 * this.margin[node];
      const inner = fields[first + NEED];
      const one = fields[first + LEAST + axis];
      const other = fields[first + LEAST + 1 - axis];
      const longest = Math.max(one + inner / one, other + inner / other);
      along = one + aisle;
      across = other + aisle;
      area = inner + aisle * (Math.min(HALF_PERIMETER * Math.sqrt(inner), longest) + aisle);
      area = Math.max(area, along * across);
    }
    const need = area + fields[at + PAD];
    const same =
      need === fields[at + NEED] &&
      area === fields[at + BARE] &&
      along === fields[at + LEAST + axis] &&
      across === fields[at + LEAST + 1 - axis];
    if (same) return false;
    this.set(node, NEED, need);
    this.set(node, BARE, area);
    this.set(node, LEAST + axis, along);
    this.set(node, LEAST + 1 - axis, across);
    return true;
  }
}
