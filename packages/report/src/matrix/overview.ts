import { max, range } from "d3-array";
import { scaleLinear } from "d3-scale";
import { shorten } from "../fit-text.js";
import { type Key, legend } from "../legend.js";
import { type Markup, markup } from "../markup.js";
import { join, svg, text } from "../picture.js";
import { PALETTES } from "../theme.js";

/** Squares along each side: few enough to see, and to keep the page small. */
const MOST_SQUARES = 180;
const SIDE = 720;
const MARGIN = 96;
const SHADES = 6;

/** One side of a matrix: its groups in order, each with its number of rows or columns. */
export interface Axis {
  readonly title: string;
  readonly groups: readonly { readonly title: string; readonly length: number }[];
}

/** Receives an entry of a matrix, and whether it lies in a cell's block. */
export type Plot = (row: number, column: number, amount: number, inside: boolean) => void;

function lengthOf({ groups }: Axis): number {
  return groups.reduce((total, { length }) => total + length, 0);
}

/** The titles of as many groups as have room, each with a tick at its middle. */
function ticksOf(axis: Axis): Markup[] {
  const { muted } = PALETTES.light;
  const style = { size: 10, fill: muted, anchor: "end" } as const;
  const position = scaleLinear([0, lengthOf(axis)], [0, SIDE]);
  let [start, free] = [0, 0];
  return axis.groups.flatMap(({ title, length }) => {
    const middle = position(start + length / 2);
    start += length;
    if (length === 0 || middle < free) return [];
    free = middle + 16;
    return markup`<path d="M-4 ${middle}h4" stroke="${muted}"/>${text(-7, middle, shorten(title, MARGIN - 28, style), style)}`;
  });
}

/** A large matrix as shaded squares, each the sum of its entries, in the colour of the greater part. */
export function overview(
  rows: Axis,
  columns: Axis,
  meanings: readonly [inside: string, outside: string],
  emit: (plot: Plot) => void,
): Markup {
  const palette = PALETTES.light;
  const [height, width] = [lengthOf(rows), lengthOf(columns)];
  const [down, across] = [Math.min(height, MOST_SQUARES), Math.min(width, MOST_SQUARES)];
  const [inner, outer] = [new Float64Array(down * across), new Float64Array(down * across)];
  emit((row, column, amount, inside) => {
    const square =
      Math.floor((row * down) / height) * across + Math.floor((column * across) / width);
    (inside ? inner : outer)[square] += amount;
  });

  // One path for each colour and shade takes a tenth of the bytes of a rectangle for each square.
  const paths = range(2 * SHADES).map((): string[] => []);
  const fullest = max(inner, (amount, square) => amount + outer[square]) || 1;
  for (const [square, amount] of inner.entries()) {
    const total = amount + outer[square];
    if (total === 0) continue;
    const shade = Math.min(SHADES - 1, Math.floor(SHADES * Math.sqrt(total / fullest)));
    const path = paths[shade + (amount >= outer[square] ? 0 : SHADES)];
    path.push(`M${square % across} ${Math.floor(square / across)}h1v1h-1z`);
  }
  const colours = [palette.inside, palette.crossing];
  const squares = paths.map((path, at) => {
    const opacity = 0.2 + (0.8 * (at % SHADES)) / (SHADES - 1);
    return markup`<path d="${path.join("")}" fill="${colours[Math.floor(at / SHADES)]}" opacity="${opacity}"/>`;
  });

  const caption = { size: 12, bold: true, fill: palette.ink, anchor: "middle" } as const;
  const body = markup`<g transform="translate(${MARGIN} 0)">${[
    markup`<g transform="scale(${String(SIDE / across)} ${String(SIDE / down)})" shape-rendering="crispEdges">${squares}</g>`,
    markup`<rect width="${SIDE}" height="${SIDE}" fill="none" stroke="${palette.muted}"/>`,
    ticksOf(rows),
    markup`<g transform="translate(0 ${SIDE}) rotate(-90)">${ticksOf(columns)}</g>`,
    markup`<g transform="rotate(-90)">${text(-SIDE / 2, 8 - MARGIN, rows.title, caption)}</g>`,
    text(SIDE / 2, SIDE + MARGIN - 8, columns.title, caption),
  ]}</g>`;
  const keys = meanings.map((meaning, at): Key => {
    const swatches = [0.2, 0.6, 1].map(
      (opacity, step) =>
        markup`<rect x="${step * 9}" y="3" width="9" height="10" fill="${colours[at]}" opacity="${opacity}"/>`,
    );
    return [markup`${swatches}`, meaning];
  });
  const plot = { width: MARGIN + SIDE, height: MARGIN + SIDE, body };
  const picture = join("down", 12, [legend(keys, plot.width, palette), plot]);
  return markup`<figure>${svg(picture, `${rows.title} by ${columns.title}`, palette, 6)}</figure>`;
}
