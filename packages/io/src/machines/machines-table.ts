import { type Plant, withMachines } from "@cell/model";
import { printable } from "@cell/model/internal";
import { openFile } from "../bytes/open-file.js";
import type { ReadOptions } from "../options.js";
import type { Origin } from "../origin.js";
import { withSynonyms } from "../own-headers.js";
import { warnOfSimilarNames } from "../similar-names.js";
import { checkWidths } from "../table/check-widths.js";
import { candidatesFor } from "../table/choose-columns.js";
import { openTable } from "../table/open-table.js";
import type { Table } from "../table/table.js";
import { keyOf } from "../values/names.js";
import type { Listing } from "./check-machines.js";
import { chooseMachineColumn, holdsLikeMachines } from "./machine-columns.js";
import { readExtras } from "./machine-extras.js";
import { type Entry, FACTS, readEntries } from "./machine-facts.js";
import { type Request, requestsOf, synonymsOf } from "./machine-headers.js";
import { countedName, replaceTypes } from "./machine-types.js";
import {
  warnOfNoColumns,
  warnOfPins,
  warnOfRepeats,
  warnOfTotals,
  warnOfUnvisited,
} from "./machine-warnings.js";

function suitability(table: Table, requests: readonly Request[]): number {
  if (candidatesFor(table, "machine").length === 0) return 0;
  const needed = requests.flatMap(({ roles, required }) => (required ? roles : []));
  const facts = [...FACTS, ...needed].filter((fact) =>
    candidatesFor(table, fact).some(({ loose }) => !loose),
  ).length;
  return candidatesFor(table, "step").some(({ loose }) => !loose) ? 0.5 : 1 + facts;
}

function listingOf(table: Table, entries: ReadonlyMap<string, Entry>): Listing {
  return {
    hasSizes: table.roles.size !== undefined,
    rowOf: (name) => {
      const entry = entries.get(name);
      return entry ? ` (${table.listRows(entry.listed)})` : "";
    },
    fail: (message, name = "", role) => {
      const entry = entries.get(name);
      const row = (role && entry?.rows[role]) ?? entry?.listed[0];
      return table.fail(message, row, role && table.roles[role]);
    },
  };
}

/** A plant with its machines table. */
export interface WithMachines {
  readonly plant: Plant;
  readonly table: Table;
  readonly listing: Listing;
  /** The file and row of each listed machine. */
  rows(): Map<string, string>;
  /** Without `split`: the table has counts or types. */
  readonly hasLikeMachines: boolean;
}

/** Gives a plant what a machines table says, as far as the options ask for it. */
export async function applyMachinesTable(
  origin: Origin,
  plant: Plant,
  options: ReadOptions,
): Promise<WithMachines> {
  const { split = false, positions } = options;
  const requests = requestsOf(options);
  const exact = new Set(plant.machines.map(({ name }) => name));
  const byKey = new Map([...exact].map((name) => [keyOf(name), name]));
  const isKnown = (text: string): boolean =>
    byKey.has(keyOf(text)) || (split && byKey.has(keyOf(countedName(text) ?? "")));
  const matchHeader = withSynonyms(synonymsOf(requests));
  const table = await openTable({ ...origin, matchHeader }, openFile(origin), {
    suitability: (one) => suitability(one, requests),
    isName: isKnown,
  });
  const field = chooseMachineColumn(table, isKnown, split);
  checkWidths(table);
  const blank = table.drop((row) => field.codes[row] === 0 && "no machine");
  if (blank.length > 0)
    table.warnings.push(`${origin.name} names no machine in ${table.listRows(blank)}, left out.`);

  const spell = (name: string): string => {
    if (exact.has(name)) return name;
    if (!byKey.has(keyOf(name))) byKey.set(keyOf(name), name);
    return byKey.get(keyOf(name)) ?? name;
  };
  const entries = readEntries(table, field, spell);
  const listed = [...entries.values()];
  const fields = [
    ...FACTS.filter((fact) => table.roles[fact]),
    ...readExtras(table, listed, requests, spell),
  ];
  const hasLikeMachines = !split && holdsLikeMachines(table);
  if (fields.length === 0 && !hasLikeMachines) warnOfNoColumns(table);
  warnOfPins(table);
  warnOfTotals(table);
  if (split) warnOfRepeats(table, listed);
  const types = new Set(listed.flatMap(({ facts }) => facts.type ?? []));
  table.doubts.push(...warnOfSimilarNames(types, "types"));
  const typed = split ? replaceTypes(plant, entries) : plant;
  warnOfUnvisited(table, typed, entries);
  // A blank in a column that is there resets what a JSON plant had.
  const blanks = Object.fromEntries(fields.map((name) => [name, undefined]));
  const changes = listed.map(({ name, facts }) => {
    const { width, depth } = facts;
    const hasArea = positions === "required" && width !== undefined && depth !== undefined;
    return { name, ...blanks, ...(hasArea && { size: width * depth }), ...facts };
  });
  const listing = listingOf(table, entries);
  const rows = (): Map<string, string> =>
    new Map(
      listed.map((one) => [one.name, printable(`${origin.name}, ${table.listRows(one.listed)}`)]),
    );
  return { plant: withMachines(typed, changes), table, listing, rows, hasLikeMachines };
}
