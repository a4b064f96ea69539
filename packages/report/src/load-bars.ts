import { type CellLoad, formatShare, loadsOf, plantOf } from "@cell/analysis/internal";
import type { Plant, Result } from "@cell/model";
import { formatNumber } from "@cell/model/internal";
import { groups, max, rollup, sum } from "d3-array";
import { shorten } from "./fit-text.js";
import { type Key, legend } from "./legend.js";
import { type Markup, markup } from "./markup.js";
import { join, type Picture, type PictureOptions, paragraph, svg, text } from "./picture.js";
import { knownCells } from "./places.js";
import { typeCounter } from "./tables/split-tables.js";
import { PALETTES, type Palette } from "./theme.js";
import { cellTitle, formatAmount, formatShort, sortedByName } from "./words.js";

const [NAME, BAR, WIDTH, ROW] = [190, 120, 470, 20];
const MOST_BARS = 80;

/** The pieces of the picture of loads. */
export interface LoadPanels {
  /** One for each cell, on one scale. */
  readonly panels: readonly (Picture & { readonly label: string })[];
  /** The legend, and what is left out. */
  readonly foot: Picture;
}

function track(x: number, y: number, width: number, { muted }: Palette): Markup {
  return markup`<rect x="${x}" y="${y - 5.5}" width="${width}" height="11" fill="none" stroke="${muted}" stroke-width="0.8"/>`;
}

function bar(x: number, y: number, width: number, colour: string): Markup {
  return markup`<rect x="${x}" y="${y - 5.5}" width="${width}" height="11" fill="${colour}"/>`;
}

/** Draws the load per machine of each type in each cell, inside an outline of its capacity. */
export function drawLoads(given: Plant, result: Result, palette: Palette): LoadPanels {
  const loads = loadsOf(given, result);
  const places = rollup(
    loads,
    ({ length }) => length,
    ({ type }) => type,
  );
  // Where a type stands in one place, a capacity made from its load would only repeat the headroom.
  const all = loads
    .filter(({ load }) => load > 0)
    .map((it) =>
      it.stated || it.use === 1 || places.get(it.type) !== 1
        ? it
        : { ...it, capacity: null, use: null },
    );
  const each = (amount: number | null, { machines }: CellLoad): number =>
    (amount ?? 0) / machines.length;
  const rank = (load: CellLoad): number => (load.stated ? (load.use ?? 0) : 0);
  const shown = all
    .sort((one, other) => rank(other) - rank(one) || each(other.load, other) - each(one.load, one))
    .slice(0, MOST_BARS);
  const longest = max(shown, (it) => each(Math.max(it.load, it.capacity ?? 0), it)) ?? 1;
  const byType = typeCounter({ plant: plantOf(given, result), result });
  const amount = (value: number): string =>
    value < 1e5 && value >= 0.01 ? formatAmount(value) : formatShort(value);

  const drawRow = (it: CellLoad, y: number): Markup => {
    const style = { size: 12, fill: palette.ink, bold: it.bottleneck };
    const length = (value: number | null): number => (BAR * each(value, it)) / longest;
    const figure = amount(it.load) + (it.capacity === null ? "" : ` of ${amount(it.capacity)}`);
    return markup`<g><title>${it.machines.join(", ")}</title>${[
      text(0, y, shorten(byType(it.machines)[0], NAME - 8, style), style),
      bar(NAME, y, Math.max(1, length(it.load)), it.bottleneck ? palette.crossing : palette.inside),
      it.capacity !== null && track(NAME, y, length(it.capacity), palette),
      text(WIDTH - 46, y, figure, { size: 11, fill: palette.muted, anchor: "end" }),
      it.use !== null &&
        text(WIDTH, y, shorten(formatShare(it.use), 44, style), { ...style, anchor: "end" }),
    ]}</g>`;
  };

  const known = knownCells(result);
  const boxed = sortedByName(result.cells)
    .filter(({ name, idle }) => !idle || known.has(name))
    .sort((one, other) => Number(one.idle ?? 0) - Number(other.idle ?? 0));
  const order = new Map<string | null, number>(boxed.map(({ name }, at) => [name, at]));
  const titles = [...boxed.map(({ name }) => cellTitle(name)), "Stand alone", "Shared"];
  const panels = groups(
    shown,
    ({ cell }) => order.get(cell) ?? boxed.length + Number(cell === null),
  )
    .sort(([one], [other]) => one - other)
    .map(([place, rows]) => {
      const title = { size: 13, bold: true, fill: palette.ink };
      const body = [
        text(0, 8, shorten(titles[place], NAME + BAR, title), title),
        text(WIDTH - 46, 9, rows[0].unit, { size: 11, fill: palette.muted, anchor: "end" }),
        markup`<path d="M0 19H${WIDTH}" stroke="${palette.rule}"/>`,
        rows.map((load, row) => drawRow(load, 32 + ROW * row)),
      ];
      return {
        width: WIDTH,
        height: 22 + ROW * rows.length,
        body,
        label: `Loads: ${titles[place]}`,
      };
    });

  const keys: Key[] = [
    [bar(0, 8, 26, palette.inside), "Load per machine"],
    [bar(0, 8, 26, palette.crossing), "Bottleneck"],
  ];
  if (shown.some(({ capacity }) => capacity !== null))
    keys.push([track(1, 8, 25, palette), "Capacity per machine"]);
  const omitted =
    all.length > shown.length
      ? `These are the ${shown.length} busiest of ${formatNumber(all.length)} loads. The workbook has them all.`
      : "";
  const foot = join("down", 8, [
    legend(keys, WIDTH, palette),
    paragraph(omitted, WIDTH, { size: 11, fill: palette.muted }),
  ]);
  return { panels, foot };
}

/** The loads of a result under `split`, as SVG in two columns. */
export function loadBars(
  plant: Plant,
  result: Result,
  { theme = "light" }: Pick<PictureOptions, "theme"> = {},
): string {
  const palette = PALETTES[theme];
  const { panels, foot } = drawLoads(plant, result, palette);
  const half = sum(panels, ({ height }) => height) / 2;
  const columns: Picture[][] = [[], []];
  let filled = 0;
  for (const panel of panels) {
    columns[Number(filled + panel.height / 2 > half)].push(panel);
    filled += panel.height;
  }
  const bars = join(
    "across",
    48,
    columns.map((column) => join("down", 18, column)),
  );
  return svg(join("down", 18, [bars, foot]), "Load against capacity", palette, 2).source;
}
