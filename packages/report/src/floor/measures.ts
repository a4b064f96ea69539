import { formatNumber } from "@cell/model/internal";
import { tickStep } from "d3-array";
import { textWidth } from "../fit-text.js";
import { type Content, markup } from "../markup.js";
import { type Picture, text } from "../picture.js";
import type { Palette } from "../theme.js";
import type { Floor } from "./floors.js";
import type { View } from "./view.js";

/** How far the dimension lines lie from the floor, in pixels. */
const OFFSET = 24;

/** The hall's walls, or those parts of them that are in view. */
export function drawWalls({ hall }: Floor, view: View, palette: Palette): Content {
  const { width, height } = view.frame;
  const ground = markup`<rect width="${width}" height="${height}" fill="${palette.rule}" fill-opacity="0.18"/>`;
  if (!hall) return ground;
  const walls = view.frameOf({ ...hall, x: hall.width / 2, y: hall.depth / 2 });
  const [left, right] = [walls.x, walls.x + walls.width];
  const [top, bottom] = [walls.y, walls.y + walls.height];
  const within = (at: number, end: number): number => Math.min(Math.max(at, 0), end);
  const seen = (at: number, end: number): boolean => Math.abs(at - within(at, end)) < 0.5;
  const path = [
    [left, right].map(
      (x) => seen(x, width) && markup`M${x} ${within(top, height)}V${within(bottom, height)}`,
    ),
    [top, bottom].map(
      (y) => seen(y, height) && markup`M${within(left, width)} ${y}H${within(right, width)}`,
    ),
  ];
  return markup`${ground}<path d="${path}" fill="none" stroke="${palette.ink}" stroke-width="2.5" stroke-linecap="square"/>`;
}

/** Dimension lines below and left of a floor: the hall's sides, or else the x and y in view. */
export function drawDimensions(view: View, palette: Palette): Content {
  const { width, height } = view.frame;
  const style = { size: 11, fill: palette.muted, anchor: "middle" } as const;
  const line = (
    length: number,
    axis: string,
    from: number,
    span: number,
    side: number,
  ): Content => {
    const digits = Math.max(0, Math.min(20, Math.ceil(-Math.log10(span / 100))));
    const [start, end] = [from, from + span].map((at) => formatNumber(Number(at.toFixed(digits))));
    const words = view.whole ? formatNumber(span) : `${axis} from ${start} to ${end}`;
    const middle = Math.max(length, textWidth(words, style)) / 2;
    return markup`<path d="M0 -4V4M0 0H${length}M${length} -4V4" stroke="${palette.muted}" fill="none"/>${text(middle, side * 10, words, style)}`;
  };
  return [
    markup`<g transform="translate(0 ${height + OFFSET})">${line(width, "x", view.left, view.width, 1)}</g>`,
    markup`<g transform="translate(${-OFFSET} ${height}) rotate(-90)">${line(height, "y", view.near, view.depth, -1)}</g>`,
  ];
}

/** A bar of a round length, in five parts. */
export function scaleBar(scale: number, palette: Palette): Picture {
  const length = tickStep(0, 110 / scale, 1);
  const part = (length * scale) / 5;
  const style = { size: 11, fill: palette.muted };
  const parts = [0, 1, 2, 3, 4].map(
    (at) =>
      markup`<rect x="${12 + at * part}" y="5" width="${part}" height="6" stroke="${palette.ink}" stroke-width="0.8" fill="${at % 2 ? palette.paper : palette.ink}"/>`,
  );
  const [end, words] = [18 + 5 * part, formatNumber(length)];
  const body = [text(0, 8, "0", style), parts, text(end, 8, words, style)];
  return { width: end + textWidth(words, style), height: 16, body };
}
