import type { Markup } from "../markup.js";
import type { Picture } from "../picture.js";
import type { Palette } from "../theme.js";
import { formatAmount } from "../words.js";
import { type Curve, routeLinks } from "./curves.js";
import { drawBox, drawCaptions, drawCell, drawMachine } from "./draw-boxes.js";
import { drawCurve, drawTags } from "./draw-lines.js";
import type { Metrics } from "./metrics.js";
import type { Placed } from "./place.js";

/** One layout: its boxes, the lines inside and between them, and the figures of the heaviest. */
export function drawLayout(
  { scene, boxes, stops, labels, width, height }: Placed,
  metrics: Metrics,
  colourOf: (cell: string | null) => string,
  palette: Palette,
): Picture {
  const tip = ({ from, to, moves }: Curve, directed: boolean): string =>
    `${scene.stops[from].name} ${directed ? "→" : "↔"} ${scene.stops[to].name}: ${formatAmount(moves)}`;
  const inner = routeLinks(scene.inner, "behind", stops, metrics).map((curve): Markup => {
    const { cell } = scene.boxes[scene.stops[curve.from].box];
    return drawCurve(curve, tip(curve, false), { colour: colourOf(cell), opacity: 0.42 });
  });
  const curves = routeLinks(scene.crossings, "gutter", stops, metrics);
  const crossings = curves.map((curve, rank): Markup => {
    const stroke =
      rank < scene.strong ? { opacity: 0.92, casing: palette.paper } : { opacity: 0.36 };
    return drawCurve(curve, tip(curve, scene.directed), {
      ...stroke,
      colour: palette.crossing,
      arrow: scene.directed,
    });
  });
  // The heaviest go on top.
  const lines = [inner, crossings.toReversed()];

  const top = Math.min(...boxes.map(({ y }) => y));
  const drawn =
    scene.detail === "cells"
      ? [
          lines,
          scene.boxes.map((box, at) => drawCell(box, boxes[at], labels[at], palette)),
          boxes.map((frame) => frame.y === top && drawCaptions(frame, palette)),
        ]
      : [
          scene.boxes.map((box, at) =>
            drawBox(box, boxes[at], box.works ? colourOf(box.cell) : palette.muted, palette),
          ),
          lines,
          scene.stops.map((stop, at) => drawMachine(stop, stops[at], labels[at], palette)),
        ];
  const tags = drawTags(curves, [metrics.boxWidth, metrics.boxWidth + metrics.gutter], palette);
  return { width, height, body: [drawn, tags] };
}
