import {
  InputError,
  type Plant,
  type Purchase,
  type ResolvedRules,
  type RuleSet,
} from "@cell/model";
import {
  copiesOf,
  expandMachines,
  expandRules,
  formatNumber,
  hasTimes,
  listNames,
  machineFinder,
  printable,
  type TypedMachine,
  type VisitedRoute,
  visitedRoutes,
} from "@cell/model/internal";
import { capacitiesOf } from "./capacities.js";

/** A plant as single machines and visits, with the capacities that hold in every layout. */
export interface Shop {
  /** The plant and the rules as they were given. */
  readonly given: { readonly plant: Plant; readonly rules: RuleSet };
  /** The rules, spelt in the machines that the plant has. */
  readonly rules: ResolvedRules;
  /** The machines that each entry of the plant stands for. */
  readonly entries: readonly (readonly TypedMachine[])[];
  /** All of those machines. */
  readonly owned: readonly TypedMachine[];
  readonly capacities: Float64Array;
  /** The number of each type. */
  readonly types: ReadonlyMap<string, number>;
  readonly routes: readonly VisitedRoute[];
  readonly warnings: readonly string[];
}

/** The type and the capacity of each machine, as numbers. */
export interface Equipment {
  readonly type: Int32Array;
  readonly capacity: Float64Array;
}

/** The search keeps tables of types by cells, which grow with the square of this. */
const MOST_MACHINES = 2000;

/** @throws `InputError` for a bad rule, count or type. */
export function createShop(plant: Plant, given: RuleSet = {}): Shop {
  const rules = expandRules(plant, given);
  const entries = expandMachines(plant);
  const owned = entries.flat();
  const routes = visitedRoutes(plant);
  const { capacities, warnings } = capacitiesOf(owned, routes, rules.headroom ?? "none");
  const types = new Map([...new Set(owned.map(({ type }) => type))].map((it, at) => [it, at]));
  if (owned.length > MOST_MACHINES) {
    throw new InputError(
      `The plant has ${formatNumber(owned.length)} machines, and like machines can be divided in a plant of up to ${formatNumber(MOST_MACHINES)}. Plan it in parts, or drop "split".`,
    );
  }
  warnings.unshift(...doubtsAbout(plant, entries));
  return {
    given: { plant, rules: given },
    rules,
    entries,
    owned,
    capacities,
    types,
    routes,
    warnings,
  };
}

function* doubtsAbout(plant: Plant, entries: Shop["entries"]): Generator<string> {
  for (const [index, { name, count = 1 }] of plant.machines.entries()) {
    if (count === 1 || entries[index][count - 1].name === `${name} #${count}`) continue;
    yield `Another machine has a name like "${printable(name)} #1", so the ${count} that ${printable(name)} stands for are ${listNames(entries[index].map((it) => it.name))}. That other machine is not one of them.`;
  }
  if (hasTimes(plant)) {
    const untimed = plant.routes.filter((it) => !it.hours && it.machines.length > 0);
    const parts = [...new Set(untimed.map(({ part }) => part))];
    if (parts.length > 0)
      yield `There are no times for ${listNames(parts)}, so that work uses no capacity.`;
  } else if (plant.routes.length > 0 && plant.machines.some((it) => it.capacity !== undefined)) {
    yield "The plant has capacities but no times, so the capacities are taken to be pieces.";
  }
}

/** The plant's machines followed by some that are bought, as a plant without routes and as numbers. */
export function withPurchases(
  { owned, capacities, types }: Shop,
  bought: readonly Purchase[],
): { plant: Omit<Plant, "machines"> & { machines: TypedMachine[] }; equipment: Equipment } {
  const plant = { machines: [...owned, ...copiesOf(owned, bought)], routes: [], flows: [] };
  const find = machineFinder(plant);
  const copied = bought.map(({ copyOf }) => capacities[find(copyOf, "A purchase")]);
  return {
    plant,
    equipment: {
      type: Int32Array.from(plant.machines, ({ type }) => types.get(type) as number),
      capacity: Float64Array.from([...capacities, ...copied]),
    },
  };
}

/** Whether any visit can go to more than one of the plant's machines. */
export function hasChoice({ owned, routes }: Shop): boolean {
  const counts = new Map<string, number>();
  for (const { type } of owned) counts.set(type, (counts.get(type) ?? 0) + 1);
  return routes.some(
    ({ routings }) =>
      routings.length > 1 ||
      routings[0].some(({ types }) => types.length > 1 || counts.get(types[0]) !== 1),
  );
}

/** The rules that an ordinary solver can keep. A budget for purchases alone is none of them. */
export function plainRules({ owned, rules }: Shop): RuleSet {
  const { split: _split, headroom: _headroom, buy: _buy, budget, ...plain } = rules;
  const hasToday = owned.some(({ cell, shared }) => cell !== undefined && !shared);
  return { ...plain, ...(hasToday && budget !== undefined && { budget }) };
}
