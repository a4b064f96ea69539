import { forEachEntry, type Rules } from "@cell/model";
import type { CellProfile } from "./cell-profiles.js";
import { copySavings } from "./copy-savings.js";
import { cellName, type Placed } from "./placed.js";

/** A second copy of a machine, in another cell. Each is priced alone: savings do not add up. */
export interface SecondCopy {
  /** The machine to copy. */
  readonly machine: string;
  /** The original's cell; null where it is outside all cells. */
  readonly home: string | null;
  /** The cell that would get the copy. */
  readonly cell: string;
  /** The intercell moves saved if each visit uses the better of the two. */
  readonly saved: number;
  /** The size of the cell with the copy. */
  readonly size: number;
  /** The rule that the copy would break; null where it fits. */
  readonly breaks: "max" | "apart" | null;
}

/** Sums of fractional sizes are off by rounding, as in the model's own check. */
const SIZE_SLACK = 1 + 1e-9;

/** Every copy that would save moves, the greatest saving first. */
export function findSecondCopies(
  placed: Placed,
  profiles: readonly CellProfile[],
  rules: Required<Rules>,
): SecondCopy[] {
  const { plant, cells, placement } = placed;
  const cellOf = new Map(plant.machines.map(({ name }, machine) => [name, placement[machine]]));
  const barred = new Map<string, Set<number | undefined>>();
  for (const group of rules.apart) {
    for (const name of group) {
      const cellsBarred = barred.get(name) ?? new Set();
      for (const other of group) cellsBarred.add(cellOf.get(other));
      barred.set(name, cellsBarred);
    }
  }

  const copies: SecondCopy[] = [];
  forEachEntry(copySavings(placed), (machine, cell, saved) => {
    const { name } = plant.machines[machine];
    const size = profiles[cell].size + plant.machines[machine].size;
    const tooLarge = size > rules.max * SIZE_SLACK;
    copies.push({
      machine: name,
      home: cellName(cells, placement[machine]),
      cell: cells[cell].name,
      saved,
      size,
      breaks: barred.get(name)?.has(cell) ? "apart" : tooLarge ? "max" : null,
    });
  });
  return copies.sort((one, other) => other.saved - one.saved);
}
