// Only types come from the model: a fault there must not be able to hide here too.
import type { MachineInput, PlantInput, Route } from "@cell/model";
import type { Case } from "./case.js";
import { type Change, NOISE, smallestChange } from "./change.js";

/** Each machine's cell, in the order of `createPlant`; −1 for a shared machine. */
export type Placement = ArrayLike<number>;

/** Checks and scores placements straight from a plant's input. */
export interface Judge {
  /** Every machine, in the order that a placement follows. */
  readonly machines: readonly MachineInput[];
  /** The first rule that a placement breaks; null for a valid one. "Fewest" is not judged. */
  fault(placement: Placement): string | null;
  /** The moves that leave a cell or touch a shared machine. */
  intercell(placement: Placement): number;
}

type Leg = readonly [from: string, to: string, trips: number];

function legsOf({ machines, demand, batch, quantities, unordered }: Route<string>): Leg[] {
  const trips = (pieces: number): number =>
    batch === undefined ? pieces : Math.ceil(Number((pieces / batch).toPrecision(15)));
  if (!unordered) {
    return machines
      .slice(1)
      .map((to, at) => [machines[at], to, trips(quantities?.[at + 1] ?? demand)]);
  }
  const visited = [...new Set(machines)];
  return visited.flatMap((one, at) =>
    visited.slice(0, at).map((other): Leg => [one, other, (2 * trips(demand)) / visited.length]),
  );
}

function machinesOf({ machines = [], routes = [], flows = [] }: PlantInput): MachineInput[] {
  const used = new Set([
    ...routes.flatMap((route) => route.machines),
    ...flows.flatMap(({ from, to }) => [from, to]),
  ]);
  for (const { name } of machines) used.delete(name);
  return [...machines, ...[...used].map((name) => ({ name }))];
}

/**
 * The least that a placement spends and then moves, over all names for its cells that keep the
 * limits `relocate` and `budget`; null if none does. It is meant for a dozen cells at most.
 */
export function leastChange({ plant, rules }: Case, placement: Placement): Change | null {
  return smallestChange(machinesOf(plant), rules, placement);
}

/** A judge for a plant of any size. Rules must spell machines exactly as the plant does. */
export function createJudge({ plant, rules }: Case): Judge {
  const machines = machinesOf(plant);
  const names = machines.map(({ name }) => name);
  const legs = [
    ...(plant.routes ?? []).flatMap(legsOf),
    ...(plant.flows ?? []).map(({ from, to, flow }): Leg => [from, to, flow]),
  ]
    .filter(([from, to]) => from !== to)
    .map(([from, to, trips]) => ({ from: names.indexOf(from), to: names.indexOf(to), trips }));
  const { max = 7, min = 0, cells, together = [], apart = [] } = rules;
  const asked = typeof cells === "number" ? { min: cells, max: cells } : cells;

  const limitFault = (placement: Placement): string | null => {
    const loads = new Map<number, number>();
    for (const [at, { name, size = 1, shared = false }] of machines.entries()) {
      if (shared && placement[at] !== -1) return `${name} is shared, but is in a cell`;
      if (shared) continue;
      if (!(Number.isInteger(placement[at]) && placement[at] >= 0)) return `${name} is in no cell`;
      loads.set(placement[at], (loads.get(placement[at]) ?? 0) + size);
    }
    for (const load of loads.values()) {
      if (load > max * (1 + NOISE)) return `a cell has size ${load}, above ${max}`;
      if (load < min * (1 - NOISE)) return `a cell has size ${load}, below ${min}`;
    }
    const miscounted =
      asked && asked !== "fewest" && (loads.size < asked.min || loads.size > asked.max);
    return miscounted ? `it has ${loads.size} cells` : null;
  };

  const pairs = machines.flatMap((one, first) =>
    machines.slice(0, first).flatMap((other, second) => {
      const inBoth = (group: readonly string[]): boolean =>
        group.includes(one.name) && group.includes(other.name);
      const pinned = Boolean(one.pin && other.pin);
      const joined = together.some(inBoth) || (pinned && one.pin === other.pin);
      const split = apart.some(inBoth) || (pinned && one.pin !== other.pin);
      return joined || split ? [{ first, second, joined, split }] : [];
    }),
  );
  const pairFault = (placement: Placement): string | null => {
    for (const { first, second, joined, split } of pairs) {
      const same = placement[first] >= 0 && placement[first] === placement[second];
      if (same ? split : joined) {
        return `${names[second]} and ${names[first]} must be ${same ? "apart" : "together"}`;
      }
    }
    return null;
  };

  const limited = (rules.relocate ?? rules.budget) !== undefined;
  const changeFault = (placement: Placement): string | null =>
    limited && !smallestChange(machines, rules, placement)
      ? "it passes a limit on moving machines, however its cells are named"
      : null;

  return {
    machines,
    fault: (placement) => pairFault(placement) ?? limitFault(placement) ?? changeFault(placement),
    intercell: (placement) =>
      legs.reduce(
        (total, { from, to, trips }) =>
          placement[from] < 0 || placement[from] !== placement[to] ? total + trips : total,
        0,
      ),
  };
}
