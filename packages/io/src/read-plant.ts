import { countMoves, type Plant } from "@cell/model";
import { listNames, printable } from "@cell/model/internal";
import { checkOptions } from "./check-options.js";
import { applyDemand } from "./demand/apply-demand.js";
import { readFiles } from "./files/read-files.js";
import { type Routings, titleOf } from "./files/routings.js";
import { checkMachines, type Listing } from "./machines/check-machines.js";
import { applyMachinesTable } from "./machines/machines-table.js";
import type { ReadOptions, RoutingsSource, Source } from "./options.js";
import { checkLimit, refuse } from "./origin.js";
import type { Reading } from "./reading.js";
import { settleHours } from "./shapes/hours.js";
import { warnOfSimilarNames } from "./similar-names.js";

/** A plant, how it was read, and what its user should know. */
export interface ReadPlant {
  /** The plant, with the further tables merged in. */
  readonly plant: Plant;
  /** How the files were read. */
  readonly reading: Reading;
  /** What was left out, assumed or merged. Each is a sentence that is safe for a terminal. */
  readonly warnings: string[];
  /** Signs that a file was misread, which belong beside any finding. Each is in `warnings` too. */
  readonly doubts?: readonly string[];
  /** The files hold counts, types or alternatives, which were not read because `split` is off. */
  readonly splittable?: boolean;
  /** Where positions are required: the file and row of each listed machine, for messages about them. */
  readonly machineRows?: ReadonlyMap<string, string>;
}

/** An unordered route has a move for each pair of its machines, which is what must stay in bounds. */
function countPairs({ routes }: Plant): number {
  return routes.reduce(
    (sum, { machines, unordered }) =>
      sum + (unordered ? new Set(machines).size ** 2 : machines.length),
    0,
  );
}

function withoutSequence(routings: Routings): Routings {
  const { plant, warnings } = routings;
  if (plant.routes.length === 0) return routings;
  const routes = plant.routes.map(({ quantities: _, ...route }) => ({ ...route, unordered: true }));
  const warning =
    "The routes were taken as unordered: each part's moves are spread evenly over its pairs of machines, so all figures are estimates.";
  return { ...routings, plant: { ...plant, routes }, warnings: [...warnings, warning] };
}

/** Routes that count once are the least wrong where all do, and far too light beside real demands. */
function remarkOnDemand(
  { uncounted, files }: Routings,
  hasBom: boolean,
  warnings: string[],
  doubts: string[],
): void {
  if (!uncounted.includes(true)) return;
  const sheets = files[0].sheets.length > 1 ? ", which may be this same workbook" : "";
  const rest = `so each ${hasBom ? "finished good" : "route"} counts once. Name one with --column demand=HEADER, or pass --demand FILE${sheets}.`;
  if (!uncounted.includes(false)) {
    warnings.push(`There is no demand column, ${rest}`);
    return;
  }
  const lacking = files.filter(
    ({ shape, columns }) => !columns.demand && !/json|from-to/.test(shape),
  );
  doubts.push(
    `Unlike the other files, ${listNames(lacking.map(titleOf))} had no demand column, ${rest}`,
  );
}

/**
 * Reads a plant from text tables, workbooks or JSON, recognising their shapes and their columns.
 * @param source One file, or several that make one plant. In a list, each may have its own overrides.
 * @throws {@link ReadError} for a file that is wrong or that leaves real doubt, naming the remedy.
 */
export async function readPlant(
  source: Source | readonly RoutingsSource[],
  options: ReadOptions = {},
): Promise<ReadPlant> {
  const sources = "bytes" in source ? [{ name: source.name, bytes: source.bytes }] : source;
  checkOptions(options, sources);
  const { further, main, ...read } = await readFiles(sources, options);
  const routings = options.unordered ? withoutSequence(read.routings) : read.routings;
  const names = routings.plant.machines.map(({ name }) => name);
  const warnings = [...routings.warnings, ...warnOfSimilarNames(names, "machines")];
  const doubts = [...routings.doubts];
  checkLimit(main, "moves", countPairs(routings.plant));

  const { demandTable, bomTable, ...counted } = await applyDemand(routings, further);
  if (!demandTable) remarkOnDemand(routings, bomTable !== undefined, warnings, doubts);
  const machines =
    further.machines && (await applyMachinesTable(further.machines, counted.plant, options));
  const plant = settleHours((machines ?? counted).plant);
  checkLimit(main, "machines", plant.machines.length);
  const listing: Listing = machines?.listing ?? {
    hasSizes: false,
    rowOf: () => "",
    fail: (message) => refuse(main, message),
  };
  checkMachines(plant, routings.times, options, listing);
  const cells = new Set(plant.machines.flatMap(({ pin, cell }) => [pin ?? [], cell ?? []].flat()));
  warnings.push(...warnOfSimilarNames(cells, "cells"));

  const moves = countMoves(plant, []).total;
  if (moves === 0 && plant.machines.length > 1) {
    warnings.push(
      "Nothing moves between machines, so every layout is as good as any other. Check the routes and the demand.",
    );
  }
  const tables = [demandTable, bomTable, machines?.table].flatMap((table) => table ?? []);
  doubts.push(...tables.flatMap((table) => table.doubts));
  const [first, ...otherFiles] = routings.files;
  const reading: Reading = {
    ...first,
    ...(otherFiles.length > 0 && { otherFiles }),
    machinesTable: machines?.table.describe() ?? null,
    demandTable: demandTable?.describe() ?? null,
    ...(bomTable && { bomTable: bomTable.describe() }),
    notes: [...routings.notes, ...tables.flatMap((table) => table.notes)].map(printable),
    counts: {
      machines: plant.machines.length,
      parts: new Set(plant.routes.map(({ part }) => part)).size,
      routes: plant.routes.length,
      moves,
    },
  };
  const splittable = !options.split && (routings.hasAlternatives || machines?.hasLikeMachines);
  return {
    plant,
    reading,
    warnings: [...doubts, ...warnings, ...tables.flatMap((table) => table.warnings)].map(printable),
    ...(doubts.length > 0 && { doubts: doubts.map(printable) }),
    ...(splittable && { splittable }),
    ...(machines && options.positions === "required" && { machineRows: machines.rows() }),
  };
}
