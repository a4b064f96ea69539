import { findingOf } from "@cell/analysis/internal";
import type { Plant, Result } from "@cell/model";
import { headed, join, type PictureOptions, svg } from "../picture.js";
import { PALETTES } from "../theme.js";
import { drawPanels } from "./panels.js";

/** How to draw the flow diagram. */
export interface FlowDiagramOptions extends PictureOptions {
  /** Where today's layout goes, if the result has one that differs. Default "beside". */
  readonly today?: "beside" | "above" | "hidden";
}

/** The flow diagram as SVG: cells as boxes, with the crossings in the gutter between them. */
export function flowDiagram(
  plant: Plant,
  result: Result,
  options: FlowDiagramOptions = {},
): string {
  const { theme = "light", heading = true, today = "beside" } = options;
  const palette = PALETTES[theme];
  const { panels, legend } = drawPanels(plant, result, theme);
  const shown = today === "hidden" ? panels.slice(-1) : panels;
  const layouts = join(today === "above" ? "down" : "across", 56, shown);
  const diagram = join("down", 20, [layouts, legend(layouts.width)]);
  const finding = findingOf(result);
  const picture = heading ? headed(diagram, finding, palette) : diagram;
  return svg(picture, finding.headline, palette, heading ? 28 : 2).source;
}
