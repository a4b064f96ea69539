import {
  diminishingReturns,
  intercellOf as moves,
  type SweepPoint,
  solvedRows,
  sweepFinding,
  sweptLimit,
  sweptValue,
} from "@cell/analysis/internal";
import { formatNumber } from "@cell/model/internal";
import { extent, max } from "d3-array";
import { scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import { textWidth } from "../fit-text.js";
import { type Key, legend } from "../legend.js";
import { type Markup, markup } from "../markup.js";
import { headed, join, type Picture, type PictureOptions, svg, text } from "../picture.js";
import { PALETTES, type Palette } from "../theme.js";
import { formatAmount, formatShort } from "../words.js";

const [WIDTH, HEIGHT] = [820, 380];
const [LEFT, TOP, BOTTOM] = [52, 40, HEIGHT - 46];

/** The intercell moves at each value of the swept limit, with the point of diminishing returns, as SVG. */
export function sweepCurve(rows: readonly SweepPoint[], options: PictureOptions = {}): string {
  return drawSweep(rows, options).source;
}

/** The curve, as markup for a page. */
export function drawSweep(rows: readonly SweepPoint[], options: PictureOptions): Markup {
  const { theme = "light", heading = true } = options;
  const palette = PALETTES[theme];
  const finding = sweepFinding(rows);
  const sorted = rows.toSorted((one, other) => sweptValue(one) - sweptValue(other));
  const chart = join("down", 12, [
    plot(sorted, palette),
    legend(keys(rows, palette), WIDTH, palette),
  ]);
  return svg(
    heading ? headed(chart, finding, palette) : chart,
    finding.headline,
    palette,
    heading ? 28 : 2,
  );
}

function dot(x: number, y: number, proved: boolean, { inside, paper }: Palette): Markup {
  return markup`<circle cx="${x}" cy="${y}" r="4.5" fill="${proved ? inside : paper}" stroke="${inside}" stroke-width="2"/>`;
}

function cross(x: number, y: number, { muted }: Palette): Markup {
  return markup`<path d="M${x - 4} ${y - 4}l8 8m0-8l-8 8" stroke="${muted}" stroke-width="2"/>`;
}

function whisker(x: number, top: number, bottom: number, { inside }: Palette): Markup {
  return markup`<path d="M${x} ${top}V${bottom}m-5 0h10" fill="none" stroke="${inside}" stroke-width="1.5" opacity="0.6"/>`;
}

function ring(x: number, y: number, { crossing }: Palette, radius: number = 10): Markup {
  return markup`<circle cx="${x}" cy="${y}" r="${radius}" fill="${crossing}" fill-opacity="0.18" stroke="${crossing}" stroke-width="2"/>`;
}

function dashes(left: number, right: number, y: number, { crossing }: Palette): Markup {
  return markup`<path d="M${left} ${y}H${right}" stroke="${crossing}" stroke-width="2" stroke-dasharray="6 4"/>`;
}

/** Says, for labels that come from left to right, whether each clears the last one that did. */
function spacer(): (left: number, width: number) => boolean {
  let free = -Infinity;
  return (left, width) => {
    if (left < free) return false;
    free = left + width + 8;
    return true;
  };
}

function plot(rows: readonly SweepPoint[], palette: Palette): Picture {
  const solved = solvedRows(rows);
  const { key, axis } = sweptLimit(rows);
  const point = diminishingReturns(rows);
  // Purchases are compared with buying nothing. Today's far higher line would flatten their curve.
  const today = key === "buy" ? undefined : solved[0]?.result.current?.moves.intercell;
  const [least = 0, most = 1] = extent(rows, sweptValue);
  const right = WIDTH - (today === undefined ? 0 : 64);
  const x = scaleLinear([least, most], [LEFT + 30, right - 50]);
  const y = scaleLinear(
    [0, Math.max(max(solved, moves) ?? 0, today ?? 0) || 1],
    [BOTTOM, TOP],
  ).nice(5);
  const small = { size: 12, fill: palette.muted };
  const strong = { size: 12, bold: true, fill: palette.ink };

  const gridLines = y.ticks(5).map((tick) => [
    markup`<path d="M${LEFT} ${y(tick)}H${right}" stroke="${tick === 0 ? palette.muted : palette.rule}"/>`,
    text(LEFT - 8, y(tick), y.domain()[1] < 1e5 ? formatAmount(tick) : formatShort(tick), {
      ...small,
      anchor: "end",
    }),
  ]);
  const [limitFits, valueFits] = [spacer(), spacer()];
  const limits = rows.map((row) => {
    const label = formatNumber(sweptValue(row));
    const width = textWidth(label, small);
    return [
      !row.result && cross(x(sweptValue(row)), BOTTOM - 12, palette),
      limitFits(x(sweptValue(row)) - width / 2, width) &&
        text(x(sweptValue(row)), BOTTOM + 14, label, { ...small, anchor: "middle" }),
    ];
  });
  const path = line<SweepPoint>(
    (row) => x(sweptValue(row)),
    (row) => y(row.result?.moves.intercell ?? 0),
  )
    .defined((row) => row.result !== null)
    .digits(1)(rows);
  const points = solved.map((row) => {
    const { status, bound } = row.result;
    const [left, top] = [x(sweptValue(row)), y(moves(row))];
    const label = moves(row) < 1e6 ? formatAmount(moves(row)) : formatShort(moves(row));
    const width = textWidth(label, strong);
    return [
      status !== "optimal" && bound && whisker(left, top, y(bound.intercell), palette),
      markup`<g><title>${axis} ${formatNumber(sweptValue(row))}: ${formatAmount(moves(row))}</title>${dot(left, top, status === "optimal", palette)}</g>`,
      // Above and to the right, where a falling curve leaves room.
      valueFits(left, width) && [
        markup`<rect x="${left}" y="${top - 26}" width="${width + 4}" height="14" fill="${palette.paper}"/>`,
        text(left + 2, top - 19, label, strong),
      ],
    ];
  });
  const body = [
    text(0, 8, "Intercell moves", strong),
    text((LEFT + right) / 2, HEIGHT - 8, axis, { ...strong, anchor: "middle" }),
    gridLines,
    limits,
    point && ring(x(sweptValue(point)), y(moves(point)), palette),
    today !== undefined && [
      dashes(LEFT, right, y(today), palette),
      text(right + 8, y(today) - 8, "Today", strong),
      text(right + 8, y(today) + 8, today < 1e6 ? formatAmount(today) : formatShort(today), small),
    ],
    path && markup`<path d="${path}" fill="none" stroke="${palette.inside}" stroke-width="2.5"/>`,
    points,
  ];
  return { width: WIDTH, height: HEIGHT, body };
}

function keys(rows: readonly SweepPoint[], palette: Palette): Key[] {
  const open = rows.filter(({ result }) => result && result.status !== "optimal");
  const all: (Key | false)[] = [
    rows.some(({ result }) => result?.status === "optimal") && [
      dot(18, 8, true, palette),
      rows.some(({ result }) => result?.doubts?.length) ? "Optimal as read" : "Proved optimal",
    ],
    diminishingReturns(rows) !== null && [ring(18, 8, palette, 7), "Returns diminish from here"],
    open.length > 0 && [dot(18, 8, false, palette), "Best found"],
    open.some(({ result }) => result?.bound) && [whisker(18, 1, 14, palette), "Lower bound"],
    rows.some(({ result }) => !result) && [cross(18, 8, palette), "No layout"],
  ];
  return all.filter((key) => key !== false);
}
