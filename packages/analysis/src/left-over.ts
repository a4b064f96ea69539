import {
  type Cell,
  type Plant,
  placementOf,
  type Relocation,
  type Result,
  type ResultCell,
} from "@cell/model";
import { listNames, plural } from "@cell/model/internal";
import { plantOf } from "./routed.js";

/** The machines that do their work in no working cell, or do none. */
export interface LeftOver {
  /** They have work, but no move between them and another machine of their cell. */
  readonly alone: readonly string[];
  /** No route and no flow reaches them, wherever they stand. */
  readonly unused: readonly string[];
}

/** The cells that keep moves inside. */
export function workingCells({ cells }: Result): ResultCell[] {
  return cells.filter(({ idle }) => !idle);
}

/**
 * The relocations that someone has to carry out. A machine that has no cell today and gets no
 * working one may stay wherever it is.
 */
export function machinesToMove({ current, cells }: Result): Relocation[] {
  const idle = new Set<string | null>(cells.filter((cell) => cell.idle).map(({ name }) => name));
  return (current?.relocations ?? []).filter(({ from, to }) => from !== null || !idle.has(to));
}

/**
 * For each machine, 1 if a route or a flow reaches it. Under `split`, like machines in one cell
 * share their work, although the routed plant may name only some of them.
 */
export function usedMachines(plant: Plant, cells: readonly Cell[], split: boolean): Uint8Array {
  const used = new Uint8Array(plant.machines.length);
  for (const route of plant.routes) for (const machine of route.machines) used[machine] = 1;
  for (const { from, to, flow } of plant.flows) if (flow > 0) used[from] = used[to] = 1;
  if (!split) return used;
  const placement = placementOf(plant, cells);
  const groups = plant.machines.map(({ type }, machine) => `${placement[machine]} ${type}`);
  const busy = new Set(groups.filter((_, machine) => used[machine]));
  return Uint8Array.from(groups, (group) => Number(busy.has(group)));
}

/** The machines that stand alone, and those that are unused. */
export function leftOver(given: Plant, result: Result): LeftOver {
  const plant = plantOf(given, result);
  const used = usedMachines(plant, result.cells, result.routing !== undefined);
  const idle = new Set(result.cells.flatMap((cell) => (cell.idle ? cell.machines : [])));
  const names = plant.machines.map(({ name }) => name);
  return {
    alone: names.filter((name, machine) => used[machine] && idle.has(name)),
    unused: names.filter((_, machine) => !used[machine]),
  };
}

/** A sentence on the machines that stand alone and one on the unused, each naming at most `most`. */
export function describeLeftOver(plant: Plant, result: Result, most: number = 6): string[] {
  const { alone, unused } = leftOver(plant, result);
  const sentence = (names: readonly string[], one: string, many: string): string[] =>
    names.length === 0
      ? []
      : [
          `${plural(names.length, "machine")} ${names.length === 1 ? one : many}: ${listNames(names, most)}.`,
        ];
  return [
    ...sentence(alone, "stands alone, in no working cell", "stand alone, in no working cell"),
    ...sentence(unused, "gets no work", "get no work"),
  ];
}
