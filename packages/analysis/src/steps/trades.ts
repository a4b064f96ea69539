import { type Shift, sizeChanges } from "./transition.js";

/** More machines than these are no longer one job. They stay apart, with a cell over its limit in between. */
const MOST_IN_A_TRADE = 4;

/**
 * The shifts that make room where `step` overfills a cell: a machine that leaves that cell, and if
 * it does not fit either, one that makes room for it in turn. Empty where none is needed or found.
 * @param leaving The single shifts that are still to leave a cell, most valuable first.
 * @param room What each cell can take before the step.
 */
export function findTrade(
  step: readonly Shift[],
  leaving: (cell: number) => readonly Shift[],
  room: (cell: number) => number,
): Shift[] {
  const changes = sizeChanges(step);
  const full = [...changes].find(([cell, growth]) => growth > 0 && growth > room(cell))?.[0];
  if (full === undefined) return [];
  // Breadth first, so that the shortest chain is found. The loop also visits what it appends.
  const paths = new Map<number, Shift[]>([[full, []]]);
  for (const [cell, path] of paths) {
    if (step.length + path.length >= MOST_IN_A_TRADE) break;
    for (const shift of leaving(cell)) {
      const { to, size } = shift;
      const growth = changes.get(to) ?? 0;
      if (size === 0) continue;
      if (to < 0 || growth < 0 || growth + size <= room(to)) return [...path, shift];
      if (!paths.has(to)) paths.set(to, [...path, shift]);
    }
  }
  return [];
}
