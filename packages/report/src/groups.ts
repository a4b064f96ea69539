import { type Cell, forEachEntry, type Plant, placementOf, type SparseMatrix } from "@cell/model";
import { cellTitle } from "./words.js";

/** A cell, or machines that stand outside all cells. */
export interface Group {
  /** The cell's name; null outside all cells. */
  readonly cell: string | null;
  readonly title: string;
  /** Their indices in the plant, in the cell's order. */
  readonly machines: readonly number[];
  readonly inside: number;
  /** The intercell moves that start here. */
  readonly leaving: number;
}

/** A layout in which the machines outside all cells form groups too. */
export interface Grouping {
  readonly groups: readonly Group[];
  readonly groupOf: Int32Array;
}

/** The cells, then the shared machines, then those in no cell, each with its traffic. */
export function groupMachines(plant: Plant, cells: readonly Cell[], moves: SparseMatrix): Grouping {
  const placement = placementOf(plant, cells);
  const indices = new Map(plant.machines.map(({ name }, machine) => [name, machine]));
  const outside = (title: string, shared: boolean): Pick<Group, "cell" | "title" | "machines"> => {
    const machines = [...plant.machines.keys()].filter(
      (machine) => placement[machine] < 0 && plant.machines[machine].shared === shared,
    );
    return { cell: null, title, machines };
  };
  const members = [
    ...cells.map(({ name, machines }) => ({
      cell: name,
      title: cellTitle(name),
      machines: machines.flatMap((m) => indices.get(m) ?? []).filter((m) => placement[m] >= 0),
    })),
    outside("Shared", true),
    outside("In no cell", false),
  ].filter(({ machines }) => machines.length > 0);

  const groupOf = new Int32Array(plant.machines.length);
  for (const [index, { machines }] of members.entries())
    for (const machine of machines) groupOf[machine] = index;
  const [inside, leaving] = [new Float64Array(members.length), new Float64Array(members.length)];
  forEachEntry(moves, (from, to, count) => {
    const [source, target] = [groupOf[from], groupOf[to]];
    (source === target && placement[from] >= 0 ? inside : leaving)[source] += count;
  });
  const groups = members.map((group, index): Group => {
    return { ...group, inside: inside[index], leaving: leaving[index] };
  });
  return { groups, groupOf };
}
