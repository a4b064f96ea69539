import { listNames, type MachineInput, type Plant, plural, withMachines } from "@cell/model";
import { textAt } from "./bytes/grid.js";
import { openFile } from "./bytes/open-file.js";
import { ROLES } from "./options.js";
import { checkLimit, type Origin, quote } from "./origin.js";
import { likelyMeant } from "./similar-names.js";
import { checkWidths } from "./table/check-widths.js";
import {
  candidatesFor,
  chooseColumns,
  listHeaders,
  requireColumn,
} from "./table/choose-columns.js";
import { openTable } from "./table/open-table.js";
import { type Field, sampleOf, type Table } from "./table/table.js";
import { checkName, keyOf, Names } from "./values/names.js";
import { isDash, readAmounts } from "./values/read-amounts.js";

const FACTS = ["size", "cell", "pin", "shared"] as const;
const YES =
  /^(y|yes|true|1([.,]0+)?|x|✓|✔|shared|j|ja|wahr|oui|vrai|s[iíì]|sim|vero|verdadero|verdadeiro)\.?$/;
const NO = /^(n|no|false|0([.,]0+)?|nein|falsch|non|faux|n[aã]o|falso)\.?$/;
const SUGGESTIONS = 6;

type Fact = (typeof FACTS)[number];
type Facts = { readonly [Key in Fact]: MachineInput[Key] };

/** What the rows of one machine say, and the row that says each thing. */
interface Entry {
  facts: Partial<Facts>;
  readonly rows: Partial<Record<Fact, number>>;
}

/** A cell's text, without the apostrophe that keeps a spreadsheet from running it as a formula. */
function plainText(table: Table, field: Field | undefined, row: number): string | undefined {
  const text = field ? checkName(table, field, row, textAt(field, row)) : "";
  return text === "" || isDash(text) ? undefined : text.replace(/^'(?=[=+\-@'])|^' /, "");
}

function readShared(table: Table, row: number): boolean | undefined {
  const text = plainText(table, table.roles.shared, row);
  if (text === undefined) return undefined;
  if (YES.test(keyOf(text)) || NO.test(keyOf(text))) return YES.test(keyOf(text));
  return table.fail(
    `${quote(text)} is neither yes nor no. Write yes for a shared machine, or leave it blank.`,
    row,
    table.roles.shared,
  );
}

function merge(table: Table, name: string, entry: Entry, facts: Facts, row: number): void {
  const show = (value: Facts[Fact]): string =>
    quote(typeof value === "boolean" ? (value ? "yes" : "no") : String(value));
  for (const fact of FACTS) {
    const [value, earlier] = [facts[fact], entry.rows[fact]];
    if (value === undefined) continue;
    if (earlier !== undefined && entry.facts[fact] !== value) {
      table.fail(
        `${quote(name)} has ${show(value)} here, but ${show(entry.facts[fact])} in row ${table.number(earlier)}. Keep one of the two rows.`,
        row,
        table.roles[fact],
      );
    }
    entry.facts = { ...entry.facts, [fact]: value };
    entry.rows[fact] ??= row;
  }
  const { pin, shared } = entry.facts;
  if (pin !== undefined && shared) {
    const [pinRow, sharedRow] = [entry.rows.pin, entry.rows.shared].map((one) =>
      table.number(one ?? row),
    );
    table.fail(
      `${quote(name)} is pinned to ${quote(pin)} (row ${pinRow}), but also shared (row ${sharedRow}), which puts it outside all cells. Drop one of the two.`,
      row,
    );
  }
}

/** Each listed machine's facts, under the name that `spell` gives it. */
function readEntries(
  table: Table,
  field: Field,
  spell: (name: string) => string,
): Map<string, Entry> {
  const { roles } = table;
  const sizeAt = readAmounts(table, roles.size, "size");
  const cells = new Names();
  const cellAt = (column: Field | undefined, row: number): string | undefined => {
    const text = plainText(table, column, row);
    return text && cells.list[cells.add(text, 0)];
  };
  const entries = new Map<string, Entry>();
  for (const row of table.rows) {
    const name = spell(plainText(table, field, row) ?? textAt(field, row));
    const entry = entries.get(name) ?? { facts: {}, rows: {} };
    checkLimit(table.origin, "machines", entries.set(name, entry).size);
    const size = Number.isNaN(sizeAt(row)) ? undefined : sizeAt(row);
    merge(
      table,
      name,
      entry,
      {
        size,
        cell: cellAt(roles.cell, row),
        pin: cellAt(roles.pin, row),
        shared: readShared(table, row),
      },
      row,
    );
  }
  table.warnings.push(...cells.warnings("cell"));
  return entries;
}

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
  chooseColumns(table, ROLES.machines);
  // A column of the plant's own machines needs no known header.
  const isKnown = (text: string): boolean => byKey.has(keyOf(text));
  const byContent = table.fields.find(
    (field) =>
      /^(name|id|code|no|nr)\.?$/i.test(field.header) && sampleOf(field, table.rows).some(isKnown),
  );
  if (byContent) table.roles.machine ??= byContent;
  const field = requireColumn(table, "machine");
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
  warnOfUnvisited(table, plant, entries);
  // A blank in a column that is there resets what a JSON plant had.
  const blanks = Object.fromEntries(
    FACTS.filter((fact) => table.roles[fact]).map((fact) => [fact, undefined]),
  );
  const changes = [...entries].map(([name, { facts }]) => ({ name, ...blanks, ...facts }));
  return { plant: withMachines(plant, changes), table };
}
