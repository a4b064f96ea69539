import { sum } from "d3-array";
import type { Scene } from "./scene.js";

/** The boxes left and right of the aisle, each from top to bottom. */
export type Columns = readonly [number[], number[]];

/** A line that loops back to its own side is harder to follow: this many pixels' worth. */
const LOOP_PENALTY = 70;
/** Tall pictures shrink on a slide, so a pixel of height outweighs one of the average line. */
const HEIGHT_WEIGHT = 2;
const MOST_PASSES = 4;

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

/** Columns of even height in which heavy lines are short, found by swapping pairs of boxes. */
export function arrange({ boxes, stops, crossings }: Scene, heights: readonly number[]): Columns {
  const ties = crossings.slice(0, 150).map(({ from, to, moves }) => {
    return { one: stops[from].box, other: stops[to].box, moves };
  });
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

/** Puts each cell where its namesake stands in the other panel, unless that is much taller. */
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
  const [alike, own] = [deal(rest, heights, matched), arrange(scene, heights)];
  const fits = alike[0].length > 0 && heightOf(alike, heights) <= 1.25 * heightOf(own, heights);
  return fits ? alike : own;
}
