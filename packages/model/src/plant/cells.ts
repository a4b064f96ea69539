import { InputError } from "../support/errors.js";
import { printable } from "../support/text.js";
import { machineFinder } from "./machine-finder.js";
import type { Plant } from "./plant.js";

/** A named group of machines. */
export interface Cell {
  /** Unique within a layout. */
  readonly name: string;
  /** The names of its machines. */
  readonly machines: readonly string[];
}

/**
 * The index in `cells` of each machine of the plant; −1 for one that is shared or in no cell.
 * @throws {@link InputError} for a machine that is unknown or in two cells, or two cells of one name.
 */
export function placementOf(plant: Plant, cells: readonly Cell[]): Int32Array {
  const find = machineFinder(plant);
  const placement = new Int32Array(plant.machines.length).fill(-1);
  const names = new Set<string>();
  for (const [index, cell] of cells.entries()) {
    const source = `Cell ${printable(cell.name)}`;
    if (names.has(cell.name)) throw new InputError(`${source} appears twice. Rename one.`);
    names.add(cell.name);
    for (const name of cell.machines) {
      const machine = find(name, source);
      if (placement[machine] >= 0) {
        throw new InputError(`The layout places ${printable(name)} twice. Keep it in one cell.`);
      }
      if (!plant.machines[machine].shared) placement[machine] = index;
    }
  }
  return placement;
}

/** Today's layout, from the machines' `cell`; null where none has one. */
export function currentCells(plant: Plant): Cell[] | null {
  const members = new Map<string, string[]>();
  for (const { name, cell, shared } of plant.machines) {
    if (cell === undefined || shared) continue;
    if (!members.get(cell)?.push(name)) members.set(cell, [name]);
  }
  return members.size === 0 ? null : [...members].map(([name, machines]) => ({ name, machines }));
}

/** The cells of a placement. A pinned one takes the pin's name; the others are numbered from 1. */
export function cellsOf(plant: Plant, placement: ArrayLike<number>): Cell[] {
  const groups = new Map<number, { pin?: string; machines: string[] }>();
  for (const [machine, { name, pin }] of plant.machines.entries()) {
    if (placement[machine] < 0) continue;
    const group = groups.get(placement[machine]) ?? { machines: [] };
    groups.set(placement[machine], group);
    group.machines.push(name);
    group.pin ??= pin;
  }
  const pins = new Set(plant.machines.map(({ pin }) => pin));
  let number = 0;
  const nextName = (): string => {
    do number++;
    while (pins.has(String(number)));
    return String(number);
  };
  return [...groups.values()].map(({ pin, machines }) => ({ name: pin ?? nextName(), machines }));
}
