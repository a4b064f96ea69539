import { oncePerResult, plantOf, plantToday } from "@cell/analysis/internal";
import {
  type Block,
  buildSparse,
  type Cell,
  currentCells,
  type FloorPlan,
  forEachEntry,
  forEachMove,
  type Hall,
  type Machine,
  type Plant,
  type Result,
} from "@cell/model";
import { travelOf } from "@cell/model/internal";

/** A machine on a floor. Like machines that share one position today stand in one block. */
export interface Stand extends Block {
  /** Null outside all cells. */
  readonly cell: string | null;
  readonly fixed: boolean;
  /** How many machines stand side by side in the block. */
  readonly count: number;
}

/** The moves between two machines, either way. */
export interface Link {
  readonly one: Stand;
  readonly other: Stand;
  readonly moves: number;
  readonly distance: number;
}

/** Today's floor, or the plan. */
export interface Floor {
  readonly today: boolean;
  readonly title: string;
  readonly travel: number;
  readonly hall?: Required<Hall>;
  /** Only a plan has rectangles for its cells. */
  readonly cells: readonly Block[];
  readonly stands: readonly Stand[];
  /** The one that travels most comes first. */
  readonly links: readonly Link[];
}

/** Today's floor, where the machines have positions, and then the plan, where there is one. */
export const floorsOf: (given: Plant, result: Result) => Floor[] = /* @__PURE__ */ oncePerResult(
  (given, result) => {
    const { floor, travelToday } = result;
    const today = travelToday === undefined ? [] : [todaysFloor(given, result, travelToday)];
    const plan = floor ? [plannedFloor(plantOf(given, result), result.cells, floor)] : [];
    return [...today, ...plan].filter(({ stands }) => stands.length > 0);
  },
);

function isFixed({ shared, x, y }: Machine): boolean {
  return shared && x !== undefined && y !== undefined;
}

function cellsByMachine(cells: readonly Cell[]): Map<string, string> {
  return new Map(
    cells.flatMap(({ name, machines }) => machines.map((one) => [one, name] as const)),
  );
}

function plannedFloor(plant: Plant, cells: readonly Cell[], plan: FloorPlan): Floor {
  const cellOf = cellsByMachine(cells);
  const fixed = new Set(plant.machines.filter(isFixed).map(({ name }) => name));
  const stands = plan.machines.map((block): Stand => {
    return {
      ...block,
      cell: cellOf.get(block.name) ?? null,
      fixed: fixed.has(block.name),
      count: 1,
    };
  });
  const links = linksOf(plant, stands);
  return { ...plan, today: false, title: "Floor plan", stands, links };
}

function todaysFloor(given: Plant, result: Result, travel: number): Floor {
  const cellOf = cellsByMachine(currentCells(given) ?? []);
  const planned = new Map(result.floor?.machines.map((block) => [block.name, block]));
  const stands: Stand[] = [];
  for (const machine of given.machines) {
    const { name, x, y, size } = machine;
    if (x === undefined || y === undefined) continue;
    const [count, fixed] = [(result.routing && machine.count) || 1, isFixed(machine)];
    const shape = (fixed && planned.get(name)) || machine;
    const { width = Math.sqrt(size), depth = Math.sqrt(size) } = shape;
    const [columns, rows] = gridOf(count);
    const cell = cellOf.get(name) ?? null;
    stands.push({ name, x, y, width: columns * width, depth: rows * depth, cell, fixed, count });
  }
  // The travel is that of today's routing where each machine has its own position.
  const routed = (result.current ? plantToday : plantOf)(given, result);
  const links = linksOf(travelOf(routed) === travel ? routed : given, stands);
  return {
    today: true,
    title: "Today",
    travel,
    hall: result.floor?.hall,
    cells: [],
    stands,
    links,
  };
}

/** The columns and rows in which so many like machines are drawn. */
export function gridOf(count: number): [number, number] {
  const columns = Math.ceil(Math.sqrt(count));
  return [columns, Math.ceil(count / columns)];
}

function linksOf(plant: Plant, stands: readonly Stand[]): Link[] {
  const standOf = new Map(stands.map(({ name }, index) => [name, index]));
  const places = plant.machines.map(({ name }) => standOf.get(name) ?? -1);
  const pairs = buildSparse(stands.length, (add) =>
    forEachMove(plant, (from, to, moves) => {
      const [low, high] = [Math.min(places[from], places[to]), Math.max(places[from], places[to])];
      if (low >= 0 && low < high) add(low, high, moves);
    }),
  );
  const links: Link[] = [];
  forEachEntry(pairs, (from, to, moves) => {
    const [one, other] = [stands[from], stands[to]];
    links.push({ one, other, moves, distance: distanceOf(one, other) });
  });
  return links.sort((a, b) => b.moves * b.distance - a.moves * a.distance);
}

/** The rectilinear distance between two centres. */
export function distanceOf(one: Block, other: Block): number {
  return Math.abs(one.x - other.x) + Math.abs(one.y - other.y);
}
