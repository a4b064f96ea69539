import { entryAt, forEachEntry } from "@cell/model";
import { max } from "d3-array";
import { scaleSqrt } from "d3-scale";
import type { Grouping } from "../groups.js";
import type { Content } from "../markup.js";
import { note } from "../page/blocks.js";
import { PALETTES } from "../theme.js";
import { formatAmount, formatShort } from "../words.js";
import { MOST_COLUMNS, machineAxis } from "./columns.js";
import { type Field, grid } from "./grid.js";
import { overview } from "./overview.js";

/** The moves from each machine to each other one, with the cells as blocks on the diagonal. */
export function heatMap(grouping: Grouping): Content {
  const { machines: drawn, flows, groups, groupOf } = grouping;
  const inside = (from: number, to: number): boolean =>
    groupOf[from] === groupOf[to] && groups[groupOf[from]].works;

  if (drawn.length > MOST_COLUMNS) {
    const axis = machineAxis(grouping, "From machines, by cell");
    const { placeOf } = axis;
    return [
      note(
        "The cells lie on the diagonal; all else is intercell. Neighbouring machines may share a square. The darker, the more moves.",
      ),
      overview(
        axis,
        { ...axis, title: "To machines, by cell" },
        ["Mostly inside a cell", "Mostly intercell"],
        (plot) =>
          forEachEntry(flows, (from, to, moves) =>
            plot(placeOf[from], placeOf[to], moves, inside(from, to)),
          ),
      ),
    ];
  }

  // Kept pale enough for dark figures to be read on the darkest field.
  const alpha = scaleSqrt([0, max(flows.weight) ?? 1], [24, 190]);
  const field = (from: number, to: number): Field => {
    const moves = entryAt(flows, from, to);
    if (moves === 0) return { kind: inside(from, to) ? "block" : undefined };
    const colour = PALETTES.light[inside(from, to) ? "inside" : "crossing"];
    return {
      text: formatShort(moves),
      tip: `${drawn[from].name} → ${drawn[to].name}: ${formatAmount(moves)}`,
      style: `background:${colour}${Math.round(alpha(moves)).toString(16)}`,
    };
  };
  const bands = groups.map(({ title, machines }) => ({
    title,
    rows: machines.map((from) => ({
      name: drawn[from].name,
      field: (to: number) => field(from, to),
    })),
  }));
  return [
    note(
      "Moves from the machine of a row to that of a column: the darker, the more. The blue blocks on the diagonal are the cells, and all else is intercell.",
    ),
    grid(grouping, groups, bands, drawn.length > 24 ? 26 : 32),
  ];
}
