import { buildSparse, forEachEntry, type Random } from "@cell/model";
import {
  areaOfPieces,
  type Group,
  NO_FLOWS,
  type Places,
  type Rectangle,
  type Site,
  softPiece,
} from "../site.js";
import { Annealer } from "./annealer.js";
import type { Pace } from "./pace.js";
import { arrangeInRows } from "./rows.js";
import { NEED, PAD, RATIO, STRIDE, Tree } from "./tree.js";

/** How hard one run tries. */
export interface Effort {
  readonly pace: Pace;
  readonly random: Random;
  readonly work: number;
}

/** While the groups are placed as wholes, none is more slender than this. */
const CELL_ASPECT = 3;
/** The share of the work and the time that placing the groups as wholes gets. */
const OUTLINE_SHARE = 0.25;

/** Rows end short of their width, so a group's are allowed this much more than it has. */
const ROW_WIDTH = 1.2;

/** A tree with everything in rows, spread over up to twice the floor that it needs. */
function startingTree(site: Site): Tree {
  const tree = new Tree(site);
  for (const [index, { pieces }] of site.groups.entries()) {
    arrangeInRows(tree, tree.levels[index + 1], ROW_WIDTH * Math.sqrt(areaOfPieces(pieces)));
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

/** Places the groups as wholes, and gives the tree that order. */
function* outline(site: Site, tree: Tree, { pace, random, work }: Effort): Generator<void> {
  const coarse = coarsen(site);
  const wholes = startingTree(coarse);
  const annealer = new Annealer(coarse, wholes, random);
  yield* pace.cool(annealer, OUTLINE_SHARE * work, OUTLINE_SHARE, "outline");
  const places = annealer.finish();
  // The hall, the groups and the cuts between them have the same numbers in both trees.
  tree.fields.set(wholes.fields.subarray(0, 2 * site.groups.length * STRIDE));
  for (const [index, { pieces }] of coarse.groups.entries()) {
    const level = tree.levels[index + 1];
    arrangeInRows(tree, level, ROW_WIDTH * (places.get(pieces[0]) as Rectangle).width);
    tree.set(
      level.root,
      PAD,
      wholes.get(level.root, PAD) + wholes.get(wholes.levels[index + 1].start, PAD),
    );
  }
}

/** Changes the tree until nothing lacks room, whatever the travel. Null if it does not get there. */
function* makeRoom(site: Site, tree: Tree, effort: Effort): Generator<void, Places | null> {
  const annealer = new Annealer({ ...site, flows: NO_FLOWS }, tree, effort.random);
  yield* effort.pace.cool(annealer, effort.work / 4, 0.5, "room");
  return annealer.found ? annealer.finish() : null;
}

/** Anneals for the least travel. Where that meets no valid plan, it makes room and anneals again. */
function* shorten(site: Site, tree: Tree, effort: Effort): Generator<void, Places | null> {
  const { pace, random, work } = effort;
  if (site.groups.length > 1 && site.groups.some(({ pieces }) => pieces.length > 1)) {
    yield* outline(site, tree, effort);
  }
  const annealer = new Annealer(site, tree, random);
  yield* pace.cool(annealer, (1 - OUTLINE_SHARE) * work, 0.95, "travel");
  if (annealer.found) return annealer.finish();

  // Plain rows are often valid at once, where there was too little time or many shapes are fixed.
  for (const start of [startingTree(site), tree]) {
    if (!(yield* makeRoom(site, start, effort))) continue;
    const again = new Annealer(site, start, random, true);
    yield* pace.cool(again, work / 2, 0.95, "travel");
    return again.finish();
  }
  return null;
}

/** One run of the search, which ends by filling the reserved floor. Null if it finds no plan. */
export function* arrange(site: Site, effort: Effort): Generator<void, Places | null> {
  if (site.groups.length === 0) return new Map();
  const method = site.flows.weight.length > 0 ? shorten : makeRoom;
  const places = yield* method(site, startingTree(site), effort);
  if (!places) return null;
  for (const [{ reserved: groups }, region] of [...places]) {
    if (!groups) continue;
    const filled = yield* arrange(
      { ...site, flows: NO_FLOWS, obstacles: [], region, groups },
      effort,
    );
    if (!filled) return null;
    for (const [piece, place] of filled) places.set(piece, place);
  }
  return places;
}
