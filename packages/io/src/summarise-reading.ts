import { plural, printable } from "@cell/model";
import type { Reading } from "./reading.js";

/** Each shape, as it is called in a sentence. */
export const SHAPE_NAMES: Readonly<Record<Reading["shape"], string>> = {
  routes: "a routes table",
  "route-columns": "route columns",
  operations: "one row per operation",
  log: "an event log",
  matrix: "a part-machine matrix",
  "from-to-list": "a from-to list",
  "from-to-chart": "a from-to chart",
  json: "a JSON plant",
};

/** The essentials of a reading in one line, safe for a terminal. */
export function summariseReading(reading: Reading): string {
  const { name, sheet, encoding, shape, columns, counts, skipped } = reading;
  const choices = [
    ...(sheet === null ? [] : [`sheet "${sheet}"`]),
    ...(encoding === null || encoding === "utf-8" ? [] : [encoding]),
    ...Object.entries(columns)
      .filter(([role, header]) => role !== header.toLowerCase())
      .map(([role, header]) => `${role}: "${header}"`),
  ];
  const left = skipped.reduce((sum, { count }) => sum + count, 0);
  const figures = [
    plural(counts.machines, "machine"),
    ...(counts.parts > 0 ? [plural(counts.parts, "part")] : []),
    ...(counts.routes > counts.parts ? [plural(counts.routes, "route")] : []),
    plural(counts.moves, "move"),
  ];
  const how = choices.length > 0 ? ` (${choices.join(", ")})` : "";
  const skips = left > 0 ? `; ${plural(left, "row")} skipped` : "";
  return printable(`Read ${name} as ${SHAPE_NAMES[shape]}${how}: ${figures.join(", ")}${skips}.`);
}
