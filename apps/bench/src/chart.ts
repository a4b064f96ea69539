import { scaleLinear, scaleLog } from "d3-scale";
import { groupBy, mean } from "./statistics.js";

/** One measurement, as x and y. */
export type Point = readonly [number, number];

/** A line through the mean at each x. */
export interface Series {
  readonly name: string;
  readonly points: readonly Point[];
  /** Someone else's figures, drawn dashed. A series of ours with this name lends its colour. */
  readonly published?: boolean;
  /** Also draw each point. */
  readonly scatter?: boolean;
}

/** One plot of a chart. Its x axis is marked at the measured values. */
export interface Panel {
  readonly title: string;
  readonly xLabel: string;
  readonly logX?: boolean;
  readonly logY?: boolean;
  /** A value that the y axis must reach. */
  readonly yIncludes?: number;
  readonly series: readonly Series[];
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Their yellow is too pale. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000", "#56b4e9", "#e69f00"];
const PANEL = { width: 400, height: 300, left: 58, right: 24, top: 34, bottom: 48 };
const HEADING = 66;
const MOST_COLUMNS = 3;

function escaped(words: string): string {
  return words.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function text(x: number, y: number, words: string, attributes = ""): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${escaped(words)}</text>`;
}

function line(points: readonly Point[], colour: string, dashed = false, width = 2): string {
  const path = points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  const dashes = dashed ? ' stroke-dasharray="5 4"' : "";
  return `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="${width}"${dashes}/>`;
}

function dot([x, y]: Point, colour: string, opacity: number): string {
  return `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="3" fill="${colour}" opacity="${opacity}"/>`;
}

function means({ points }: Series): Point[] {
  return [...groupBy(points, ([x]) => x)]
    .map(([x, group]): Point => [x, mean(group.map(([, y]) => y))])
    .sort(([one], [other]) => one - other);
}

function drawPanel(panel: Panel, colourOf: (series: Series) => string): string {
  const { width, height, left, right, top, bottom } = PANEL;
  const shown = panel.series.flatMap((series) => (series.scatter ? series.points : means(series)));
  const xs = [...new Set(shown.map(([x]) => x))];
  const ys = [
    ...shown.map(([, y]) => y),
    ...(panel.yIncludes === undefined ? [] : [panel.yIncludes]),
  ];
  const [low, high] = [Math.min(...ys), Math.max(...ys)];
  const x = (panel.logX ? scaleLog() : scaleLinear())
    .domain([Math.min(...xs), Math.max(...xs)])
    .range([left + 14, width - right - 14]);
  const y = (panel.logY ? scaleLog() : scaleLinear())
    .domain([low, high > low ? high : low + 1])
    .range([height - bottom, top]);
  y.nice(5);
  const yTicks = panel.logY
    ? y.ticks().filter((tick) => /^1e/.test(tick.toExponential()))
    : y.ticks(5);
  const format = panel.logY ? String : y.tickFormat(5);
  const place = ([across, up]: Point): Point => [x(across), y(up)];

  return [
    text(16, 18, panel.title, 'font-weight="bold"'),
    ...yTicks.flatMap((tick) => [
      line(
        [
          [left, y(tick)],
          [width - right, y(tick)],
        ],
        "#ddd",
        false,
        1,
      ),
      text(left - 6, y(tick) + 4, format(tick), 'text-anchor="end"'),
    ]),
    ...xs.map((at) =>
      text(x(at), height - bottom + 18, String(Number(at.toPrecision(3))), 'text-anchor="middle"'),
    ),
    text((left + width - right) / 2, height - bottom + 36, panel.xLabel, 'text-anchor="middle"'),
    ...panel.series.flatMap((series) => {
      const [colour, course] = [colourOf(series), means(series).map(place)];
      return [
        ...(series.scatter ? series.points.map((point) => dot(place(point), colour, 0.25)) : []),
        line(course, colour, series.published),
        ...(series.published && course.length > 1 ? [] : course).map((point) =>
          dot(point, colour, series.published ? 0.5 : 1),
        ),
      ];
    }),
  ].join("\n");
}

/** Panels side by side under one title and legend, as SVG. `dashed` says what the dashes mean. */
export function chart(title: string, dashed: string, panels: readonly Panel[]): string {
  const all = panels.flatMap((panel) => panel.series);
  const names = [...new Set(all.filter((it) => !it.published).map((it) => it.name))];
  const colourOf = ({ name }: Pick<Series, "name">): string =>
    names.includes(name) ? COLOURS[names.indexOf(name) % COLOURS.length] : "#555";
  let offset = 16;
  const legend = [...names, ...(all.some((it) => it.published) ? [dashed] : [])].map((name) => {
    const from = offset;
    offset += 52 + 7 * name.length;
    return (
      line(
        [
          [from, 48],
          [from + 23, 48],
        ],
        colourOf({ name }),
        name === dashed,
      ) + text(from + 29, 52, name)
    );
  });

  const columns = Math.min(MOST_COLUMNS, panels.length);
  const width = Math.max(columns * PANEL.width, offset, 32 + 9 * title.length);
  const height = HEADING + Math.ceil(panels.length / columns) * PANEL.height;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${escaped(title)}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(16, 26, title, 'font-size="15" font-weight="bold"'),
    ...legend,
    ...panels.map((panel, at) => {
      const corner = [
        (at % columns) * PANEL.width,
        HEADING + Math.floor(at / columns) * PANEL.height,
      ];
      return `<g transform="translate(${corner})">\n${drawPanel(panel, colourOf)}\n</g>`;
    }),
    "</svg>\n",
  ].join("\n");
}
