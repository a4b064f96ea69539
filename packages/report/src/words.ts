import { describeLayout, describeSaving } from "@cell/analysis";
import { type Cell, formatNumber, type Result } from "@cell/model";

/** The label of the place outside all cells. It holds more than shared machines only in a broken layout. */
export function outsideName({ violations }: Result): string {
  return violations.some(({ rule }) => rule === "unplaced") ? "(no cell)" : "(shared)";
}

/** A count of moves, without the long fractions that an estimate has. */
export function formatAmount(value: number): string {
  return formatNumber(Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
}

/** A number in about four characters: "950", "1.2k", "34k", "5.6M". */
export function formatShort(value: number): string {
  if (value >= 999.5e12 || (value > 0 && value < 0.01)) return value.toExponential(0);
  let [scaled, unit] = [value, 0];
  for (; scaled >= 999.5; unit++) scaled /= 1000;
  const digits = scaled < 10 ? Number(scaled.toPrecision(2)) : Math.round(scaled);
  return `${digits}${["", "k", "M", "G", "T"][unit]}`;
}

/** "Cell 3" for a name that is only a number or a letter or two; any other name as it is. */
export function cellTitle(name: string): string {
  return /^(\d+|[A-Z]{1,2}\d*)$/.test(name) ? `Cell ${name}` : name;
}

/** Cells in the order of their names, with 2 before 10. */
export function sortedByName<C extends Cell>(cells: readonly C[]): C[] {
  const key = (name: string): string =>
    name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  return cells
    .map((cell) => ({ cell, key: key(cell.name) }))
    .sort((one, other) => Number(one.key > other.key) - Number(one.key < other.key))
    .map(({ cell }) => cell);
}

/** What to call the result's layout beside today's. */
export function layoutName({ solver }: Result): string {
  return solver === "none" ? "This layout" : "Proposed";
}

/** The finding in one sentence, and what else must be said with it. */
export function finding(result: Result): { headline: string; rest: string } {
  const saving = describeSaving(result);
  if (saving === null) return { headline: describeLayout(result), rest: "" };
  const [headline, ...caveats] = saving.split(/(?<=\.) /);
  return { headline, rest: caveats.join(" ") };
}
