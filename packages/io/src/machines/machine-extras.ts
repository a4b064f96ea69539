import type { MachineInput } from "@cell/model";
import { isPlaceholder } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { ReadError } from "../read-error.js";
import { chooseColumns } from "../table/choose-columns.js";
import type { Field, Table } from "../table/table.js";
import { type Entry, plainText, record } from "./machine-facts.js";
import { type Extra, fieldOf, type Request } from "./machine-headers.js";
import { readMeasures } from "./machine-numbers.js";

type Spell = (name: string) => string;

function valuesOf(
  table: Table,
  field: Field,
  role: Extra,
  spell: Spell,
): (row: number) => string | number | undefined {
  if (role === "type" || role === "copy") {
    return (row) => {
      const text = plainText(table, field, row);
      return text === undefined || isPlaceholder(textAt(field, row)) ? undefined : spell(text);
    };
  }
  const at = readMeasures(table, field, role);
  return (row) => (Number.isNaN(at(row)) ? undefined : at(row));
}

function readRequest(table: Table, entries: Entry[], { roles }: Request, spell: Spell): void {
  for (const role of roles) {
    const field = table.roles[role];
    if (!field) continue;
    const at = valuesOf(table, field, role, spell);
    for (const entry of entries) {
      for (const row of entry.listed) record(table, entry, role, fieldOf(role), at(row), row);
    }
  }
}

/** A position needs both x and y, and a shape both its sides. */
function checkPair(table: Table, entries: Entry[], { roles }: Request): void {
  for (const { name, facts, listed } of entries) {
    const has = (role: Extra): boolean => facts[fieldOf(role)] !== undefined;
    const [given, lacking] = [roles.find(has), roles.find((role) => !has(role))];
    if (!given || !lacking) continue;
    const remedy = table.roles[lacking]
      ? "Give both, or neither."
      : `Name its column with ${table.flag(lacking)}, or pass ${table.flag(given, "")} for neither.`;
    table.fail(`${quote(name)} has its ${given}, but no ${lacking}. ${remedy}`, listed[0]);
  }
}

/**
 * Adds the requested columns to the entries. Where one that is not required has a fault, it is left
 * out whole, since a part of the costs or the positions would give wrong totals.
 * @returns The fields that were read.
 */
export function readExtras(
  table: Table,
  entries: Entry[],
  requests: readonly Request[],
  spell: Spell,
): (keyof MachineInput)[] {
  return requests.flatMap((request) => {
    const { roles, required } = request;
    try {
      chooseColumns(table, roles);
      const isWhole = roles.every((role) => table.roles[role]);
      // A lone "Length" is no attempt at a shape, unless a floor plan is asked for.
      if (required || isWhole) {
        readRequest(table, entries, request, spell);
        checkPair(table, entries, request);
      }
      if (isWhole) return roles.map(fieldOf);
    } catch (error) {
      if (required || !(error instanceof ReadError)) throw error;
      const what = roles[0] === "cost" ? "relocation cost" : roles.join(" or ");
      // Without `split` nothing is bought, so the prices are not missed.
      if (what !== "price") table.warnings.push(`${error.message} Meanwhile no ${what} was read.`);
    }
    for (const role of roles) {
      delete table.roles[role];
      for (const { facts } of entries) delete facts[fieldOf(role)];
    }
    return [];
  });
}
