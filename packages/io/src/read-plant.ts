import { countMoves, createPlant, type Plant, type PlantInput } from "@cell/model";
import Papa from "papaparse";
import type { FileKind, ReadOptions, Source } from "./options.js";
import { ReadError } from "./read-error.js";
import type { Reading } from "./reading.js";

/** A plant, how it was read, and what its user should know. */
export interface ReadPlant {
  readonly plant: Plant;
  readonly reading: Reading;
  readonly warnings: string[];
}

function parse({ bytes }: Source): Papa.ParseResult<Record<string, string>> {
  return Papa.parse(new TextDecoder().decode(bytes), {
    header: true,
    delimiter: ",",
    skipEmptyLines: "greedy",
    transformHeader: (header: string) => header.trim().toLowerCase(),
  });
}

/** Reads a plant from a routes table or a from-to list. */
export async function readPlant(source: Source, options: ReadOptions = {}): Promise<ReadPlant> {
  const { data, meta } = parse(source);
  const headers = meta.fields ?? [];
  const file: FileKind = "plant";
  const place = { name: source.name, sheet: null, sheets: [], headers };
  const shape = headers.includes("route") ? "routes" : "from-to-list";
  if (shape !== "routes" && !(headers.includes("from") && headers.includes("to"))) {
    throw new ReadError(`${source.name} has no "route" column.`, { file, ...place });
  }
  const separator = data.some(({ route }) => route?.includes(">")) ? ">" : /\s+/;
  const input: PlantInput =
    shape === "routes"
      ? {
          routes: data.map(({ part, demand, route }) => ({
            part,
            demand: Number(demand ?? 1),
            machines: route
              .trim()
              .split(separator)
              .map((name) => name.trim()),
          })),
        }
      : { flows: data.map(({ from, to, flow }) => ({ from, to, flow: Number(flow) })) };
  const machines = (options.machines ? parse(options.machines).data : []).map((row) => ({
    name: row.machine,
    size: Number(row.size || 1),
    shared: row.shared === "yes",
    pin: row.pin,
    cell: row.cell,
  }));
  const plant = createPlant({ ...input, machines });
  const reading: Reading = {
    ...place,
    container: "text",
    encoding: "utf-8",
    separator: ",",
    headerRow: 1,
    columns: Object.fromEntries(headers.map((header) => [header, header])),
    preview: data.slice(0, 5).map((row) => Object.values(row)),
    rowsUsed: data.length,
    skipped: [],
    shape,
    machinesTable: null,
    demandTable: null,
    notes: [],
    counts: {
      machines: plant.machines.length,
      parts: new Set(plant.routes.map(({ part }) => part)).size,
      routes: plant.routes.length,
      moves: countMoves(plant, []).total,
    },
  };
  return { plant, reading, warnings: [] };
}
