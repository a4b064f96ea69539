import { listNames, plural, printable } from "@cell/model/internal";
import type { Reading, RoutingsReading } from "./reading.js";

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

function describeFile({ name, sheet, encoding, shape, columns }: RoutingsReading): string {
  const choices = [
    ...(sheet === null ? [] : [`sheet "${sheet}"`]),
    ...(encoding === null || encoding === "utf-8" ? [] : [encoding]),
    ...Object.entries(columns)
      .filter(([role, header]) => role !== header.toLowerCase())
      .map(([role, header]) => `${role}: "${header}"`),
  ];
  return `${name} as ${SHAPE_NAMES[shape]}${choices.length > 0 ? ` (${choices.join(", ")})` : ""}`;
}

/** The essentials of a reading in one line, safe for a terminal. */
export function summariseReading(reading: Reading): string {
  const { counts, otherFiles = [] } = reading;
  const files = [reading, ...otherFiles];
  const left = files.flatMap(({ skipped }) => skipped).reduce((sum, { count }) => sum + count, 0);
  const figures = [
    plural(counts.machines, "machine"),
    ...(counts.parts > 0 ? [plural(counts.parts, "part")] : []),
    ...(counts.routes > counts.parts ? [plural(counts.routes, "route")] : []),
    plural(counts.moves, "move"),
  ];
  const skips = left > 0 ? `; ${plural(left, "row")} skipped` : "";
  return printable(`Read ${listNames(files.map(describeFile), 3)}: ${figures.join(", ")}${skips}.`);
}
