import { max, sum } from "d3-array";
import { wrap } from "../fit-text.js";
import type { Columns } from "./arrange.js";
import { type Metrics, NAME, sumAtStops } from "./metrics.js";
import type { Scene } from "./scene.js";

/** A rectangle in one of the two columns. */
export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The way to the gutter: 1 from the left column, −1 from the right. */
  readonly facing: 1 | -1;
}

/** A scene with a frame for each box and stop. */
export interface Placed {
  readonly scene: Scene;
  readonly boxes: readonly Frame[];
  readonly stops: readonly Frame[];
  /** Each stop's name, in lines. */
  readonly labels: readonly (readonly string[])[];
  /** The titles of the boxes in each column. */
  readonly titles: readonly (readonly string[])[];
  readonly width: number;
  readonly height: number;
}

const STOP_GAP = 5;
const CAPTIONS = 16;

/** Stands the boxes in two columns along a gutter, which is where all crossings run. */
export function place(
  scene: Scene,
  metrics: Metrics,
  choose: (heights: number[]) => Columns,
): Placed {
  const { thickness, nameWidth, stopWidth, boxWidth, gutter, head, foot, inset, boxGap } = metrics;
  const type = { ...NAME, bold: scene.detail === "cells" };
  const labels = scene.stops.map(({ name }) => wrap(name, nameWidth, type, 2));
  // A stop grows to take its lines side by side, with space between them while they are few.
  const ends = [scene.crossings, scene.inner].map((links) => {
    const spaced = sumAtStops(scene, links, (moves) => thickness(moves) + 2);
    const space = scene.detail === "cells" ? 4 : 14;
    return sumAtStops(scene, links, thickness).map((bare, at) =>
      Math.min(spaced[at], bare + space),
    );
  });
  const stopHeights = labels.map((lines, stop) =>
    Math.ceil(Math.max(8 + 14 * lines.length, ends[0][stop] + 4, ends[1][stop] + 4)),
  );
  const boxHeights = scene.boxes.map(
    ({ stops }) => head + sum(stops, (stop) => stopHeights[stop] + STOP_GAP) - STOP_GAP + foot,
  );
  const pitches = boxHeights.map((height) => height + boxGap);
  const columns = choose(pitches);

  const boxes: Frame[] = [];
  const stops: Frame[] = [];
  for (const [side, column] of columns.entries()) {
    const [x, facing] = side === 0 ? ([0, 1] as const) : ([boxWidth + gutter, -1] as const);
    const stopX = side === 0 ? boxWidth - inset - stopWidth : x + inset;
    let y = scene.detail === "cells" ? CAPTIONS : 0;
    for (const box of column) {
      boxes[box] = { x, y, width: boxWidth, height: boxHeights[box], facing };
      let stopY = y + head;
      for (const stop of scene.boxes[box].stops) {
        stops[stop] = { x: stopX, y: stopY, width: stopWidth, height: stopHeights[stop], facing };
        stopY += stopHeights[stop] + STOP_GAP;
      }
      y += pitches[box];
    }
  }
  const titles = columns.map((column) => column.map((box) => scene.boxes[box].title));
  const width = boxWidth + gutter + (columns[1].length > 0 ? boxWidth : 0);
  const height = max(boxes, (box) => box.y + box.height) ?? 0;
  return { scene, boxes, stops, labels, titles, width, height };
}
