import { listNames, type Plant, plural, withMachines } from "@cell/model";
import { textAt } from "./bytes/grid.js";
import { openFile } from "./bytes/open-file.js";
import { type Entry, FACTS, type Fact, readEntries } from "./machine-facts.js";
import { ROLES } from "./options.js";
import { type Origin, quote } from "./origin.js";
import { likelyMeant } from "./similar-names.js";
import { checkWidths } from "./table/check-widths.js";
import {
  candidatesFor,
  chooseColumns,
  listHeaders,
  requireColumn,
} from "./table/choose-columns.js";
import { openTable } from "./table/open-table.js";
import { type Field, firstRows, mostly, sampleOf, type Table } from "./table/table.js";
import { keyOf } from "./values/names.js";

const SUGGESTIONS = 6;

function warnOfColumns(table: Table): void {
  const { roles, rows, origin } = table;
  if (
    table.fields.length > 1 &&
    !table.fields.some(({ matches }) => matches.some(({ role }) => FACTS.includes(role as Fact))) &&
    FACTS.every((fact) => !roles[fact])
  ) {
    table.warnings.push(
      `${origin.name} has no size, cell, pin or shared column: its columns are ${listHeaders(table)}. Name one, as in ${table.flag("size")}.`,
    );
  }
  if (
    roles.pin &&
    sampleOf(roles.pin, rows).some((text) => /^(yes|no|true|false|x|ja|nein|oui)$/i.test(text))
  ) {
    table.warnings.push(
      `The column ${quote(roles.pin.label)} names the cell that a machine must be in, so its yes or no was taken for a cell's name. Write the cell's name there.`,
    );
  }
}

/** A machine that no part visits cannot be told from a total that has its name. */
function warnOfTotals(table: Table): void {
  const totals = table.describe().skipped.find(({ reason }) => reason === "totals");
  if (!totals) return;
  table.warnings.push(
    `Left out of ${table.origin.name} as a total: ${totals.count === 1 ? "row" : "rows"} ${listNames(totals.rows.map(String))}. If that is a machine, give it another name.`,
  );
}

function warnOfUnvisited(table: Table, plant: Plant, entries: ReadonlyMap<string, Entry>): void {
  const known = new Set(plant.machines.map(({ name }) => name));
  const added = [...entries.keys()].filter((name) => !known.has(name));
  const unlisted = [...known].filter((name) => !entries.has(name));
  if (added.length === 0) return;
  const hints = added.slice(0, 2 * SUGGESTIONS).flatMap((name) => {
    const meant = likelyMeant(name, unlisted);
    return meant === undefined ? [] : [` Is ${quote(name)} meant to be ${quote(meant)}?`];
  });
  table.warnings.push(
    `No part visits ${plural(added.length, "machine")} of ${table.origin.name}, placed all the same: ${listNames(added.map(quote), SUGGESTIONS)}.${hints.slice(0, SUGGESTIONS).join("")}`,
  );
}

function suitability(table: Table): number {
  if (candidatesFor(table, "machine").length === 0) return 0;
  const facts = FACTS.filter((fact) =>
    candidatesFor(table, fact).some(({ loose }) => !loose),
  ).length;
  return candidatesFor(table, "step").some(({ loose }) => !loose) ? 0.5 : 1 + facts;
}

/** Gives the columns their roles. One that holds the plant's own machines needs no known header. */
function chooseMachineColumn(table: Table, isKnown: (text: string) => boolean): Field {
  const { roles, fields, rows } = table;
  const holdsKnown = (field: Field): boolean =>
    firstRows(field, rows).some((row) => isKnown(textAt(field, row)));
  const [first, ...others] = candidatesFor(table, "machine").map(({ field }) => field);
  const better =
    first &&
    !holdsKnown(first) &&
    others.find((field) => holdsKnown(field) && mostly(sampleOf(field, rows), isKnown));
  if (better) {
    roles.machine = better;
    table.notes.push(
      `The machines were read from ${quote(better.label)}, since ${quote(first.label)} names none of the plant's.`,
    );
  }
  chooseColumns(table, ROLES.machines);
  const byContent = fields.find(
    (field) =>
      ((field === fields[0] && field.matches.length === 0 && !isKnown(field.header)) ||
        /^(name|id|code|no|nr)\.?$/i.test(field.header)) &&
      holdsKnown(field),
  );
  if (byContent) roles.machine ??= byContent;
  return requireColumn(table, "machine");
}

/** Gives a plant the sizes, cells, pins and shared machines of a machines table. */
export async function applyMachinesTable(
  origin: Origin,
  plant: Plant,
): Promise<{ plant: Plant; table: Table }> {
  const exact = new Set(plant.machines.map(({ name }) => name));
  const byKey = new Map([...exact].map((name) => [keyOf(name), name]));
  const table = await openTable(origin, openFile(origin), {
    suitability,
    isName: (text) => byKey.has(keyOf(text)),
  });
  const isKnown = (text: string): boolean => byKey.has(keyOf(text));
  const field = chooseMachineColumn(table, isKnown);
  checkWidths(table);
  const blank = table.drop((row) => field.codes[row] === 0 && "no machine");
  if (blank.length > 0)
    table.warnings.push(`${origin.name} names no machine in ${table.listRows(blank)}, left out.`);

  const entries = readEntries(table, field, (name) => {
    if (exact.has(name)) return name;
    if (!isKnown(name)) byKey.set(keyOf(name), name);
    return byKey.get(keyOf(name)) ?? name;
  });
  warnOfColumns(table);
  warnOfTotals(table);
  warnOfUnvisited(table, plant, entries);
  // A blank in a column that is there resets what a JSON plant had.
  const blanks = Object.fromEntries(
    FACTS.filter((fact) => table.roles[fact]).map((fact) => [fact, undefined]),
  );
  const changes = [...entries].map(([name, { facts }]) => ({ name, ...blanks, ...facts }));
  return { plant: withMachines(plant, changes), table };
}
