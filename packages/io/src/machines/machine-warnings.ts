import type { Plant } from "@cell/model";
import { listNames, plural } from "@cell/model/internal";
import { quote } from "../origin.js";
import { likelyMeant } from "../similar-names.js";
import { listHeaders } from "../table/choose-columns.js";
import { sampleOf, type Table } from "../table/table.js";
import { type Entry, FACTS, type Fact } from "./machine-facts.js";

const SUGGESTIONS = 6;

/** For a table that gave nothing but names. An empty column with a known header needs no warning. */
export function warnOfNoColumns(table: Table): void {
  const { fields, origin } = table;
  const isFact = fields.some(({ matches }) =>
    matches.some(({ role }) => FACTS.includes(role as Fact)),
  );
  if (fields.length === 1 || isFact) return;
  table.warnings.push(
    `${origin.name} has no size, cell, pin or shared column: its columns are ${listHeaders(table)}. Name one, as in ${table.flag("size")}.`,
  );
}

/** A pin names a cell, where many would write yes or no. */
export function warnOfPins(table: Table): void {
  const { roles, rows } = table;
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
export function warnOfTotals(table: Table): void {
  const totals = table.describe().skipped.find(({ reason }) => reason === "totals");
  if (!totals) return;
  table.warnings.push(
    `Left out of ${table.origin.name} as a total: ${totals.count === 1 ? "row" : "rows"} ${listNames(totals.rows.map(String))}. If that is a machine, give it another name.`,
  );
}

/** Names the machines that get no work, unless they share a type with one that does. */
export function warnOfUnvisited(
  table: Table,
  plant: Plant,
  entries: ReadonlyMap<string, Entry>,
): void {
  const known = new Set(plant.machines.map(({ name }) => name));
  const typeOf = (name: string): string => entries.get(name)?.facts.type ?? name;
  const types = new Set([...known].map(typeOf));
  const added = [...entries.keys()].filter((name) => !types.has(typeOf(name)));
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

/** Rows with one name are one machine, which is easy to miss where they were meant as several. */
export function warnOfRepeats(table: Table, entries: readonly Entry[]): void {
  const repeated = entries.find(({ listed }) => listed.length > 1);
  if (!repeated) return;
  table.warnings.push(
    `${table.origin.name} lists ${quote(repeated.name)} in ${table.listRows(repeated.listed)}, which were read as one. If they are like machines, keep one row with their count, or give each its own name and one type.`,
  );
}
