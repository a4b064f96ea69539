import type { Plant, Relocation, Result } from "@cell/model";
import { machinesToMove } from "../left-over.js";

/** A relocation or a purchase, by indices. A cell of −1 is the place outside all cells. */
export interface Shift {
  readonly relocation: Relocation;
  readonly machine: number;
  readonly from: number;
  readonly to: number;
  readonly size: number;
  /** It is a purchase, which comes from outside all cells. */
  readonly bought: boolean;
}

/** The way from today's layout to a result's, with the cells of both in one numbering. */
export interface Transition {
  /** The result's cells, and then those of today that close. */
  readonly names: readonly string[];
  /** Each machine's cell before the first step. */
  readonly start: Int32Array;
  /** Each cell's size before the first step. */
  readonly sizes: Float64Array;
  /** The greatest size of a cell, with room for the rounding of fractional sizes. */
  readonly max: number;
  readonly shifts: readonly Shift[];
}

/** Numbers a result's relocations. `plant` has the machines that its cells name. */
export function transitionOf(plant: Plant, result: Result): Transition {
  const indices = new Map(plant.machines.map(({ name }, machine) => [name, machine]));
  const names = result.cells.map(({ name }) => name);
  const labels = new Map(names.map((name, cell) => [name, cell]));
  const end = new Int32Array(plant.machines.length).fill(-1);
  for (const [cell, { machines }] of result.cells.entries()) {
    for (const name of machines) end[indices.get(name) as number] = cell;
  }
  for (const [machine, { shared }] of plant.machines.entries()) if (shared) end[machine] = -1;

  const start = end.slice();
  const { bought = [], current } = result;
  for (const { machine } of [...(current?.relocations ?? []), ...bought]) {
    start[indices.get(machine) as number] = -1;
  }
  // A pin may have renamed one of today's cells, so the machines that stay tell which cell it is now.
  for (const { name, machines } of current?.cells ?? []) {
    const staying = machines
      .map((one) => start[indices.get(one) as number])
      .find((cell) => cell >= 0);
    labels.set(name, staying ?? labels.get(name) ?? names.push(name) - 1);
  }
  const purchases = bought.map(({ machine }): Relocation => {
    return { machine, from: null, to: names[end[indices.get(machine) as number]] ?? null };
  });
  const shifts = [...purchases, ...machinesToMove(result)].map((relocation, at): Shift => {
    const machine = indices.get(relocation.machine) as number;
    const from = relocation.from === null ? -1 : (labels.get(relocation.from) as number);
    start[machine] = from;
    return {
      relocation,
      machine,
      from,
      to: end[machine],
      size: plant.machines[machine].size,
      bought: at < bought.length,
    };
  });
  const sizes = new Float64Array(names.length);
  for (const [machine, cell] of start.entries()) {
    if (cell >= 0) sizes[cell] += plant.machines[machine].size;
  }
  return { names, start, sizes, max: result.rules.max * (1 + 1e-9), shifts };
}

/** By how much the shifts change the size of each cell that they touch. */
export function sizeChanges(shifts: readonly Shift[]): Map<number, number> {
  const changes = new Map<number, number>();
  for (const { from, to, size } of shifts) {
    if (from >= 0) changes.set(from, (changes.get(from) ?? 0) - size);
    if (to >= 0) changes.set(to, (changes.get(to) ?? 0) + size);
  }
  return changes;
}
