import { plural } from "@cell/model/internal";
import { symbol, symbolDiamond } from "d3-shape";
import { shorten } from "../fit-text.js";
import { type Content, type Markup, markup } from "../markup.js";
import { text } from "../picture.js";
import type { Palette } from "../theme.js";
import { formatAmount } from "../words.js";
import { MARK, NAME, TITLE } from "./metrics.js";
import type { Frame } from "./place.js";
import type { Box, Stop } from "./scene.js";

function rectangle({ x, y, width, height }: Frame, radius: number, paint: Content): Markup {
  return markup`<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" ${paint}/>`;
}

function outline(box: Box, frame: Frame, radius: number, colour: string): Markup {
  const paint = !box.works
    ? markup`fill="none" stroke="${colour}" stroke-dasharray="4 3"`
    : markup`fill="${colour}" fill-opacity="0.08" stroke="${colour}" stroke-opacity="0.7"`;
  return rectangle(frame, radius, paint);
}

function describeBox({ title, count, inside, leaving }: Box): Markup {
  return markup`<title>${title}: ${plural(count, "machine")}, ${formatAmount(inside)} moves inside, ${formatAmount(leaving)} leaving</title>`;
}

function drawName(
  lines: readonly string[],
  x: number,
  frame: Frame,
  bold: boolean,
  fill: string,
): Markup[] {
  const first = frame.y + frame.height / 2 - 7 * (lines.length - 1);
  return lines.map((line, place) => text(x, first + 14 * place, line, { ...NAME, bold, fill }));
}

/** The mark of a machine that moves. */
export function drawMark(x: number, y: number, palette: Palette): Markup {
  return markup`<path transform="translate(${x} ${y})" d="${symbol(symbolDiamond, 36)()}" fill="${palette.ink}"/>`;
}

/** The box around a cell's machines, with its title. */
export function drawBox(box: Box, frame: Frame, colour: string, palette: Palette): Markup {
  const [x, room] = [frame.x + 10, frame.width - 20];
  const small = { size: 11, fill: palette.muted };
  const moves = `${formatAmount(box.inside)} ${box.inside === 1 ? "move" : "moves"} inside`;
  const note = box.works ? moves : box.cell === null ? "every move is intercell" : "no move inside";
  return markup`<g>${describeBox(box)}${outline(box, frame, 8, colour)}${[
    text(x, frame.y + 16, shorten(box.title, room, TITLE), { ...TITLE, fill: palette.ink }),
    text(x, frame.y + 32, shorten(note, room, small), small),
  ]}</g>`;
}

/** A machine in its box. One that moves has a mark and a heavy outline. */
export function drawMachine(
  { name, move }: Stop,
  frame: Frame,
  lines: readonly string[],
  palette: Palette,
): Markup {
  const stroke = move
    ? markup`stroke="${palette.ink}" stroke-width="1.3"`
    : markup`stroke="${palette.rule}"`;
  return markup`<g><title>${name}${move && `: ${move}`}</title>${[
    rectangle(frame, 4, markup`fill="${palette.paper}" ${stroke}`),
    drawName(lines, frame.x + 8, frame, false, palette.ink),
    move && drawMark(frame.x + frame.width - MARK / 2 - 3, frame.y + frame.height / 2, palette),
  ]}</g>`;
}

/** A bar split into the share that stays inside and the share that crosses. */
export function drawShareBar(
  x: number,
  y: number,
  share: number,
  width: number,
  palette: Palette,
): Markup {
  const split = width * share;
  return markup`<rect x="${x}" y="${y - 4}" width="${split}" height="8" fill="${palette.inside}"/><rect x="${x + split}" y="${y - 2}" width="${width - split}" height="4" fill="${palette.crossing}"/>`;
}

/** A whole cell on one line: its name, its machines, and the share of its moves that stay inside. */
export function drawCell(
  box: Box,
  frame: Frame,
  lines: readonly string[],
  palette: Palette,
): Markup {
  const [right, y] = [frame.x + frame.width, frame.y + frame.height / 2];
  const small = { size: 10.5, fill: palette.muted, anchor: "end" } as const;
  const traffic = box.inside + box.leaving;
  const share = box.inside / traffic;
  return markup`<g>${describeBox(box)}${[
    outline(box, frame, 4, box.works ? palette.inside : palette.muted),
    drawName(lines, frame.x + 8, frame, true, palette.ink),
    text(right - 72, y, String(box.count), small),
    traffic > 0 && drawShareBar(right - 62, y, share, 26, palette),
    traffic > 0 && text(right - 5, y, `${Math.round(100 * share)}%`, small),
  ]}</g>`;
}

/** What the two figures of a whole cell mean, above the first one of a column. */
export function drawCaptions({ x, y, width }: Frame, palette: Palette): Markup[] {
  const style = { size: 10, fill: palette.muted, anchor: "end" } as const;
  return [
    text(x + width - 72, y - 9, "machines", style),
    text(x + width - 5, y - 9, "kept inside", style),
  ];
}
