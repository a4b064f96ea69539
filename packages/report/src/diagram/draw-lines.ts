import { greatest, min, range } from "d3-array";
import { textWidth } from "../fit-text.js";
import { type Markup, markup } from "../markup.js";
import { text } from "../picture.js";
import type { Palette } from "../theme.js";
import { formatAmount, formatShort } from "../words.js";
import { type Curve, type Point, pointAt } from "./curves.js";

/** Anything thinner vanishes in print, so a lighter flow is drawn this wide, and paler. */
const HAIRLINE = 0.9;
const TAG_HEIGHT = 16;

/** How a line is drawn. */
export interface Stroke {
  readonly colour: string;
  readonly opacity: number;
  /** Only a line that is wide enough carries the arrowhead. */
  readonly arrow?: boolean;
  /** The colour of a thin border, which parts it from the lines below. */
  readonly casing?: string;
}

/** A line, with a tip that says what it stands for. */
export function drawCurve(curve: Curve, tip: string, stroke: Stroke): Markup {
  const { colour, arrow, casing } = stroke;
  const [[x0, y0], [bend], , [x1, y1]] = curve.points;
  const width = Math.max(curve.width, HAIRLINE);
  const opacity = Math.max(0.2, stroke.opacity * Math.min(1, 0.25 + 0.5 * curve.width));
  const headed = arrow && curve.width >= HAIRLINE / 2;
  const neck = headed ? x1 + Math.sign(bend - x1) * (5 + width / 2) : x1;
  const wing = width / 2 + 2;
  const line = (paint: string, thickness: number): Markup =>
    markup`<path d="M${x0} ${y0}C${bend} ${y0} ${bend} ${y1} ${neck} ${y1}" fill="none" stroke="${paint}" stroke-width="${thickness}"/>`;
  return markup`<g opacity="${opacity}"><title>${tip}</title>${[
    casing && width >= 2 && line(casing, width + 1.6),
    line(colour, width),
    headed && markup`<path d="M${x1} ${y1}L${neck} ${y1 - wing}V${y1 + wing}Z" fill="${colour}"/>`,
  ]}</g>`;
}

/**
 * The moves of the heaviest lines, each where its line runs clearest of the others. A figure that
 * would touch another, or leave the gutter from `left` to `right`, is dropped.
 */
export function drawTags(
  curves: readonly Curve[],
  [left, right]: readonly [number, number],
  palette: Palette,
): Markup[] {
  const style = { size: 10.5, bold: true, fill: palette.ink, anchor: "middle" } as const;
  const traces = curves.slice(0, 14).map((curve) => range(101).map((n) => pointAt(curve, n / 100)));
  const taken: { at: Point; width: number }[] = [];

  const tagged = curves
    .slice(0, curves.length <= 10 ? 10 : 6)
    .filter(({ moves }) => moves >= curves[0].moves / 20);
  return tagged.flatMap((curve, index) => {
    const label = curve.moves < 1e5 ? formatAmount(curve.moves) : formatShort(curve.moves);
    const width = textWidth(label, style) + 10;
    const isFree = ([x, y]: Point): boolean =>
      x - width / 2 >= left + 2 &&
      x + width / 2 <= right - 2 &&
      taken.every(
        (tag) =>
          Math.abs(tag.at[0] - x) > (tag.width + width) / 2 + 2 ||
          Math.abs(tag.at[1] - y) > TAG_HEIGHT + 2,
      );
    const others = traces.filter((_, other) => other !== index).flat();
    const clearance = ([x, y]: Point): number =>
      Math.min(18, min(others, (point) => Math.hypot((point[0] - x) / 1.6, point[1] - y)) ?? 18);
    const spots = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82].map((t) =>
      pointAt(curve, t),
    );
    // On a line that is much wider, the figure would be read as that line's.
    const wider = traces.filter((_, other) => curves[other].width > 1.5 * curve.width).flat();
    const isOwn = ([x, y]: Point): boolean =>
      wider.every((point) => Math.hypot(point[0] - x, point[1] - y) > 9);
    const at = greatest(
      spots.filter((spot) => isFree(spot) && isOwn(spot)),
      clearance,
    );
    if (!at) return [];
    taken.push({ at, width });
    return markup`<rect x="${at[0] - width / 2}" y="${at[1] - TAG_HEIGHT / 2}" width="${width}" height="${TAG_HEIGHT}" rx="8" fill="${palette.paper}" stroke="${palette.crossing}"/>${text(at[0], at[1], label, style)}`;
  });
}
