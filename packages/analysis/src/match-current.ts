import {
  buildSparse,
  type Cell,
  currentCells,
  nameKey,
  type Plant,
  placementOf,
  type Relocation,
} from "@cell/model";
import { heaviestMatching } from "./heaviest-matching.js";

/** New cells under today's names, and the way to get there. */
export interface Match {
  /** The cells, in their given order. */
  readonly cells: Cell[];
  /** The shortest list of machines to move. */
  readonly relocations: Relocation[];
}

/**
 * Matches each new cell to at most one of today's, so that the fewest machines move, and names it
 * after its match. A cell without one is "New 1", "New 2" and so on. A pinned cell keeps its pin's
 * name, and so is the match of today's cell of that name. Without today's layout, nothing changes.
 */
export function matchCurrent(plant: Plant, cells: readonly Cell[]): Match {
  const today = currentCells(plant);
  if (!today) return { cells: [...cells], relocations: [] };
  const [before, after] = [placementOf(plant, today), placementOf(plant, cells)];
  const pins = cellPins(plant, cells, after);

  const todayByName = new Map(today.map(({ name }, index) => [name, index]));
  const forced = pins.map((pin) => (pin === undefined ? -1 : (todayByName.get(pin) ?? -1)));
  const claimed = new Set(forced);
  const overlaps = buildSparse(Math.max(cells.length, today.length), (add) => {
    for (const [machine, cell] of after.entries()) {
      const old = before[machine];
      if (cell >= 0 && old >= 0 && forced[cell] < 0 && !claimed.has(old)) add(cell, old, 1);
    }
  });
  const free = heaviestMatching(overlaps);
  const matches = forced.map((old, cell) => (old >= 0 ? old : free[cell]));

  const newName = newNames(plant);
  const named = cells.map(({ machines }, cell): Cell => {
    return { name: pins[cell] ?? today[matches[cell]]?.name ?? newName(), machines };
  });
  const relocations = plant.machines.flatMap(({ name }, machine): Relocation[] => {
    const [old, cell] = [before[machine], after[machine]];
    const stays = cell < 0 ? old < 0 : old >= 0 && matches[cell] === old;
    if (stays) return [];
    return [{ machine: name, from: today[old]?.name ?? null, to: named[cell]?.name ?? null }];
  });
  return { cells: named, relocations };
}

/** Each cell's pin. Where a layout splits a pin, the cell that already has its name keeps it. */
function cellPins(
  plant: Plant,
  cells: readonly Cell[],
  placement: Int32Array,
): (string | undefined)[] {
  const pins = cells.map((): string | undefined => undefined);
  const given = new Set<string>();
  for (const namedAlike of [true, false]) {
    for (const [machine, { pin }] of plant.machines.entries()) {
      const cell = placement[machine];
      if (pin === undefined || cell < 0 || pins[cell] !== undefined || given.has(pin)) continue;
      if (namedAlike && cells[cell].name !== pin) continue;
      pins[cell] = pin;
      given.add(pin);
    }
  }
  return pins;
}

function newNames(plant: Plant): () => string {
  const used = new Set(plant.machines.flatMap(({ pin = "", cell = "" }) => [pin, cell]));
  const taken = new Set([...used].map(nameKey));
  let number = 0;
  return () => {
    do number++;
    while (taken.has(nameKey(`New ${number}`)));
    return `New ${number}`;
  };
}
