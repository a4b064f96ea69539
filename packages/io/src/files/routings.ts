import type { Plant } from "@cell/model";
import { openFile } from "../bytes/open-file.js";
import type { ReadOptions } from "../options.js";
import type { Origin } from "../origin.js";
import type { RoutingsReading } from "../reading.js";
import { readShape, type TablePlant } from "../shapes/read-shape.js";

/** What the files of routings give, before the further tables. */
export interface Routings
  extends Pick<TablePlant, "plant" | "doubts" | "hasAlternatives" | "times"> {
  readonly files: readonly RoutingsReading[];
  /** For each route, whether it was given a demand of 1 for want of any. */
  readonly uncounted: readonly boolean[];
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

/** A file's name, with its sheet where that tells it from another. */
export function titleOf({ name, sheet, sheets }: RoutingsReading): string {
  return sheets.length > 1 ? `${name} (sheet "${sheet}")` : name;
}

const each = ({ routes }: Plant, value: boolean): boolean[] => routes.map(() => value);

/** Reads one table of routings, or a saved plant. */
export async function readRoutings(origin: Origin, options: ReadOptions): Promise<Routings> {
  const content = openFile(origin);
  if (content.container !== "json") {
    const { table, shape, hasDemand, ...read } = await readShape(origin, content, options);
    const { warnings, notes } = table;
    const files = [{ ...table.describe(), shape }];
    return { ...read, files, uncounted: each(read.plant, !hasDemand), warnings, notes };
  }
  const { parsePlant } = await import("../json/parse-plant.js");
  const { plant, warnings, hasAlternatives } = parsePlant(origin, content.text, options);
  const file: RoutingsReading = {
    name: origin.name,
    container: "json",
    encoding: content.encoding,
    separator: null,
    sheet: null,
    sheets: [],
    headerRow: null,
    headers: [],
    columns: {},
    preview: [],
    rowsUsed: plant.routes.length + plant.flows.length,
    skipped: [],
    shape: "json",
  };
  return {
    plant,
    files: [file],
    uncounted: each(plant, false),
    doubts: [],
    hasAlternatives,
    times: plant.routes.some(({ hours }) => hours) ? "hours" : "none",
    warnings: [...content.warnings, ...warnings],
    notes: [],
  };
}
