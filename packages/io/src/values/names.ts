import { listNames, nameKey } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { type Field, firstRows, type Table } from "../table/table.js";
import { errorValueRemedy, isDash } from "./read-amounts.js";

/** The model's `nameKey`, with a short cut for the plain names that most are. */
export function keyOf(name: string): string {
  return /[^!-~]/.test(name) ? nameKey(name) : name.toLowerCase();
}

/** Numbers names from 0. Those that differ only in case, spacing or Unicode form get one number. */
export class Names {
  /** Each name, in its most used spelling. */
  readonly list: string[] = [];
  private readonly ids: Map<string, number> = new Map();
  private readonly uses: number[] = [];
  /** The uses of each spelling, for the few names that have several. */
  private readonly spellings: Map<number, Map<string, number>> = new Map();

  /** The number of a name, which is used `count` more times. */
  add(name: string, count = 1): number {
    const key = keyOf(name);
    const id = this.ids.get(key);
    if (id === undefined) {
      this.ids.set(key, this.list.length);
      this.uses.push(count);
      return this.list.push(name) - 1;
    }
    const current = this.list[id];
    if (name === current) {
      this.uses[id] += count;
      return id;
    }
    const others = this.spellings.get(id) ?? new Map<string, number>();
    this.spellings.set(id, others);
    const uses = (others.get(name) ?? 0) + count;
    others.set(name, uses).set(current, this.uses[id]);
    if (uses > this.uses[id]) [this.list[id], this.uses[id]] = [name, uses];
    return id;
  }

  /** Says which spellings were merged, if any were. */
  warnings(noun: string): string[] {
    const merged = [...this.spellings.values()].map((uses) =>
      [...uses.keys()].slice(0, 4).map(quote).join(" = "),
    );
    if (merged.length === 0) return [];
    return [
      `Names that differ only in case, spacing or Unicode form were taken as one ${noun}: ${listNames(merged, 4)}.`,
    ];
  }
}

/** Refuses an error value where a name should be. */
export function checkName(table: Table, field: Field, row: number, name: string): string {
  const remedy = errorValueRemedy(name);
  return remedy ? table.fail(`${quote(name)} is not a name. ${remedy}`, row, field) : name;
}

/** The number of each row's name; −1 where it is blank or a dash, or there is no such column. */
export function readNames(
  table: Table,
  field: Field | undefined,
  names: Names,
): (row: number) => number {
  if (!field) return () => -1;
  const { codes, values } = field;
  const { rows } = table;
  const counts = new Int32Array(values.length);
  for (let place = 0; place < rows.length; place++) counts[codes[rows[place]]]++;
  const ids = new Int32Array(values.length).fill(-1);
  for (const row of firstRows(field, rows)) {
    const name = checkName(table, field, row, textAt(field, row));
    if (!isDash(name)) ids[codes[row]] = names.add(name, counts[codes[row]]);
  }
  return (row) => ids[codes[row]];
}
