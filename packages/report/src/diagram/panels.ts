import { formatShare } from "@cell/analysis";
import type { Plant, Result, SparseMatrix } from "@cell/model";
import { type Key, legend } from "../legend.js";
import { markup } from "../markup.js";
import { join, type Picture, paragraph } from "../picture.js";
import { cellColour, PALETTES, type Palette, type ThemeName } from "../theme.js";
import { formatAmount } from "../words.js";
import { buildScenes } from "./build-scenes.js";
import { type Curve, routeLinks } from "./curves.js";
import { drawBox, drawCell, drawMachine, drawMark, drawShareBar } from "./draw-boxes.js";
import { drawCurve, drawTags } from "./draw-lines.js";
import { type Metrics, measure } from "./metrics.js";
import { type Placed, place } from "./place.js";
import type { Scene } from "./scene.js";

/** The pieces of the flow diagram. */
export interface Panels {
  /** Today's layout where it differs, then the result's. They share one scale. */
  readonly panels: readonly (Picture & { readonly label: string })[];
  legend(width: number): Picture;
}

/** Draws the panels. `flows` are the plant's directed moves. */
export function drawPanels(
  plant: Plant,
  result: Result,
  flows: SparseMatrix,
  theme: ThemeName,
): Panels {
  const palette = PALETTES[theme];
  const scenes = buildScenes(plant, result, flows);
  const metrics = measure(scenes);
  const proposed = place(scenes[scenes.length - 1], metrics);
  const placed = [...scenes.slice(0, -1).map((today) => place(today, metrics, proposed)), proposed];

  // A cell keeps its colour from today to the proposal.
  const cells = [...result.cells, ...(result.current?.cells ?? [])];
  const names = [...new Set(cells.map(({ name }) => name))];
  const colourOf = (cell: string | null): string =>
    cell === null ? palette.muted : cellColour(names.indexOf(cell), theme);

  const panels = placed.map((panel) => {
    const { title, moves, omitted } = panel.scene;
    const share = moves.total > 0 ? `, ${formatShare(moves.intercell / moves.total)} of all` : "";
    const count = `${formatAmount(moves.intercell)} intercell ${moves.intercell === 1 ? "move" : "moves"}${share}`;
    const heading = join("down", 0, [
      paragraph(title, panel.width, { size: 16, bold: true, fill: palette.ink }),
      paragraph(count, panel.width, { size: 13, fill: palette.muted }),
    ]);
    const floor = drawFloor(panel, metrics, colourOf, !result.estimate, palette);
    const note = paragraph(omitted, panel.width, { size: 11, fill: palette.muted });
    return { ...join("down", 10, [heading, floor, note]), label: `${title}: ${count}` };
  });
  return {
    panels,
    legend: (width) => legend(keys(proposed.scene, result, palette), width, palette),
  };
}

function drawFloor(
  { scene, boxes, stops, labels, width, height }: Placed,
  metrics: Metrics,
  colourOf: (cell: string | null) => string,
  directed: boolean,
  palette: Palette,
): Picture {
  const crossings = routeLinks(scene.crossings, "aisle", stops, metrics);
  const inner = routeLinks(scene.inner, "behind", stops, metrics);
  const tip = ({ from, to, moves }: Curve, sign: string): string =>
    `${scene.stops[from].name} ${sign} ${scene.stops[to].name}: ${formatAmount(moves)}`;
  const whole = scene.detail === "cells";
  const body = [
    scene.boxes.map((box, at) =>
      whole
        ? drawCell(box, boxes[at], labels[at], palette)
        : drawBox(box, boxes[at], colourOf(box.cell), palette),
    ),
    inner.map((curve) => {
      const { cell } = scene.boxes[scene.stops[curve.from].box];
      return drawCurve(curve, colourOf(cell), tip(curve, "↔"), false);
    }),
    // The heaviest go on top.
    crossings
      .toReversed()
      .map((curve) =>
        drawCurve(curve, palette.crossing, tip(curve, directed ? "→" : "↔"), directed),
      ),
    !whole && scene.stops.map((stop, at) => drawMachine(stop, stops[at], labels[at], palette)),
    drawTags(crossings, [metrics.boxWidth, metrics.boxWidth + metrics.aisle], palette),
  ];
  return { width, height, body };
}

function keys({ detail, stops }: Scene, { estimate }: Result, palette: Palette): Key[] {
  const arrow = markup`<path d="${estimate ? "M0 6h26v4H0Z" : "M0 6h19V3l7 5-7 5v-3H0Z"}" fill="${palette.crossing}" opacity="0.78"/>`;
  const arc = markup`<path d="M22 2C2 2 2 14 22 14" fill="none" stroke="${palette.inside}" stroke-width="3" opacity="0.78"/>`;
  const list: Key[] = [
    [arrow, `${estimate ? "Estimated moves" : "Moves"} between cells: the wider, the more`],
  ];
  if (detail === "machines") list.push([arc, "Moves inside a cell"]);
  else
    list.push([
      drawShareBar(0, 8, 0.7, 26, palette),
      "Machines, and the share of their moves inside",
    ]);
  if (stops.some(({ move }) => move)) list.push([drawMark(18, 8, palette), "Machine that moves"]);
  return list;
}
