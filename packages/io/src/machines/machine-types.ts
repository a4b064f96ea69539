import type { Machine, Plant } from "@cell/model";
import { renumber } from "../renumber.js";
import type { Entry } from "./machine-facts.js";

/** The name of the row that a machine such as `Lathe #2` came from. */
export function countedName(name: string): string | undefined {
  return /^(.+) #[1-9]\d*$/.exec(name)?.[1];
}

/**
 * The routings may name a type, or a work centre whose machines the table lists as `Lathe #1` and
 * `Lathe #2`. Such a name is no machine: its operations go to the first of those that it stands for.
 * @returns The plant with the listed machines in the place of those names.
 */
export function replaceTypes(plant: Plant, entries: ReadonlyMap<string, Entry>): Plant {
  const own = new Map(plant.machines.map((machine) => [machine.name, machine]));
  const standsFor = new Map<string, Machine[]>();
  const firsts = new Map<string, string>();
  for (const { name, facts } of entries.values()) {
    const groups = [countedName(name), facts.type].flatMap((group) =>
      group === undefined || entries.has(group) ? [] : (own.get(group) ?? []),
    );
    for (const group of groups) firsts.set(group.name, firsts.get(group.name) ?? name);
    if (groups.length === 0) continue;
    // What a saved plant knew of the work centre holds for each of its machines.
    const { count: _, ...group } = groups[0];
    facts.type ??= group.type ?? group.name;
    if (own.has(name)) continue;
    const machine = { ...group, name };
    if (!standsFor.get(group.name)?.push(machine)) standsFor.set(group.name, [machine]);
  }
  if (firsts.size === 0) return plant;

  const machines = plant.machines.flatMap((machine) =>
    firsts.has(machine.name) ? (standsFor.get(machine.name) ?? []) : machine,
  );
  const names = machines.map(({ name }) => name);
  const placeOf = new Map(names.map((name, place) => [name, place]));
  const places = plant.machines.map(({ name }) => placeOf.get(firsts.get(name) ?? name) ?? 0);
  return { machines, ...renumber(plant, places, names) };
}
