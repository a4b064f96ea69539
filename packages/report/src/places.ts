import type { Result } from "@cell/model";
import { listNames } from "@cell/model/internal";

/** What a table calls a cell, or with null the place outside all cells. */
export type PlaceName = (cell: string | null) => string;

/** The names that mean something in the plant: those of today's cells and the pins. */
export function knownCells({ current, machines }: Result): Set<string> {
  return new Set([
    ...(current?.cells ?? []).map(({ name }) => name),
    ...machines.flatMap(({ pin }) => pin ?? []),
  ]);
}

/** An idle cell that has only a number appears nowhere in a report, so it is called after its machines. */
export function placeNamer(result: Result): PlaceName {
  const known = knownCells(result);
  const alone = new Map(
    result.cells
      .filter(({ name, idle }) => idle && !known.has(name))
      .map(({ name, machines }) => [name, `(${listNames(machines, 1)} alone)`]),
  );
  // Only a broken layout has other machines than the shared ones outside its cells.
  const unplaced = result.violations.some(({ rule }) => rule === "unplaced");
  const outside = unplaced ? "(no cell)" : "(shared)";
  return (cell) => (cell === null ? outside : (alone.get(cell) ?? cell));
}
