import { buildSparse, forEachEntry, type Random } from "@cell/model";
import {
  areaOfPieces,
  type Group,
  type Piece,
  type Rectangle,
  type Site,
  softPiece,
} from "../site.js";
import { Annealer } from "./annealer.js";
import { K } from "./changes.js";
import type { Pace } from "./pace.js";
import { arrangeInRows } from "./rows.js";
import { FIRST, NEED, PAD, RATIO, STRIDE, Tree } from "./tree.js";

/** Where each piece stands. */
export type Places = Map<Piece, Rectangle>;

/** How hard one run tries. */
export interface Effort {
  readonly pace: Pace;
  readonly random: Random;
  readonly work: number;
  /** A factor on the price of lacking room. */
  readonly strictness: number;
}

const CELL_ASPECT = 3;

/** A tree with everything in rows, spread over up to twice the floor that it needs. */
function startingTree(site: Site): Tree {
  const tree = new Tree(site);
  for (const [index, { pieces }] of site.groups.entries()) {
    arrangeInRows(tree, tree.levels[index + 1], 1.2 * Math.sqrt(areaOfPieces(pieces)));
  }
  const { width, depth } = site.region;
  const need = site.groups.reduce((all, _, index) => all + tree.get(index + 1, NEED), 0);
  const used = Math.min(width, Math.max(Math.sqrt(2 * need), (2 * need) / depth));
  tree.set(0, PAD, need);
  tree.set(0, RATIO, (used * used) / (2 * need));
  arrangeInRows(tree, tree.levels[0], used);
  return tree;
}

/** The site with each group as one piece, which has the flows of them all. */
function coarsen(site: Site): Site {
  const pointOf = Int32Array.from({ length: site.centres.length / 2 }, (_, point) => point);
  const groups = site.groups.map(({ pieces, margin }): Group => {
    if (pieces.length === 1) return { pieces, margin };
    const point = pieces.find((piece) => piece.point >= 0)?.point ?? -1;
    for (const piece of pieces) if (piece.point >= 0) pointOf[piece.point] = point;
    const least = pieces.reduce((most, { short }) => Math.max(most, short), 0);
    const rigid = pieces.filter(({ area, short, long }) => short * long > 0.8 * area);
    const area = areaOfPieces(pieces) + 0.15 * areaOfPieces(rigid);
    return { pieces: [softPiece(point, area, CELL_ASPECT, least)], margin };
  });
  const flows = buildSparse(pointOf.length, (add) =>
    forEachEntry(site.flows, (from, to, weight) => {
      if (pointOf[from] !== pointOf[to]) add(pointOf[from], pointOf[to], weight);
    }),
  );
  return { ...site, groups, flows };
}

/** One run of annealing: first the groups as wholes, and then all pieces. Null if it finds no plan. */
export function* arrange(site: Site, effort: Effort): Generator<void, Places | null> {
  const { pace, random, work, strictness } = effort;
  if (site.groups.length === 0) return new Map();
  const tree = startingTree(site);
  const idle = site.flows.weight.length === 0;
  const nested = site.groups.length > 1 && site.groups.some(({ pieces }) => pieces.length > 1);
  if (nested && !idle && K.coarse) {
    const coarse = coarsen(site);
    const outline = startingTree(coarse);
    const annealer = new Annealer(coarse, outline, random, K.t0, strictness);
    yield* pace.cool(annealer, K.coarse * work, K.coarse);
    const places = annealer.finish();
    // The hall, the groups and the cuts between them have the same numbers in both trees.
    tree.fields.set(outline.fields.subarray(0, 2 * site.groups.length * STRIDE));
    for (const [index, { pieces }] of coarse.groups.entries()) {
      const level = tree.levels[index + 1];
      arrangeInRows(tree, level, 1.2 * (places.get(pieces[0]) as Rectangle).width);
      tree.set(
        level.root,
        PAD,
        tree.get(level.root, PAD) + outline.get(outline.link(level.root, FIRST), PAD),
      );
    }
  }
  const annealer = new Annealer(site, tree, random, nested && K.coarse ? K.j0 : K.t0, strictness);
  yield* pace.cool(annealer, nested ? (1 - K.coarse) * work : work, 0.98, idle);
  if (annealer.best === Infinity) return null;

  const places = annealer.finish();
  for (const [{ reserved: groups }, region] of [...places]) {
    if (!groups) continue;
    const none = { flows: buildSparse(0, () => {}), centres: new Float64Array(0), obstacles: [] };
    const filled = yield* arrange({ ...none, region, groups }, effort);
    if (!filled) return null;
    for (const [piece, place] of filled) places.set(piece, place);
  }
  return places;
}
