import { max } from "d3-array";
import { scaleLinear } from "d3-scale";
import { type Type, textWidth } from "../fit-text.js";
import type { Link, Scene } from "./scene.js";

/** The type of a stop's name, and of a box's title. */
export const NAME: Type = { size: 12 };
export const TITLE: Type = { size: 13, bold: true };
/** The room beside a name for the mark of a machine that moves. */
export const MARK = 14;

/** The sizes that all panels of a diagram share, so that they can be compared. */
export interface Metrics {
  /** A line's true width for its moves. */
  readonly thickness: (moves: number) => number;
  readonly nameWidth: number;
  readonly stopWidth: number;
  readonly boxWidth: number;
  readonly gutter: number;
  /** Between a box's edges and its stops: above them, below them, and towards the gutter. */
  readonly head: number;
  readonly foot: number;
  readonly inset: number;
  readonly boxGap: number;
}

/** For each stop, the sum of `amount` over the links that end there. */
export function sumAtStops(
  scene: Scene,
  links: readonly Link[],
  amount: (moves: number) => number,
): number[] {
  const sums = scene.stops.map(() => 0);
  for (const { from, to, moves } of links) {
    sums[from] += amount(moves);
    sums[to] += amount(moves);
  }
  return sums;
}

/** Sizes that fit the longest name, the heaviest line and the busiest stop of any panel. */
export function measure(scenes: readonly Scene[]): Metrics {
  const sides = scenes.flatMap((scene) =>
    [scene.crossings, scene.inner].map((links) => ({ scene, links })),
  );
  const heaviest = max(sides, ({ links }) => links[0]?.moves) ?? 1;
  const busiest = max(sides, ({ scene, links }) => max(sumAtStops(scene, links, Number))) || 1;
  const fewest = Math.min(...scenes.map(({ stops }) => stops.length));
  const thickestStop = fewest <= 16 ? 64 : 48;
  const thickness = scaleLinear(
    [0, heaviest],
    [0, Math.min(11, (thickestStop * heaviest) / busiest)],
  );

  const stops = scenes.flatMap((scene) => scene.stops);
  const widest = (type: Type): number => max(stops, ({ name }) => textWidth(name, type)) ?? 0;
  // Two panels share the width of a page. One alone widens with its lines, to keep them apart.
  const width = scenes.length > 1 ? 532 : Math.min(1110, 640 + 6 * scenes[0].crossings.length);
  const gutterFor = (boxWidth: number): number => Math.max(170, width - 2 * boxWidth);
  if (scenes[0].detail === "cells") {
    const nameWidth = Math.min(130, Math.max(56, widest({ ...NAME, bold: true })));
    const stopWidth = nameWidth + 108;
    const margins = { head: 0, foot: 0, inset: 0, boxGap: 4 };
    return {
      thickness,
      nameWidth,
      stopWidth,
      boxWidth: stopWidth,
      gutter: gutterFor(stopWidth),
      ...margins,
    };
  }
  const nameWidth = Math.min(scenes.length > 1 ? 124 : 190, Math.max(84, widest(NAME)));
  const stopWidth = nameWidth + 16 + (stops.some(({ move }) => move) ? MARK : 0);
  const margins = { head: 44, foot: 8, inset: 8, boxGap: 14 };
  const boxWidth = stopWidth + 52;
  return { thickness, nameWidth, stopWidth, boxWidth, gutter: gutterFor(boxWidth), ...margins };
}
