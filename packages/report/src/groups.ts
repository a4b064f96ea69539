import { usedMachines } from "@cell/analysis/internal";
import {
  buildSparse,
  type Cell,
  forEachEntry,
  type Plant,
  placementOf,
  type SparseMatrix,
} from "@cell/model";
import { plural } from "@cell/model/internal";
import { sum } from "d3-array";
import { cellTitle } from "./words.js";

/** More unused machines than these are left out of the pictures. */
const MOST_UNUSED = 4;
/** Idle cells keep their own boxes while they hold no more machines than these. */
const MOST_IN_IDLE_CELLS = 40;
/** Of more machines in no working cell, the least busy are drawn as one. */
const MOST_ALONE = 10;

/** A cell, or machines that stand outside all working cells. */
export interface Group {
  /** The cell's name; null for the shared machines, those that stand alone and those in no cell. */
  readonly cell: string | null;
  readonly title: string;
  /** It is a cell that keeps moves inside. */
  readonly works: boolean;
  /** Their indices among the machines that are drawn, in the cell's order. */
  readonly machines: readonly number[];
  /** The number of real machines that they stand for. */
  readonly count: number;
  readonly inside: number;
  /** The intercell moves that start here. */
  readonly leaving: number;
}

/** A layout as the pictures show it. */
export interface Grouping {
  /** The machines that are drawn, group by group. */
  readonly machines: Plant["machines"];
  /** For each machine of the plant, its index among those; −1 for one that is left out. */
  readonly drawnAs: Int32Array;
  /** The directed moves between those machines. */
  readonly flows: SparseMatrix;
  readonly groups: readonly Group[];
  readonly groupOf: Int32Array;
  /** The number of unused machines that are left out. */
  readonly hidden: number;
}

/** A layout to draw. */
export interface Shown {
  readonly cells: readonly Cell[];
  /** The cells with no move inside. */
  readonly idle: ReadonlySet<string>;
  /** The cells that a reader knows by name. The other idle ones are drawn as one group. */
  readonly known: ReadonlySet<string>;
  /** Like machines share their work. */
  readonly split: boolean;
}

type Members = Pick<Group, "cell" | "title" | "works" | "machines">;

/** The cells, then the machines that stand alone, are shared or are in no cell. */
function membersOf(plant: Plant, { cells, idle, known, split }: Shown): Members[] {
  const placement = placementOf(plant, cells);
  const used = usedMachines(plant, cells, split);
  const showAll = !used.includes(1) || used.length - sum(used) <= MOST_UNUSED;
  const drawn = [...plant.machines.keys()].filter((machine) => showAll || used[machine]);
  const placed = new Map(
    drawn.filter((at) => placement[at] >= 0).map((at) => [plant.machines[at].name, at]),
  );
  const all = cells.map(({ name, machines }) => ({
    cell: name,
    title: cellTitle(name),
    works: !idle.has(name),
    machines: machines.flatMap((machine) => placed.get(machine) ?? []),
  }));
  const inIdle = sum(all, (one) => (!one.works && known.has(one.cell) ? one.machines.length : 0));
  const boxed = ({ cell, works }: (typeof all)[number]): boolean =>
    works || (known.has(cell) && inIdle <= MOST_IN_IDLE_CELLS);
  const outside = (shared: boolean): number[] =>
    drawn.filter((at) => placement[at] < 0 && plant.machines[at].shared === shared);
  const others = {
    "Stand alone": all.flatMap((one) => (boxed(one) ? [] : one.machines)),
    Shared: outside(true),
    "In no cell": outside(false),
  };
  return [
    ...all.filter(boxed),
    ...Object.entries(others).map(([title, machines]) => ({
      cell: null,
      title,
      works: false,
      machines,
    })),
  ].filter(({ machines }) => machines.length > 0);
}

/** Groups the machines, each group with its traffic. `moves` are the plant's directed moves. */
export function groupMachines(plant: Plant, shown: Shown, moves: SparseMatrix): Grouping {
  const members = membersOf(plant, shown);
  const traffic = new Float64Array(plant.machines.length);
  forEachEntry(moves, (from, to, count) => {
    traffic[from] += count;
    traffic[to] += count;
  });

  const machines: Plant["machines"][number][] = [];
  const drawnAs = new Int32Array(plant.machines.length).fill(-1);
  const groupOf: number[] = [];
  const lists = members.map(({ cell, machines: all }, group) => {
    const joined = cell === null && all.length > MOST_ALONE;
    const sorted = joined ? all.toSorted((one, other) => traffic[other] - traffic[one]) : all;
    const own = joined ? MOST_ALONE - 1 : all.length;
    const first = machines.length;
    for (const [place, machine] of sorted.entries()) {
      drawnAs[machine] = first + Math.min(place, own);
      if (place > own) continue;
      const name =
        place < own ? plant.machines[machine].name : plural(all.length - own, "other machine");
      machines.push({ ...plant.machines[machine], name });
      groupOf.push(group);
    }
    return Array.from({ length: machines.length - first }, (_, place) => first + place);
  });

  const [inside, leaving] = [new Float64Array(members.length), new Float64Array(members.length)];
  forEachEntry(moves, (from, to, count) => {
    const [source, target] = [groupOf[drawnAs[from]], groupOf[drawnAs[to]]];
    (source === target && members[source].cell !== null ? inside : leaving)[source] += count;
  });
  const flows = buildSparse(machines.length, (add) =>
    forEachEntry(moves, (from, to, count) => {
      if (drawnAs[from] !== drawnAs[to]) add(drawnAs[from], drawnAs[to], count);
    }),
  );
  const groups = members.map((group, at): Group => {
    const count = group.machines.length;
    return { ...group, machines: lists[at], count, inside: inside[at], leaving: leaving[at] };
  });
  return {
    machines,
    drawnAs,
    flows,
    groups,
    groupOf: Int32Array.from(groupOf),
    hidden: drawnAs.length - sum(groups, ({ count }) => count),
  };
}
