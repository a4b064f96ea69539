import { type Cell, currentCells, placementOf } from "../plant/cells.js";
import type { Machine, Plant } from "../plant/plant.js";
import { type Matching, matchCells } from "../rules/match-cells.js";
import type { ResolvedRules } from "../rules/rules.js";
import { ImpossibleError } from "../support/errors.js";
import { buildSparse, entryAt, forEachEntry, type SparseMatrix } from "../support/sparse.js";
import { formatNumber, plural } from "../support/text.js";
import { exactSizes, sum } from "./exact-sizes.js";
import type { Joined } from "./join-machines.js";
import type { Layout } from "./layout.js";
import type { Today } from "./problem.js";

/** Reduces today's layout and the limits on leaving it to nodes; undefined where there is none. */
export function todayByNodes(
  plant: Plant,
  rules: ResolvedRules,
  { nodeOf, members }: Joined,
): Today | undefined {
  const cells = currentCells(plant);
  if (!cells) return undefined;
  const { machines } = plant;
  const { relocate = Infinity, budget = Infinity } = rules;
  // Without a limit, a pin may rename one of today's cells, so it needs no label of its own.
  const pinNames =
    Math.min(relocate, budget) < Infinity ? machines.flatMap(({ pin }) => pin ?? []) : [];
  const names = new Set([...cells.map(({ name }) => name), ...pinNames]);
  const labelOf = new Map([...names].map((name, label) => [name, label]));
  const pins = new Int32Array(members.length).fill(-1);
  for (const [machine, { pin }] of machines.entries()) {
    if (pin !== undefined) pins[nodeOf[machine]] = labelOf.get(pin) ?? -1;
  }
  const byNodes = (amount: (machine: number) => number): SparseMatrix =>
    buildSparse(members.length + names.size, (add) => {
      for (const [machine, { cell, shared }] of machines.entries()) {
        if (cell !== undefined && !shared)
          add(nodeOf[machine], labelOf.get(cell) as number, amount(machine));
      }
    });
  const raw = Float64Array.from(machines, (it) =>
    budget < Infinity ? (it.relocationCost ?? 0) : 0,
  );
  const money = exactSizes(raw, 0, budget);
  checkRoom(plant, cells, rules);
  return {
    cellCount: names.size,
    machines: byNodes(() => 1),
    costs: byNodes((machine) => money.sizes[machine]),
    pins,
    relocate,
    budget: budget < Infinity ? money.maxSize : Infinity,
  };
}

/** Refuses, without a search, a limit that cannot even bring today's cells down to the maximum size. */
function checkRoom(
  plant: Plant,
  cells: Cell[],
  { max, relocate = Infinity, budget = Infinity }: ResolvedRules,
): void {
  if (Math.min(relocate, budget) === Infinity) return;
  const members = cells.map((): Machine[] => []);
  for (const [machine, cell] of placementOf(plant, cells).entries()) {
    if (cell >= 0 && plant.machines[machine].size > 0) members[cell].push(plant.machines[machine]);
  }
  let [moved, spent] = [0, 0];
  for (const machines of members) {
    const excess = machines.reduce((total, { size }) => total + size, 0) - max * (1 + 1e-9);
    let [left, leaving] = [excess, 0];
    for (const { size } of machines.sort((one, other) => other.size - one.size)) {
      if (left > 0) leaving++;
      left -= size;
    }
    const costs = Float64Array.from(machines, ({ relocationCost = 0 }) => relocationCost).sort();
    moved += leaving;
    spent += sum(costs.subarray(0, leaving));
  }
  if (moved <= relocate && spent <= budget * (1 + 1e-12)) return;
  const cost = moved <= relocate ? `, which costs at least ${formatNumber(spent)}` : "";
  throw new ImpossibleError(
    `At least ${plural(moved, "machine")} must leave today's cells to bring them within the maximum size of ${max}${cost}. Raise that limit or the maximum.`,
  );
}

/** Whether there is a limit on leaving today's layout, and not just a preference for it. */
export function isLimited({ relocate, budget }: Today): boolean {
  return relocate < Infinity || budget < Infinity;
}

/** What a node adds to `today.machines` or `today.costs` under a label: all that stands elsewhere today. */
export function leaving(
  { start, neighbour, weight }: SparseMatrix,
  node: number,
  label: number,
): number {
  let total = 0;
  for (let entry = start[node]; entry < start[node + 1]; entry++) {
    if (neighbour[entry] !== label) total += weight[entry];
  }
  return total;
}

// A layout is compared many times, and matching its cells is the dear part.
const matchings = new WeakMap<Layout, { today: Today; matching: Matching }>();

/** The best labels for a layout's cells, with the machines that they move and what that costs. */
export function relocationOf(today: Today, layout: Layout): Matching {
  const known = matchings.get(layout);
  if (known?.today === today) return known.matching;
  const { assignment, cellCount } = layout;
  const forced = new Int32Array(cellCount).fill(-1);
  for (const [node, label] of today.pins.entries())
    if (label >= 0) forced[assignment[node]] = label;
  const matching = matchCells(
    forced,
    today.cellCount,
    (visit) =>
      forEachEntry(today.machines, (node, label, machines) =>
        visit(assignment[node], label, machines, entryAt(today.costs, node, label)),
      ),
    today.relocate,
  );
  matchings.set(layout, { today, matching });
  return matching;
}

/** Each node's best label. New cells are numbered on from today's. */
export function labelsOf(today: Today, layout: Layout): Int32Array {
  let next = today.cellCount;
  const labels = relocationOf(today, layout).labels.map((label) => (label < 0 ? next++ : label));
  return layout.assignment.map((cell) => labels[cell]);
}
