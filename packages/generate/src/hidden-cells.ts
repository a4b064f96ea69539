import { type Cell, createRandom, type Random } from "@cell/model";
import { between, oneOf, skewedDemand } from "./draw.js";
import {
  checkSize,
  checkWhole,
  type Draft,
  type Generated,
  machineName,
  type PlantOptions,
  toPlant,
} from "./generated.js";

/** By default 500 machines, and 20 parts for each machine. */
export interface HiddenOptions extends PlantOptions {
  /** The most machines in a hidden cell; all but one cell have at least half as many. Default 12. */
  readonly max?: number;
}

/** A random plant with the layout that its routes were drawn around. */
export interface GeneratedWithCells extends Generated {
  /** A good layout that keeps the rules. It need not be the best. */
  readonly hidden: readonly Cell[];
}

/** The chances that an operation is in its part's cell, the part's second cell, or on a hub. */
const AT_HOME = 0.62;
const NEXT_DOOR = 0.22;
const ON_A_HUB = 0.08;
const MACHINES_PER_HUB = 50;

function cutIntoCells(order: Int32Array, max: number, random: Random): Int32Array[] {
  const cells: Int32Array[] = [];
  for (let from = 0; from < order.length; from += cells[cells.length - 1].length) {
    cells.push(order.slice(from, from + between(random, Math.ceil(max / 2), max)));
  }
  return cells;
}

/**
 * A plant whose parts mostly stay in one hidden cell and a neighbour of it, with skewed demand and
 * a few hubs that all parts use. Machine names tell nothing of the cells.
 */
export function hiddenCellsPlant(options: HiddenOptions = {}): GeneratedWithCells {
  const { machines = 500, parts = 20 * machines, max = 12, seed = 1 } = options;
  checkSize(machines, parts);
  checkWhole("The size of a hidden cell", max, 2, 1000);
  const random = createRandom(seed);
  const cells = cutIntoCells(random.permutation(machines), max, random);
  const hubs = random.permutation(machines).slice(0, Math.ceil(machines / MACHINES_PER_HUB));

  const drafts = Array.from({ length: parts }, (): Draft => {
    const home = random.int(cells.length);
    const nextDoor = (home + between(random, 1, 3)) % cells.length;
    const faraway = random.int(cells.length);
    const operation = (): number => {
      const chance = random.float();
      if (chance < AT_HOME) return oneOf(random, cells[home]);
      if (chance < AT_HOME + NEXT_DOOR) return oneOf(random, cells[nextDoor]);
      return oneOf(random, chance < AT_HOME + NEXT_DOOR + ON_A_HUB ? hubs : cells[faraway]);
    };
    const route = Array.from({ length: between(random, 2, 10) }, operation);
    return { demand: skewedDemand(random, 55, 1.2), machines: route };
  });
  const hidden = cells.map((cell, at) => ({
    name: String(at + 1),
    machines: Array.from(cell.sort(), machineName),
  }));
  return { plant: toPlant(machines, drafts, random), rules: { max }, hidden };
}
