import { listNames, plural } from "@cell/model/internal";
import { openFile } from "../bytes/open-file.js";
import { type Origin, quote } from "../origin.js";
import { withSynonyms } from "../own-headers.js";
import { checkWidths } from "../table/check-widths.js";
import { openTable } from "../table/open-table.js";
import type { Table } from "../table/table.js";
import { keyOf, Names } from "../values/names.js";
import { readAmounts } from "../values/read-amounts.js";
import { readBomColumns } from "./bom-columns.js";
import { BOM_SYNONYMS } from "./bom-headers.js";

/** One component of one parent. */
interface Line {
  quantity: number;
  /** The first row that lists it. */
  readonly row: number;
}

/** A bill of materials, with its parts by number. */
export interface Bom {
  readonly table: Table;
  readonly parts: readonly string[];
  /** For each part, its components. */
  readonly lines: readonly ReadonlyMap<number, Line>[];
  /** Every part, with each parent before its components. */
  readonly order: readonly number[];
}

/** How many of the two columns of parts have a header that means nothing else. */
function suitability({ fields }: Table): number {
  return ["parent", "component"].filter((role) =>
    fields.some(({ matches }) => matches.some((match) => match.role === role && !match.loose)),
  ).length;
}

function readLines(table: Table, parts: Names): Map<number, Line>[] {
  const { parentAt, componentAt, isTop, hasLevels } = readBomColumns(table, parts);
  const { roles, origin } = table;
  checkWidths(table);
  if (!roles.quantity) {
    table.doubts.push(
      `${origin.name} has no quantity column, so each parent takes one of each component. Name the column with ${table.flag("quantity")}.`,
    );
  }
  const quantityAt = readAmounts(table, roles.quantity, "quantity");
  const baseAt = readAmounts(table, roles.base, "quantity");
  const lines = parts.list.map(() => new Map<number, Line>());
  const repeats: number[] = [];
  const orphans: number[] = [];
  let [parent, base] = [-1, 1];
  table.drop((row) => {
    if (parentAt(row) >= 0 && parentAt(row) !== parent) [parent, base] = [parentAt(row), 1];
    if (baseAt(row) === 0)
      table.fail(
        "the base quantity is zero. Give the number of parents that the quantities are for.",
        row,
        roles.base,
      );
    base = baseAt(row) || base;
    const component = componentAt(row);
    if (component < 0) return "no component";
    if (isTop(row) || (parent < 0 && hasLevels)) {
      if (!roles.parent && quantityAt(row) > 1) orphans.push(row);
      return "top level";
    }
    if (parent < 0)
      table.fail("it is blank, with no row above to continue. Give the parent.", row, roles.parent);
    const quantity = (roles.quantity ? quantityAt(row) : 1) / base;
    if (Number.isNaN(quantity))
      table.fail(
        `${quote(parts.list[component])} has no quantity. Give the pieces that go into one parent.`,
        row,
        roles.quantity,
      );
    const earlier = lines[parent].get(component);
    if (!earlier) lines[parent].set(component, { quantity, row });
    // A list with levels repeats a subassembly's lines under each product that uses it.
    else if (hasLevels && earlier.quantity === quantity) return "listed before";
    else {
      earlier.quantity += quantity;
      repeats.push(row);
    }
    return false;
  });
  if (orphans.length > 0) {
    table.doubts.push(
      `${origin.name} has quantities at its top level (${table.listRows(orphans)}), which were not read. If those parts go into a product, add a row for it above them, with a lower level. If not, clear the quantities.`,
    );
  }
  if (repeats.length > 0) {
    table.warnings.push(
      `${origin.name} lists a component again for the same parent in ${table.listRows(repeats)}, and the quantities were added up. If those are other versions of the bill, delete them.`,
    );
  }
  return lines;
}

/** Names a loop among the parts that are `left` once all that have no parent have been taken away. */
function refuseLoop({ table, parts, lines }: Omit<Bom, "order">, left: readonly number[]): never {
  const parentOf = new Map<number, number>();
  for (const parent of left) for (const part of lines[parent].keys()) parentOf.set(part, parent);
  const seen = new Set<number>();
  let part = left[0];
  for (; !seen.has(part); part = parentOf.get(part) ?? part) seen.add(part);
  const upwards = [...seen].slice([...seen].indexOf(part));
  const rows = upwards.map((one) => lines[parentOf.get(one) ?? one].get(one)?.row ?? 0);
  const through = upwards.slice(1).map((one) => quote(parts[one]));
  return table.fail(
    `it has a loop: ${quote(parts[part])} goes into itself${through.length > 0 ? ` through ${listNames(through, 12)}` : ""} (${table.listRows(rows.sort((one, other) => one - other))}). Delete ${rows.length > 1 ? `one of those ${plural(rows.length, "line")}` : "that line"}.`,
  );
}

/** Reads a bill of materials, and refuses one with a loop. */
export async function readBom(origin: Origin, known: ReadonlySet<string>): Promise<Bom> {
  const matchHeader = withSynonyms(BOM_SYNONYMS);
  const table = await openTable({ ...origin, matchHeader }, openFile(origin), {
    suitability,
    isName: (text) => known.has(keyOf(text)),
  });
  const names = new Names();
  const lines = readLines(table, names);
  table.warnings.push(...names.warnings("part"));
  const parts = names.list;
  const parents = new Int32Array(parts.length);
  for (const components of lines) for (const part of components.keys()) parents[part]++;
  const order = [...parts.keys()].filter((part) => parents[part] === 0);
  for (const parent of order) {
    for (const part of lines[parent].keys()) if (--parents[part] === 0) order.push(part);
  }
  const left = [...parts.keys()].filter((part) => parents[part] > 0);
  if (left.length > 0) refuseLoop({ table, parts, lines }, left);
  return { table, parts, lines, order };
}
