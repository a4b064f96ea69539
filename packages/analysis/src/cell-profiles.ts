import {
  type Cell,
  directedMoves,
  forEachEntry,
  type Plant,
  placementOf,
  type SparseMatrix,
} from "@cell/model";
import { orderMachines } from "./order/machine-order.js";

/** A cell with its traffic. Its `machines` are in the order with the least backward flow. */
export interface CellProfile extends Cell {
  /** The sum of its machines' sizes. */
  readonly size: number;
  /** The moves between its own machines. */
  readonly inside: number;
  /** The intercell moves that arrive here. */
  readonly incoming: number;
  /** The intercell moves that leave from here. */
  readonly outgoing: number;
  /** The moves inside that run against the order of `machines`. */
  readonly backward: number;
  /** No order has less backward flow. False for a large cell, which a heuristic orders. */
  readonly exactOrder: boolean;
}

/**
 * Each cell's size, traffic and order of machines.
 * @param moves The plant's `directedMoves`, for a caller that already has them.
 */
export function profileCells(
  plant: Plant,
  cells: readonly Cell[],
  moves: SparseMatrix = directedMoves(plant),
): CellProfile[] {
  const placement = placementOf(plant, cells);
  const members = cells.map((): number[] => []);
  for (const [machine, cell] of placement.entries()) members[cell]?.push(machine);

  const [inside, incoming, outgoing] = [0, 1, 2].map(() => new Float64Array(cells.length));
  forEachEntry(moves, (from, to, count) => {
    const [source, target] = [placement[from], placement[to]];
    if (source >= 0) (source === target ? inside : outgoing)[source] += count;
    if (target >= 0 && source !== target) incoming[target] += count;
  });

  return cells.map(({ name }, cell): CellProfile => {
    const { machines, backward, exact } = orderMachines(moves, members[cell]);
    return {
      name,
      machines: machines.map((machine) => plant.machines[machine].name),
      size: machines.reduce((sum, machine) => sum + plant.machines[machine].size, 0),
      inside: inside[cell],
      incoming: incoming[cell],
      outgoing: outgoing[cell],
      backward,
      exactOrder: exact,
    };
  });
}
