import { type Shift, sizeChanges } from "./transition.js";

/** A longer ring of machines is no longer one job. It stays apart, with a cell over its limit in between. */
const MOST_IN_A_TRADE = 4;

/**
 * The shifts that must be made together with `step`, because it overfills a cell and they, which
 * would make room there, fit only into the room that it leaves. Empty where there are none.
 * @param leaving The single shifts that are still to leave a cell, most valuable first.
 * @param room What each cell can still take.
 */
export function findTrade(
  step: readonly Shift[],
  leaving: (cell: number) => readonly Shift[],
  room: (cell: number) => number,
): Shift[] {
  const changes = sizeChanges(step);
  const full = [...changes].find(([cell, growth]) => growth > 0 && growth > room(cell))?.[0];
  if (full === undefined) return [];
  // Breadth first, so that the shortest ring is found. The loop also visits what it appends.
  const paths = new Map<number, Shift[]>([[full, []]]);
  for (const [cell, path] of paths) {
    if (step.length + path.length >= MOST_IN_A_TRADE) break;
    for (const shift of leaving(cell)) {
      if (shift.to < 0 || shift.size === 0 || shift.size <= room(shift.to)) continue;
      if ((changes.get(shift.to) ?? 0) < 0) return [...path, shift];
      if (!paths.has(shift.to)) paths.set(shift.to, [...path, shift]);
    }
  }
  return [];
}
