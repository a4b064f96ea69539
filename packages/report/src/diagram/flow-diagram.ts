import { describeProof } from "@cell/analysis";
import { directedMoves, type Plant, type Result } from "@cell/model";
import { join, type PictureOptions, svg, titled } from "../picture.js";
import { PALETTES } from "../theme.js";
import { finding } from "../words.js";
import { drawPanels } from "./panels.js";

/** How to draw the flow diagram. */
export interface FlowDiagramOptions extends PictureOptions {
  /** Where today's layout goes, if the result has one that differs. Default "beside". */
  readonly today?: "beside" | "above" | "hidden";
}

/** The flow diagram as SVG: cells as boxes, with the crossings in the aisle between them. */
export function flowDiagram(
  plant: Plant,
  result: Result,
  options: FlowDiagramOptions = {},
): string {
  const { theme = "light", heading = true, today = "beside" } = options;
  const palette = PALETTES[theme];
  const { panels, legend } = drawPanels(plant, result, directedMoves(plant), theme);
  const shown = today === "hidden" ? panels.slice(-1) : panels;
  const floors = join(today === "above" ? "down" : "across", 56, shown);
  const diagram = join("down", 20, [floors, legend(floors.width)]);
  const { headline, rest } = finding(result);
  const subtitle = `${rest} ${describeProof(result)}`.trim();
  const picture = heading ? titled(diagram, headline, subtitle, palette) : diagram;
  return svg(picture, headline, palette, heading ? 28 : 2).source;
}
