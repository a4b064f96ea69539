import { countMoves, type Plant, printable } from "@cell/model";
import { openFile } from "./bytes/open-file.js";
import { checkOptions } from "./check-options.js";
import { applyDemandTable } from "./demand-table.js";
import { checkMachines, type Listing } from "./machines/check-machines.js";
import { applyMachinesTable } from "./machines/machines-table.js";
import type { FileKind, ReadOptions, Source, TableOptions } from "./options.js";
import { checkLimit, type Origin, quote, refuse } from "./origin.js";
import type { FileReading, Reading } from "./reading.js";
import { settleHours } from "./shapes/hours.js";
import { readShape, type TablePlant } from "./shapes/read-shape.js";
import { warnOfSimilarNames } from "./similar-names.js";

/** A plant, how it was read, and what its user should know. */
export interface ReadPlant {
  /** The plant, with the machines and demand tables merged in. */
  readonly plant: Plant;
  /** How the files were read. */
  readonly reading: Reading;
  /** What was left out, assumed or merged. Each is a sentence that is safe for a terminal. */
  readonly warnings: string[];
  /** Signs that a file was misread, which belong beside any finding. Each is in `warnings` too. */
  readonly doubts?: readonly string[];
  /** The files hold counts, types or alternatives, which were not read because `split` is off. */
  readonly splittable?: boolean;
}

/** What the main file gives, before the further tables. */
interface MainFile extends Pick<TablePlant, "doubts" | "hasAlternatives" | "times"> {
  readonly plant: Plant;
  readonly file: FileReading;
  readonly shape: Reading["shape"];
  readonly hasDemand: boolean;
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

async function readMain(origin: Origin, options: ReadOptions): Promise<MainFile> {
  const content = openFile(origin);
  if (content.container !== "json") {
    const { table, ...read } = await readShape(origin, content, options);
    return { ...read, file: table.describe(), warnings: table.warnings, notes: table.notes };
  }
  const { parsePlant } = await import("./json/parse-plant.js");
  const { plant, warnings } = parsePlant(origin, content.text);
  const file: FileReading = {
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
  };
  return {
    plant,
    file,
    shape: "json",
    hasDemand: true,
    doubts: [],
    hasAlternatives: false,
    times: plant.routes.some(({ hours }) => hours) ? "hours" : "none",
    warnings: [...content.warnings, ...warnings],
    notes: [],
  };
}

/** An unordered route has a move for each pair of its machines, which is what must stay in bounds. */
function countPairs({ routes }: Plant): number {
  return routes.reduce(
    (sum, { machines, unordered }) =>
      sum + (unordered ? new Set(machines).size ** 2 : machines.length),
    0,
  );
}

/**
 * Reads a plant from a text table, a workbook or JSON, recognising its shape and its columns.
 * @throws {@link ReadError} for a file that is wrong or that leaves real doubt, naming the remedy.
 */
export async function readPlant(source: Source, options: ReadOptions = {}): Promise<ReadPlant> {
  checkOptions(options);
  const further = (kind: FileKind, file: Source & TableOptions): Origin => ({
    name: file.name,
    bytes: file.bytes,
    kind,
    options: file,
    hints: options,
  });
  const origin: Origin = {
    name: source.name,
    bytes: source.bytes,
    kind: "plant",
    options,
    hints: {},
  };
  const main = await readMain(origin, options);
  const warnings = [
    ...main.warnings,
    ...warnOfSimilarNames(
      main.plant.machines.map(({ name }) => name),
      "machines",
    ),
  ];
  let { plant } = main;

  const demand =
    options.demand &&
    (await applyDemandTable(further("demand", options.demand), plant, main.hasDemand));
  plant = demand?.plant ?? plant;
  if (!demand && !main.hasDemand && plant.routes.length > 0) {
    const sheets = main.file.sheets.length > 1 ? ", which may be this same workbook" : "";
    warnings.push(
      `There is no demand column, so each route counts once. Name one with --column demand=HEADER, or pass --demand FILE${sheets}.`,
    );
  }
  const machines =
    options.machines &&
    (await applyMachinesTable(further("machines", options.machines), plant, options));
  plant = machines?.plant ?? plant;
  const listing: Listing = machines?.listing ?? {
    rowOf: () => "",
    fail: (message) => refuse(origin, message),
  };
  checkMachines(plant, options, listing);
  const stated = plant.machines.find(({ capacity }) => capacity !== undefined);
  if (stated && main.times !== "hours") {
    const cause =
      main.times === "none"
        ? `${origin.name} has no times to set against it. Name their column with --column hours=HEADER or --column run=HEADER, or leave the capacities out with --column capacity=.`
        : `the unit of ${quote(main.times.unknownUnit)} in ${origin.name} is not known. Pass --time-unit seconds, minutes or hours.`;
    listing.fail(
      `${quote(stated.name)} has a capacity in hours, but ${cause}`,
      stated.name,
      "capacity",
    );
  }
  const hasSizes = machines?.table.roles.size || plant.machines.some(({ size }) => size !== 1);
  if (options.positions === "required" && !hasSizes) {
    listing.fail(
      'a floor plan needs the area of each machine. Add the column "size" to a machines table (--machines FILE), or "width" and "depth".',
    );
  }
  plant = settleHours(plant);
  const cells = new Set(plant.machines.flatMap(({ pin, cell }) => [pin ?? [], cell ?? []].flat()));
  warnings.push(...warnOfSimilarNames(cells, "cells"));
  if (options.unordered && plant.routes.length > 0) {
    plant = {
      ...plant,
      routes: plant.routes.map(({ quantities: _, ...route }) => ({ ...route, unordered: true })),
    };
    warnings.push(
      "The routes were taken as unordered: each part's moves are spread evenly over its pairs of machines, so all figures are estimates.",
    );
  }
  checkLimit(origin, "machines", plant.machines.length);
  checkLimit(origin, "moves", countPairs(plant));

  const moves = countMoves(plant, []).total;
  if (moves === 0 && plant.machines.length > 1) {
    warnings.push(
      "Nothing moves between machines, so every layout is as good as any other. Check the routes and the demand.",
    );
  }
  const tables = [demand?.table, machines?.table];
  const reading: Reading = {
    ...main.file,
    shape: main.shape,
    machinesTable: machines?.table.describe() ?? null,
    demandTable: demand?.table.describe() ?? null,
    notes: [...main.notes, ...tables.flatMap((table) => table?.notes ?? [])].map(printable),
    counts: {
      machines: plant.machines.length,
      parts: new Set(plant.routes.map(({ part }) => part)).size,
      routes: plant.routes.length,
      moves,
    },
  };
  return {
    plant,
    reading,
    warnings: [
      ...main.doubts,
      ...warnings,
      ...tables.flatMap((table) => table?.warnings ?? []),
    ].map(printable),
    ...(main.doubts.length > 0 && { doubts: main.doubts.map(printable) }),
    ...(!options.split &&
      (main.hasAlternatives || machines?.hasLikeMachines) && { splittable: true }),
  };
}
