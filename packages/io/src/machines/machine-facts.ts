import type { MachineInput } from "@cell/model";
import { isPlaceholder, listNames } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import type { Role } from "../options.js";
import { checkLimit, quote } from "../origin.js";
import type { Field, Table } from "../table/table.js";
import { checkName, keyOf, Names } from "../values/names.js";
import { isDash, readAmounts } from "../values/read-amounts.js";

/** What a machines table may say of a machine. */
export const FACTS = ["size", "cell", "pin", "shared"] as const;
const YES =
  /^(y|yes|true|1([.,]0+)?|x|✓|✔|shared|j|ja|wahr|oui|vrai|s[iíì]|sim|vero|verdadero|verdadeiro)\.?$/;
const NO = /^(n|no|false|0([.,]0+)?|nein|falsch|non|faux|n[aã]o|falso)\.?$/;

/** One of {@link FACTS}. */
export type Fact = (typeof FACTS)[number];
type Facts = { -readonly [Key in Exclude<keyof MachineInput, "name">]?: MachineInput[Key] };

/** What the rows of one machine say. */
export interface Entry {
  readonly name: string;
  readonly facts: Facts;
  /** The first row that says each thing. */
  readonly rows: Partial<Record<Role, number>>;
  /** Every row that names the machine. */
  readonly listed: number[];
}

/** A cell's text, without the apostrophe that keeps a spreadsheet from running it as a formula,
 * or that marks a word such as `N/A` as a real name. */
export function plainText(table: Table, field: Field | undefined, row: number): string | undefined {
  const text = field ? checkName(table, field, row, textAt(field, row)) : "";
  if (text.startsWith("'") && isPlaceholder(text.slice(1))) return text.slice(1);
  return text === "" || isDash(text) ? undefined : text.replace(/^'(?=[=+\-@'])|^' /, "");
}

function readShared(table: Table, row: number): boolean | undefined {
  const text = plainText(table, table.roles.shared, row);
  if (text === undefined || isPlaceholder(text)) return undefined;
  if (YES.test(keyOf(text)) || NO.test(keyOf(text))) return YES.test(keyOf(text));
  return table.fail(
    `${quote(text)} is neither yes nor no. Write yes for a shared machine, or leave it blank.`,
    row,
    table.roles.shared,
  );
}

/** Records what a row says of a machine, and refuses it where an earlier row says otherwise. */
export function record(
  table: Table,
  { name, facts, rows }: Entry,
  role: Role,
  field: keyof Facts,
  value: Facts[keyof Facts],
  row: number,
): void {
  if (value === undefined) return;
  const show = (one: unknown): string =>
    quote(typeof one === "boolean" ? (one ? "yes" : "no") : String(one));
  const earlier = rows[role];
  if (earlier !== undefined && facts[field] !== value) {
    table.fail(
      `${quote(name)} has ${show(value)} here, but ${show(facts[field])} in row ${table.number(earlier)}. Keep one of the two rows.`,
      row,
      table.roles[role],
    );
  }
  Object.assign(facts, { [field]: value });
  rows[role] ??= row;
}

function merge(table: Table, entry: Entry, facts: Facts, row: number): void {
  for (const fact of FACTS) record(table, entry, fact, fact, facts[fact], row);
  const { pin, shared } = entry.facts;
  if (pin !== undefined && shared) {
    const [pinRow, sharedRow] = [entry.rows.pin, entry.rows.shared].map((one) =>
      table.number(one ?? row),
    );
    table.fail(
      `${quote(entry.name)} is pinned to ${quote(pin)} (row ${pinRow}), but also shared (row ${sharedRow}), which puts it outside all cells. Drop one of the two.`,
      row,
    );
  }
}

/** Each listed machine's facts, under the name that `spell` gives it. */
export function readEntries(
  table: Table,
  field: Field,
  spell: (name: string) => string,
): Map<string, Entry> {
  const { roles } = table;
  const sizeAt = readAmounts(table, roles.size, "size");
  const cells = new Names();
  const placeholders = new Set<string>();
  const cellAt = (column: Field | undefined, row: number): string | undefined => {
    const text = plainText(table, column, row);
    if (column && text && isPlaceholder(textAt(column, row))) {
      placeholders.add(quote(text));
      return undefined;
    }
    return text && cells.list[cells.add(text, 0)];
  };
  const entries = new Map<string, Entry>();
  for (const row of table.rows) {
    const name = spell(plainText(table, field, row) ?? textAt(field, row));
    const entry = entries.get(name) ?? { name, facts: {}, rows: {}, listed: [] };
    entry.listed.push(row);
    checkLimit(table.origin, "machines", entries.set(name, entry).size);
    const size = Number.isNaN(sizeAt(row)) ? undefined : sizeAt(row);
    merge(
      table,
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
  if (placeholders.size > 0)
    table.warnings.push(
      `Read as no cell, in ${table.origin.name}: ${listNames([...placeholders])}.`,
    );
  return entries;
}
