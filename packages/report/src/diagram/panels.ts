import { formatShare } from "@cell/analysis/internal";
import type { Plant, Result } from "@cell/model";
import { shorten, textWidth } from "../fit-text.js";
import { type Key, legend } from "../legend.js";
import { markup } from "../markup.js";
import { join, type Picture, paragraph, text } from "../picture.js";
import { cellColour, PALETTES, type Palette, type ThemeName } from "../theme.js";
import { formatAmount } from "../words.js";
import { arrange, arrangeLike } from "./arrange.js";
import { buildScenes } from "./build-scenes.js";
import { drawMark, drawShareBar } from "./draw-boxes.js";
import { drawLayout } from "./draw-layout.js";
import { measure } from "./metrics.js";
import { place } from "./place.js";
import type { Scene } from "./scene.js";

/** The pieces of the flow diagram. */
export interface Panels {
  /** Today's layout where it differs, then the result's. They share one scale. */
  readonly panels: readonly (Picture & { readonly label: string })[];
  legend(width: number): Picture;
}

/** Draws the panels. `plant` is the plant as it was read. */
export function drawPanels(plant: Plant, result: Result, theme: ThemeName): Panels {
  const palette = PALETTES[theme];
  const scenes = buildScenes(plant, result);
  const metrics = measure(scenes);
  const last = scenes[scenes.length - 1];
  const proposed = place(last, metrics, (heights) => arrange(last, heights, scenes));
  const today = scenes
    .slice(0, -1)
    .map((scene) =>
      place(scene, metrics, (heights) => arrangeLike(scene, heights, proposed.titles)),
    );

  // A cell keeps its colour from today to the proposal.
  const cells = [...result.cells, ...(result.current?.cells ?? [])];
  const names = [...new Set(cells.map(({ name }) => name))];
  const colourOf = (cell: string | null): string =>
    cell === null ? palette.muted : cellColour(names.indexOf(cell), theme);

  const panels = [...today, proposed].map((panel) => {
    const { scene, width } = panel;
    const layout = drawLayout(panel, metrics, colourOf, palette);
    const note = paragraph(scene.omitted, width, { size: 11, fill: palette.muted });
    const picture = join("down", 14, [heading(scene, width, palette), layout, note]);
    return { ...picture, label: `${scene.title}: ${tally(scene)}` };
  });
  return { panels, legend: (width) => legend(keys(last, result, palette), width, palette) };
}

function tally({ moves }: Scene): string {
  const share = moves.total > 0 ? `, ${formatShare(moves.intercell / moves.total)} of all` : "";
  return `${formatAmount(moves.intercell)} intercell ${moves.intercell === 1 ? "move" : "moves"}${share}`;
}

/** The panel's name and tally, over a bar whose filled part is the intercell share. */
function heading(scene: Scene, width: number, palette: Palette): Picture {
  const { total, intercell } = scene.moves;
  const title = { size: 17, bold: true, fill: palette.ink };
  const small = { size: 13, fill: palette.ink, anchor: "end" } as const;
  const room = width - textWidth(scene.title, title) - 12;
  const body = [
    text(0, 10, scene.title, title),
    text(width, 11.5, shorten(tally(scene), room, small), small),
    markup`<rect y="26" width="${width}" height="6" rx="3" fill="${palette.rule}"/>`,
    intercell > 0 &&
      markup`<rect y="26" width="${(width * intercell) / total}" height="6" rx="3" fill="${palette.crossing}"/>`,
  ];
  return { width, height: 32, body };
}

function keys(
  { detail, directed, strong, stops }: Scene,
  { estimate, bought }: Result,
  palette: Palette,
): Key[] {
  const arrow = markup`<path d="${directed ? "M0 6h19V3l7 5-7 5v-3H0Z" : "M0 6h26v4H0Z"}" fill="${palette.crossing}"/>`;
  const arc = markup`<path d="M24 2C6 2 6 14 24 14" fill="none" stroke="${palette.inside}" stroke-width="3" opacity="0.42"/>`;
  const between = `${estimate ? "Estimated moves" : "Moves"} between cells${directed ? "" : ", both ways"}`;
  const list: Key[] = [
    [
      arrow,
      `${between}: the wider, the more${strong < Infinity ? `; the top ${strong} are dark` : ""}`,
    ],
    detail === "machines"
      ? [arc, "Moves inside a cell"]
      : [
          drawShareBar(0, 8, 0.7, 26, palette),
          "Of the moves that start in a cell, those kept inside",
        ],
  ];
  if (stops.some(({ move }) => move))
    list.push([
      drawMark(18, 8, palette),
      `Machine that moves${bought?.length ? " or is bought" : ""}`,
    ]);
  return list;
}
