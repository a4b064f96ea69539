import { sum } from "d3-array";
import type { Scene } from "./scene.js";

/** The boxes left and right of the gutter, each from top to bottom. */
export type Columns = readonly [number[], number[]];

/** A line that returns to its own column is harder to follow, so it counts as this many pixels longer. */
const LOOP_PENALTY = 160;
/** Tall pictures shrink on a slide, so height counts too, against the length of the average line. */
const HEIGHT_WEIGHT = 0.6;
const MOST_PASSES = 4;
const MOST_TIES = 120;

/** Deals the boxes, in order, each to the column that is shorter so far. */
function deal(order: readonly number[], heights: readonly number[], start: Columns): Columns {
  const columns: Columns = [[...start[0]], [...start[1]]];
  const filled = columns.map((column) => sum(column, (box) => heights[box]));
  for (const box of order) {
    const side = filled[1] < filled[0] ? 1 : 0;
    columns[side].push(box);
    filled[side] += heights[box];
  }
  return columns;
}

function heightOf(columns: Columns, heights: readonly number[]): number {
  return Math.max(...columns.map((column) => sum(column, (box) => heights[box])));
}

/** The heaviest crossings of `other`, as ties between the boxes of `scene` with the same titles. */
function tiesIn(scene: Scene, other: Scene): { one: number; other: number; moves: number }[] {
  const boxes = new Map(scene.boxes.map(({ title }, box) => [title, box]));
  const boxAt = (stop: number): number => boxes.get(other.boxes[other.stops[stop].box].title) ?? -1;
  return other.crossings
    .slice(0, MOST_TIES)
    .map(({ from, to, moves }) => ({ one: boxAt(from), other: boxAt(to), moves }))
    .filter((tie) => tie.one >= 0 && tie.other >= 0);
}

/**
 * Columns of even height in which heavy lines are short, found by swapping pairs of boxes. The lines
 * are those of all `panels` that will share the arrangement.
 */
export function arrange(
  scene: Scene,
  heights: readonly number[],
  panels: readonly Scene[],
): Columns {
  const { boxes } = scene;
  const ties = panels.flatMap((panel) => tiesIn(scene, panel));
  const total = sum(ties, (tie) => tie.moves) || 1;
  const order = [...boxes.keys()];
  const middle = new Float64Array(boxes.length);
  const side = new Uint8Array(boxes.length);
  const filled = new Float64Array(2);

  const cost = (): number => {
    filled.fill(0);
    for (const box of order) {
      side[box] = filled[1] < filled[0] ? 1 : 0;
      middle[box] = filled[side[box]] + heights[box] / 2;
      filled[side[box]] += heights[box];
    }
    let length = 0;
    for (const { one, other, moves } of ties) {
      const loop = side[one] === side[other] ? LOOP_PENALTY : 0;
      length += moves * (Math.abs(middle[one] - middle[other]) + loop);
    }
    return length / total + HEIGHT_WEIGHT * Math.max(filled[0], filled[1]);
  };
  const swap = (one: number, other: number): void => {
    [order[one], order[other]] = [order[other], order[one]];
  };

  let least = cost();
  for (let pass = 0, before = Infinity; pass < MOST_PASSES && least < before; pass++) {
    before = least;
    for (let one = 0; one < order.length; one++) {
      for (let other = one + 1; other < order.length; other++) {
        swap(one, other);
        const now = cost();
        if (now < least - 1e-6) least = now;
        else swap(one, other);
      }
    }
  }
  return deal(order, heights, [[], []]);
}

/** Puts each cell where its namesake stands in the other panel, unless few have one or that is much taller. */
export function arrangeLike(
  scene: Scene,
  heights: readonly number[],
  titles: readonly (readonly string[])[],
): Columns {
  const free = new Map(scene.boxes.map(({ title }, box) => [title, box]));
  const take = (title: string): number[] => {
    const box = free.get(title);
    free.delete(title);
    return box === undefined ? [] : [box];
  };
  const matched: Columns = [titles[0].flatMap(take), titles[1].flatMap(take)];
  const rest = [...scene.boxes.keys()].filter((box) => !matched.some((c) => c.includes(box)));
  const [alike, own] = [deal(rest, heights, matched), arrange(scene, heights, [scene])];
  const fits =
    rest.length <= scene.boxes.length / 2 &&
    alike[0].length > 0 &&
    heightOf(alike, heights) <= 1.15 * heightOf(own, heights);
  return fits ? alike : own;
}
