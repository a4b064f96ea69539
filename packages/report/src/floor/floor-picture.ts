import { findingOf, formatShare } from "@cell/analysis/internal";
import { InputError, type Plant, type Result } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import { max, sum } from "d3-array";
import { shorten } from "../fit-text.js";
import { type Key, legend } from "../legend.js";
import { markup } from "../markup.js";
import { headed, join, type Picture, type PictureOptions, paragraph, svg } from "../picture.js";
import { cellColour, PALETTES, type ThemeName } from "../theme.js";
import { cellTitle, formatAmount } from "../words.js";
import { crosses, drawPanel, LEFT, type Pens, paintOf } from "./draw-panel.js";
import { type Floor, floorsOf, type Link } from "./floors.js";
import { scaleBar } from "./measures.js";
import { viewsOf } from "./view.js";

/** How to draw the floor. */
export interface FloorPictureOptions extends PictureOptions {
  /** Where today's floor goes, if there is a plan too. Default "beside". */
  readonly today?: "beside" | "above" | "hidden";
}

/** What a reader must know of any plan. */
export const FRESH_PLAN =
  "The floor plan is a fresh one: it does not weigh the cost of moving machines, and a plan with less travel may exist.";

const WIDEST_LINE = 11;
const NARROWEST_PANEL = 320;
const MOST_CELL_KEYS = 12;

/** The pieces of the picture: today's floor and then the plan, to one scale, and their legend. */
export function drawFloors(
  given: Plant,
  result: Result,
  theme: ThemeName,
): { panels: (Picture & { label: string })[]; legend(width: number): Picture } {
  const floors = floorsOf(given, result);
  if (floors.length === 0) {
    throw new InputError("There is no floor to draw. Give a hall, or the machines' x and y.");
  }
  const palette = PALETTES[theme];
  const views = viewsOf(floors);
  // A cell has the colour that it has in the flow diagram.
  const cells = [...result.cells, ...(result.current?.cells ?? [])].map(({ name }) => name);
  const named = floors.flatMap(({ stands }) => stands.flatMap(({ cell }) => cell ?? []));
  const places = new Map([...new Set([...cells, ...named])].map((name, at) => [name, at]));
  const heaviest = max(floors, ({ links }) => max(links, ({ moves }) => moves)) ?? 0;
  const widest = floors.some(({ stands }) => stands.length > 40) ? WIDEST_LINE * 0.7 : WIDEST_LINE;
  const pens: Pens = {
    palette,
    colourOf: (cell) => (cell === null ? palette.muted : cellColour(places.get(cell) ?? 0, theme)),
    widthOf: (moves) => (widest * moves) / heaviest,
  };

  const panels = floors.map((floor, at) => {
    const links = mainLinks(floor);
    const drawn = drawPanel(floor, links, views[at], pens);
    const width = Math.max(drawn.width, NARROWEST_PANEL) - LEFT;
    const label = `${floor.title}: travel ${formatAmount(floor.travel)}`;
    const notes = notesOn(floor, links, views[at].whole, drawn.unnamed);
    const title = paragraph(label, width, { size: 15, bold: true, fill: palette.ink });
    // Each floor has its own scale bar, since a page may shrink it apart from the legend.
    const below = join("down", 8, [
      scaleBar(views[at].scale, palette),
      floor.today ? legend(cellKeys(floor, pens), width, palette) : join("down", 0, []),
      paragraph(notes, width, { size: 11, fill: palette.muted }),
    ]);
    return { ...join("down", 2, [indented(title), drawn, indented(below)]), label };
  });
  const keys = flowKeys(floors, heaviest, pens);
  return {
    panels,
    legend: (width) => indented(legend(keys, width - LEFT, palette)),
  };
}

/**
 * The floor as SVG, to scale: today's beside the plan, each with its flows.
 * @throws `InputError` for a result that has neither `floor` nor `travelToday`.
 */
export function floorPicture(
  plant: Plant,
  result: Result,
  options: FloorPictureOptions = {},
): string {
  const { theme = "light", heading = true, today = "beside" } = options;
  const palette = PALETTES[theme];
  const { panels, legend } = drawFloors(plant, result, theme);
  const shown = today === "hidden" ? panels.slice(-1) : panels;
  const floors = join(today === "above" ? "down" : "across", 24, shown);
  const picture = join("down", 14, [floors, legend(floors.width)]);
  const finding = { ...findingOf(result), proof: result.floor ? FRESH_PLAN : "" };
  const label = shown.map((panel) => panel.label).join(". ");
  return svg(
    heading ? headed(picture, finding, palette) : picture,
    label,
    palette,
    heading ? 28 : 2,
  ).source;
}

function indented({ width, height, body }: Picture): Picture {
  return {
    width: LEFT + width,
    height,
    body: markup`<g transform="translate(${LEFT} 0)">${body}</g>`,
  };
}

/** As many flows as can be told apart: those that travel most, and then the heaviest of the rest. */
function mainLinks({ links, stands }: Floor): Link[] {
  const half = Math.min(50 + Math.floor(stands.length / 8), 300);
  const byMoves = (one: Link, other: Link): number => other.moves - one.moves;
  return [...links.slice(0, half), ...links.slice(half).sort(byMoves).slice(0, half)].sort(byMoves);
}

function notesOn(
  { hall, links, travel }: Floor,
  drawn: Link[],
  whole: boolean,
  unnamed: number,
): string {
  const share = sum(drawn, ({ moves, distance }) => moves * distance) / travel || 0;
  return [
    hall &&
      !whole &&
      `The hall is ${formatNumber(hall.width)} × ${formatNumber(hall.depth)}, and the view is of the floor in use.`,
    drawn.length < links.length &&
      `Of ${formatNumber(links.length)} flows, the ${drawn.length} that are heaviest or travel most are drawn, with ${formatShare(share)} of the travel.`,
    unnamed > 0 &&
      `There is no room for ${plural(unnamed, "name")}: point at a machine to see its name.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function swatch(colour: string, fixed: boolean, { palette }: Pens): Key[0] {
  return markup`<rect x="8" y="2" width="18" height="12" ${paintOf(colour, fixed, palette)}/>`;
}

/** Today's cells have no rectangles to carry their names. */
function cellKeys({ stands }: Floor, pens: Pens): Key[] {
  const cells = [...new Set(stands.flatMap(({ cell }) => cell ?? []))];
  if (cells.length > MOST_CELL_KEYS) return [];
  return cells.map((cell) => [
    swatch(pens.colourOf(cell), false, pens),
    shorten(cellTitle(cell), 160, { size: 12 }),
  ]);
}

function flowKeys(floors: readonly Floor[], heaviest: number, pens: Pens): Key[] {
  const { palette } = pens;
  const line = (colour: string, width: number): Key[0] =>
    markup`<path d="M0 8H26" stroke="${colour}" stroke-width="${width}" stroke-opacity="0.55"/>`;
  const has = (crossing: boolean): boolean =>
    floors.some((floor) => floor.links.some((link) => crosses(link, floor) === crossing));
  const sample = Number(heaviest.toPrecision(1));
  const keys: (Key | false)[] = [
    has(true) && has(false) && [line(palette.inside, 3), "Within a cell"],
    has(true) && [line(palette.crossing, 3), "Intercell"],
    heaviest > 0 && [
      line(palette.muted, pens.widthOf(sample)),
      `${plural(sample, "move")}, both ways together`,
    ],
    floors.some(({ stands }) => stands.some(({ fixed }) => fixed)) && [
      swatch(palette.muted, true, pens),
      "Fixed",
    ],
  ];
  return keys.filter((key) => key !== false);
}
