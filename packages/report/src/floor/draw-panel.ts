import { formatNumber } from "@cell/model/internal";
import { range } from "d3-array";
import { type Content, type Markup, markup } from "../markup.js";
import { type Picture, text } from "../picture.js";
import type { Palette } from "../theme.js";
import { cellTitle, formatAmount } from "../words.js";
import { type Floor, gridOf, type Link, type Stand } from "./floors.js";
import { type Label, PITCH, placeLabels } from "./labels.js";
import { drawDimensions, drawWalls } from "./measures.js";
import type { Frame, View } from "./view.js";

/** What the floors of one picture have in common. */
export interface Pens {
  readonly palette: Palette;
  colourOf(cell: string | null): string;
  /** The width of a line, in pixels. */
  widthOf(moves: number): number;
}

/** The room around a floor for its dimensions, and for labels at its walls. */
export const LEFT = 44;
const [TOP, RIGHT, BOTTOM] = [19, 19, 44];
/** A machine smaller than this is drawn as a dot. */
const DOT = 7;
const HAIRLINE = 0.7;

/** Whether a flow leaves its cell. On a floor without cells, none does. */
export function crosses({ one, other }: Link, { stands }: Floor): boolean {
  return one.cell === null && other.cell === null
    ? stands.some(({ cell }) => cell !== null)
    : one.cell !== other.cell;
}

/** One floor with the given flows on it, and the number of machines whose names found no room. */
export function drawPanel(
  floor: Floor,
  links: readonly Link[],
  view: View,
  pens: Pens,
): Picture & { unnamed: number } {
  const { palette, colourOf } = pens;
  const machines = floor.stands.map((stand) => {
    const dot = DOT / view.scale;
    const tiny = Math.max(stand.width, stand.depth) < dot;
    const frame = view.frameOf(tiny ? { ...stand, width: dot, depth: dot } : stand);
    return { frame, tiny, name: stand.count > 1 ? `${stand.name} ×${stand.count}` : stand.name };
  });
  const cells = floor.cells.map((cell) => ({
    frame: view.frameOf(cell),
    name: cellTitle(cell.name),
  }));
  const { width, height } = view.frame;
  const bounds = { x: -TOP, y: -TOP, width: width + TOP + RIGHT, height: height + 2 * TOP };
  const labels = placeLabels(machines, cells, bounds);
  const stands = (tiny: boolean): Content =>
    machines.map(
      (one, at) => one.tiny === tiny && drawStand(floor.stands[at], one.frame, tiny, pens),
    );

  const body = [
    drawWalls(floor, view, palette),
    drawDimensions(view, palette),
    stands(false),
    cells.map(({ frame }, at) =>
      box(frame, markup`fill="none" stroke="${colourOf(floor.cells[at].name)}" stroke-width="2"`),
    ),
    links.toReversed().map((link) => drawLink(link, crosses(link, floor), view, pens)),
    stands(true),
    labels.machines.map((label) => label && drawLabel(label, palette.paper, 0.85, palette.ink)),
    labels.cells.map(
      (label, at) => label && drawLabel(label, colourOf(floor.cells[at].name), 1, palette.paper),
    ),
  ];
  return {
    width: LEFT + width + RIGHT,
    height: TOP + height + BOTTOM,
    body: markup`<g transform="translate(${LEFT} ${TOP})">${body}</g>`,
    unnamed: labels.machines.filter((label) => !label).length,
  };
}

function box({ x, y, width, height }: Frame, paint: Markup): Markup {
  return markup`<rect x="${x}" y="${y}" width="${width}" height="${height}" ${paint}/>`;
}

/** How a machine's rectangle is painted. One that is fixed has a heavy outline. */
export function paintOf(colour: string, fixed: boolean, palette: Palette): Markup {
  return markup`fill="${colour}" fill-opacity="${fixed ? 0.35 : 0.14}" stroke="${fixed ? palette.ink : colour}" stroke-width="${fixed ? 1.6 : 0.7}"`;
}

function drawStand(stand: Stand, frame: Frame, tiny: boolean, { palette, colourOf }: Pens): Markup {
  const { name, cell, count, fixed, x, y } = stand;
  const tip = `${name}${cell === null ? "" : ` in ${cellTitle(cell)}`}, at x ${formatNumber(x)} and y ${formatNumber(y)}`;
  const [columns, rows] = gridOf(count);
  const [width, height] = [frame.width / columns, frame.height / rows];
  const shapes = tiny
    ? box(frame, markup`rx="${DOT / 2}" fill="${fixed ? palette.ink : colourOf(cell)}"`)
    : range(count).map((at) => {
        const [left, top] = [(at % columns) * width, Math.floor(at / columns) * height];
        const place = { x: frame.x + left, y: frame.y + top, width, height };
        return box(place, paintOf(colourOf(cell), fixed, palette));
      });
  return markup`<g><title>${tip}</title>${shapes}</g>`;
}

function drawLink(link: Link, crossing: boolean, view: View, { palette, widthOf }: Pens): Markup {
  const { one, other, moves, distance } = link;
  const [from, to] = [one, other].map((stand) => view.frameOf({ ...stand, width: 0, depth: 0 }));
  const width = widthOf(moves);
  const tip = `${one.name} and ${other.name}: ${formatAmount(moves)} moves over ${formatAmount(distance)}`;
  return markup`<path d="M${from.x} ${from.y}L${to.x} ${to.y}" stroke="${crossing ? palette.crossing : palette.inside}" stroke-width="${Math.max(width, HAIRLINE)}" stroke-opacity="${width < HAIRLINE ? 0.3 : 0.55}" stroke-linecap="round"><title>${tip}</title></path>`;
}

/** A label lets the pointer through, so that the tip of its machine shows. */
function drawLabel(label: Label, ground: string, opacity: number, fill: string): Markup {
  const { lines, type, turned } = label;
  const words = lines.map((line, at) =>
    text(0, (at - (lines.length - 1) / 2) * PITCH * type.size, line, {
      ...type,
      fill,
      anchor: "middle",
    }),
  );
  return markup`<g pointer-events="none">${box(label, markup`rx="2" fill="${ground}" fill-opacity="${opacity}"`)}<g transform="translate(${label.x + label.width / 2} ${label.y + label.height / 2})${turned && " rotate(-90)"}">${words}</g></g>`;
}
