import { InputError } from "../support/errors.js";
import { printable } from "../support/text.js";
import type { Flow, Machine, MachineInput, Plant, PlantInput, Route, Routing } from "./plant.js";

/** Larger amounts could overflow once they are summed and squared. */
export const LARGEST_AMOUNT = 1e100;

function checkAmount(value: number, what: string, owner: string): void {
  if (typeof value === "number" && value >= 0 && value <= LARGEST_AMOUNT) return;
  throw new InputError(
    `The ${what} of ${printable(String(owner))} is ${value}. Give a number from 0 to ${LARGEST_AMOUNT}.`,
  );
}

/** The optional numbers of a machine, with the words for them. */
const AMOUNTS = {
  relocationCost: "relocation cost",
  count: "count",
  capacity: "capacity",
  price: "price",
  x: "x",
  y: "y",
  width: "width",
  depth: "depth",
} as const;

function toMachine(input: MachineInput): Machine {
  const { name, size = 1, shared = false, pin, cell, type, copyOf, count = 1 } = input;
  if (typeof name !== "string" || name === "") {
    throw new InputError(`A machine's name must be text, not ${JSON.stringify(name)}.`);
  }
  checkAmount(size, "size", name);
  if (shared && pin) {
    throw new InputError(
      `${printable(name)} is shared, so it stands outside all cells, but it is also pinned to ${printable(pin)}. Drop one of the two.`,
    );
  }
  if (!(Number.isInteger(count) && count >= 1)) {
    throw new InputError(
      `The count of ${printable(name)} is ${count}. Give a whole number from 1.`,
    );
  }
  const machine = {
    name,
    size,
    shared,
    ...(pin && { pin }),
    ...(cell && { cell }),
    ...(type && { type }),
    ...(copyOf && { copyOf }),
  };
  for (const field of Object.keys(AMOUNTS) as (keyof typeof AMOUNTS)[]) {
    const value = input[field];
    if (value === undefined) continue;
    checkAmount(value, AMOUNTS[field], name);
    Object.assign(machine, { [field]: value });
  }
  return machine;
}

function checkRouting(routing: Routing<string>, part: string): void {
  for (const field of ["eligible", "hours", "steps"] as const) {
    if ((routing[field] ?? routing.machines).length === routing.machines.length) continue;
    throw new InputError(
      `The route of ${printable(part)} needs one entry of "${field}" per operation.`,
    );
  }
  for (const hours of routing.hours ?? []) checkAmount(hours, "time", part);
}

function checkRoute(route: Route<string>): void {
  const { part, demand, batch, quantities, machines, alternates = [] } = route;
  for (const routing of [route, ...alternates]) checkRouting(routing, part);
  checkAmount(demand, "demand", part);
  if (batch !== undefined && !(batch >= 1 / LARGEST_AMOUNT && batch <= LARGEST_AMOUNT)) {
    throw new InputError(`The batch of ${printable(part)} is ${batch}. Give a number above 0.`);
  }
  if (quantities && quantities.length !== machines.length) {
    throw new InputError(`The route of ${printable(part)} needs one quantity per operation.`);
  }
  for (const quantity of quantities ?? []) checkAmount(quantity, "quantity", part);
}

/**
 * Checks a plant and numbers its machines: the listed ones first, then the others as they appear.
 * A route that names a type, and no machine, goes to the first machine of that type.
 * @throws {@link InputError} for a bad amount, a machine listed twice, or no machines at all.
 */
export function createPlant(input: PlantInput): Plant {
  const machines: Machine[] = [];
  const indices = new Map<string, number>();
  const add = (machine: MachineInput): number => {
    indices.set(machine.name, machines.length);
    return machines.push(toMachine(machine)) - 1;
  };
  const indexOf = (name: string): number => indices.get(name) ?? add({ name });

  for (const machine of input.machines ?? []) {
    if (indices.has(machine.name)) {
      throw new InputError(`The machine ${printable(machine.name)} is listed twice. Keep one.`);
    }
    add(machine);
  }
  for (const [index, { type }] of machines.entries()) {
    if (type !== undefined && !indices.has(type)) indices.set(type, index);
  }
  const routes = (input.routes ?? []).map((route): Route => {
    checkRoute(route);
    const indexed = { ...route, machines: route.machines.map(indexOf) };
    for (const { machines, eligible = [] } of [route, ...(route.alternates ?? [])]) {
      if (machines !== route.machines) machines.forEach(indexOf);
      for (const others of eligible) others.forEach(indexOf);
    }
    return indexed;
  });
  const flows = (input.flows ?? []).map(({ from, to, flow }): Flow => {
    checkAmount(flow, "flow out", from);
    return { from: indexOf(from), to: indexOf(to), flow };
  });
  if (machines.length === 0) throw new InputError("The plant is empty: it has no machines.");
  return { machines, routes, flows };
}

/** The inverse of {@link createPlant}: the plant with its machines by name. */
export function describePlant(plant: Plant): Required<PlantInput> {
  const nameOf = (machine: number): string => plant.machines[machine].name;
  return {
    machines: plant.machines,
    routes: plant.routes.map((route) => ({ ...route, machines: route.machines.map(nameOf) })),
    flows: plant.flows.map(({ from, to, flow }) => ({ from: nameOf(from), to: nameOf(to), flow })),
  };
}

/**
 * A copy of the plant with the given fields of the named machines replaced (`undefined` resets
 * one). Machines that it lacks are added.
 */
export function withMachines(plant: Plant, changes: readonly MachineInput[]): Plant {
  const machines = new Map(plant.machines.map((machine) => [machine.name, machine]));
  for (const change of changes) {
    machines.set(change.name, toMachine({ ...machines.get(change.name), ...change }));
  }
  return { ...plant, machines: [...machines.values()] };
}
