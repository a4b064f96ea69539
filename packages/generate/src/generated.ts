import { InputError, type Plant, type Random, type Rules } from "@cell/model";
import { formatNumber } from "@cell/model/internal";

/** A random plant, with the rules that it was made for. */
export interface Generated {
  /** The machines and the routes. */
  readonly plant: Plant;
  /** The limits on cells that the plant was made for. */
  readonly rules: Rules;
}

/** The size and seed of a random plant. Each kind of plant has its own default size. */
export interface PlantOptions {
  /** From 2 to 50,000. */
  readonly machines?: number;
  /** From half the machines, so that each can be visited, to 1,000,000. */
  readonly parts?: number;
  /** Default 1. One seed gives one plant. */
  readonly seed?: number;
}

/** A route before it is named. */
export interface Draft {
  readonly demand: number;
  readonly machines: number[];
}

const MOST_MACHINES = 50_000;
const MOST_PARTS = 1_000_000;

/** @throws {@link InputError} unless the value is a whole number within the limits. */
export function checkWhole(what: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new InputError(
    `${what} must be a whole number from ${formatNumber(least)} to ${formatNumber(most)}, not ${value}.`,
  );
}

/** Refuses a size past the limits, before any memory is spent on it. */
export function checkSize(machines: number, parts: number): void {
  checkWhole("The number of machines", machines, 2, MOST_MACHINES);
  const what = `With ${formatNumber(machines)} machines, the number of parts`;
  checkWhole(what, parts, Math.ceil(machines / 2), MOST_PARTS);
}

/** The name of a generated machine. */
export function machineName(machine: number): string {
  return `M${machine + 1}`;
}

/** Names the routes, and sees that each machine is on one: a routes file holds no others. */
export function toPlant(count: number, drafts: readonly Draft[], random: Random): Plant {
  const visits = new Int32Array(count);
  for (const { machines } of drafts) for (const machine of machines) visits[machine]++;
  const idle = [...visits.keys()].filter((machine) => visits[machine] === 0);
  // Each idle machine takes over one operation of a machine that has several.
  while (idle.length > 0) {
    const { machines } = drafts[random.int(drafts.length)];
    const step = random.int(machines.length);
    if (visits[machines[step]] < 2) continue;
    visits[machines[step]]--;
    machines[step] = idle.pop() as number;
  }
  return {
    machines: Array.from(visits, (_, at) => ({ name: machineName(at), size: 1, shared: false })),
    routes: drafts.map((draft, part) => ({ part: `P${part + 1}`, ...draft })),
    flows: [],
  };
}
