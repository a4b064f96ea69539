import type { Cell, Result } from "@cell/model";

export { cellTitle, formatAmount } from "@cell/analysis/internal";

/** A number in about four characters: "950", "1.2k", "34k", "5.6M". */
export function formatShort(value: number): string {
  if (value >= 999.5e12 || (value > 0 && value < 0.01)) return value.toExponential(0);
  let [scaled, unit] = [value, 0];
  for (; scaled >= 999.5; unit++) scaled /= 1000;
  const digits = scaled < 10 ? Number(scaled.toPrecision(2)) : Math.round(scaled);
  return `${digits}${["", "k", "M", "G", "T"][unit]}`;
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
