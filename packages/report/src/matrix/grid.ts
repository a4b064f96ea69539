import { max } from "d3-array";
import { shorten, textWidth } from "../fit-text.js";
import type { Group, Grouping } from "../groups.js";
import { type Content, type Markup, markup } from "../markup.js";

const LABEL = { size: 11 };
const LONGEST_LABEL = 170;
/** The width of an A4 or Letter page inside its margins. */
const PAPER_WIDTH = 680;

/** One field of a grid. */
export interface Field {
  readonly text?: string;
  readonly tip?: string;
  readonly kind?: "block" | "home" | "away";
  readonly style?: string;
}

/** The rows of one cell. */
export interface Band {
  readonly title: string;
  readonly rows: readonly { readonly name: string; field(machine: number): Field }[];
}

/** A table with a column for each machine of `groups`, and lines between the cells. */
export function grid(
  { machines: drawn }: Grouping,
  groups: readonly Group[],
  bands: readonly Band[],
  side: number,
): Markup {
  const label = (name: string, width: number, bold: boolean = false): Content => {
    const short = shorten(name, width, { ...LABEL, bold });
    return short === name ? name : markup`<abbr title="${name}">${short}</abbr>`;
  };
  const columns = groups.flatMap(({ machines }) =>
    machines.map((machine, at) => ({ machine, first: at === 0 })),
  );
  const titles = groups.map(({ cell, title, machines }) => {
    const room = machines.length * side - 4;
    const fitting = [title, cell ?? title].find(
      (name) => textWidth(name, { ...LABEL, bold: true }) <= room,
    );
    // A title with hardly any room stands upright, like the machines' names.
    const shown =
      fitting ??
      (room > 60 ? label(title, room, true) : markup`<span>${label(title, 60, true)}</span>`);
    return markup`<th class="group first" scope="colgroup" colspan="${machines.length}">${shown}</th>`;
  });
  const names = columns.map(({ machine, first }) => {
    return markup`<th scope="col"${first && markup` class="first"`}><span>${label(drawn[machine].name, LONGEST_LABEL)}</span></th>`;
  });

  const bodies = bands.map(({ title, rows }) => {
    const lines = rows.map(({ name, field }, at) => {
      const fields = columns.map(({ machine, first }) => {
        const { text, tip, kind, style } = field(machine);
        const classes = [first && "first", kind].filter(Boolean).join(" ");
        return markup`<td${classes && markup` class="${classes}"`}${style && markup` style="${style}"`}${tip && markup` title="${tip}"`}>${text}</td>`;
      });
      const band =
        at === 0 &&
        markup`<th class="group" scope="rowgroup" rowspan="${rows.length}">${label(title, 90, true)}</th>`;
      return markup`<tr>${band}<th scope="row">${label(name, LONGEST_LABEL)}</th>${fields}</tr>\n`;
    });
    return markup`<tbody>${lines}</tbody>`;
  });

  const widest = (texts: string[], most: number): number =>
    Math.min(most, max(texts, (text) => textWidth(text, { ...LABEL, bold: true })) ?? 0) + 12;
  const margin =
    widest(
      bands.map(({ title }) => title),
      90,
    ) +
    widest(
      bands.flatMap(({ rows }) => rows.map(({ name }) => name)),
      LONGEST_LABEL,
    );
  const zoom = Math.min(0.8, PAPER_WIDTH / (margin + columns.length * (side + 1)));
  const rows = bands.reduce((count, band) => count + band.rows.length, 0);
  return markup`<div class="scroll${rows * zoom < 36 && " whole"}"><table class="grid" style="--side:${side}px;--zoom:${zoom}"><thead><tr><th colspan="2" rowspan="2"></th>${titles}</tr><tr>${names}</tr></thead>${bodies}</table></div>`;
}
