import { type Cell, forEachMove, InputError, type Plant, placementOf } from "@cell/model";
import { printable } from "@cell/model/internal";

/**
 * For each cell, the change in intercell moves if `machine` alone went there: negative for a saving,
 * and 0 for its own cell. A shared machine stays outside, so it changes nothing.
 * @throws {@link InputError} for an unknown machine.
 */
export function priceMove(plant: Plant, cells: readonly Cell[], machine: string): number[] {
  const moving = plant.machines.findIndex(({ name }) => name === machine);
  if (moving < 0) throw new InputError(`"${printable(machine)}" is no machine of this plant.`);
  const ties = cells.map(() => 0);
  if (plant.machines[moving].shared) return ties;

  const placement = placementOf(plant, cells);
  forEachMove(plant, (from, to, count) => {
    if (from !== moving && to !== moving) return;
    const cell = placement[from === moving ? to : from];
    if (cell >= 0) ties[cell] += count;
  });
  const lost = ties[placement[moving]] ?? 0;
  return ties.map((gained) => lost - gained);
}
