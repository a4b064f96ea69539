import { type SweepPoint, sweepColumns, sweptLimit } from "@cell/analysis/internal";
import { type Table, tableOf } from "../tables/table.js";

/**
 * A row for each value of the limit. In a file, a sweep over sizes has the header that it was
 * released with, since programs find the column by it.
 */
export function sweepTable(rows: readonly SweepPoint[], place: "page" | "file"): Table {
  const { key, title } = sweptLimit(rows);
  const released = place === "file" && key === "max";
  const columns = sweepColumns(rows).map(({ header, value }) => ({
    header: released && header === "Lower bound" ? "Proved floor" : header,
    value,
    bar: header === "Intercell moves" ? ("crossing" as const) : undefined,
  }));
  return tableOf(title, rows, columns);
}
