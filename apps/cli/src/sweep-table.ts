import { formatGap, formatShare } from "@cell/analysis";
import { formatNumber } from "@cell/model";
import type { SweepRow } from "@cell/planner";
import { wrap } from "./columns.js";
import { colours } from "./terminal.js";

const HEADER = ["Max", "Cells", "Intercell moves", "Inside", "Saved"];

function verdict({ result, failure }: SweepRow): string {
  if (!result) return failure?.kind === "impossible" ? "impossible" : "none found";
  if (result.status === "optimal") return "optimal";
  const { bound, moves } = result;
  const gap = bound && formatGap(moves.intercell, bound.intercell);
  return gap ? `within ${gap}` : "not proved";
}

/** Why the largest size without a layout has none. */
function lastFailure(rows: readonly SweepRow[]): string[] {
  const row = rows.findLast(({ failure }) => failure);
  return row ? ["", ...wrap(`At a maximum of ${row.max}: ${row.failure?.message}`)] : [];
}

/** What each cell size buys: "Saved" is the fall in intercell moves from the row above. */
export function sweepTable(rows: readonly SweepRow[]): string[] {
  let previous: number | null = null;
  const figures = rows.map(({ max, result }) => {
    if (!result) return [formatNumber(max), "-", "-", "-", "-"];
    const { intercell, intracell, total } = result.moves;
    const saved = previous === null ? "-" : formatNumber(Math.max(0, previous - intercell));
    previous = intercell;
    const inside = total > 0 ? formatShare(intracell / total) : "-";
    return [
      formatNumber(max),
      formatNumber(result.cells.length),
      formatNumber(intercell),
      inside,
      saved,
    ];
  });
  const widths = HEADER.map((title, column) =>
    Math.max(title.length, ...figures.map((row) => row[column].length)),
  );
  const line = (row: string[], last: string): string =>
    [...row.map((text, column) => text.padStart(widths[column])), last].join("  ");
  return [
    colours().bold(line(HEADER, "Proof")),
    ...figures.map((row, place) => line(row, verdict(rows[place]))),
    ...lastFailure(rows),
  ];
}
