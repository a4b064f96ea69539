import { InputError } from "../support/errors.js";
import { printable } from "../support/text.js";
import type { Flow, Machine, MachineInput, Plant, PlantInput, Route } from "./plant.js";

/** Larger amounts could overflow once they are summed and squared. */
const LARGEST_AMOUNT = 1e100;

function checkAmount(value: number, what: string, owner: string): void {
  if (typeof value === "number" && value >= 0 && value <= LARGEST_AMOUNT) return;
  throw new InputError(
    `The ${what} of ${printable(String(owner))} is ${value}. Give a number from 0 to ${LARGEST_AMOUNT}.`,
  );
}

function toMachine({ name, size = 1, shared = false, pin, cell }: MachineInput): Machine {
  if (typeof name !== "string" || name === "") {
    throw new InputError(`A machine's name must be text, not ${JSON.stringify(name)}.`);
  }
  checkAmount(size, "size", name);
  if (shared && pin) {
    throw new InputError(
      `${printable(name)} is shared, so it stands outside all cells, but it is also pinned to ${printable(pin)}. Drop one of the two.`,
    );
  }
  return { name, size, shared, ...(pin ? { pin } : {}), ...(cell ? { cell } : {}) };
}

function checkRoute({ part, demand, batch, quantities, machines }: Route<string>): void {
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
  const routes = (input.routes ?? []).map((route): Route => {
    checkRoute(route);
    return { ...route, machines: route.machines.map(indexOf) };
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
