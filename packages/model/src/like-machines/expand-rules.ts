import { machineFinder } from "../plant/machine-finder.js";
import type { Plant } from "../plant/plant.js";
import type { Purchase } from "../result.js";
import { type ResolvedRules, type RuleSet, resolveRules } from "../rules/rules.js";
import { InputError } from "../support/errors.js";
import { printable } from "../support/text.js";
import { expandMachines } from "./expand-machines.js";
import { copiesOf } from "./purchases.js";

/**
 * Checks the rules of a plant with like machines, and spells them in single machines. A rule that
 * names a type or a counted entry holds for each of its machines, bought ones too. "Apart" keeps
 * them from the machines of the other names, and not from each other.
 */
export function expandRules(
  plant: Plant,
  rules: RuleSet = {},
  bought: readonly Purchase[] = [],
): ResolvedRules {
  const entries = expandMachines(plant);
  const owned = entries.flat();
  const machines = [...owned, ...copiesOf(owned, bought)];
  const members = new Map<string, Set<string>>();
  const add = (group: string, name: string): void =>
    void members.set(group, (members.get(group) ?? new Set<string>()).add(name));
  for (const { name, type } of machines) for (const group of [name, type]) add(group, name);
  for (const [index, { name: entry, count = 1 }] of plant.machines.entries()) {
    if (count === 1) continue;
    for (const { name } of entries[index]) add(entry, name);
    for (const { machine, copyOf } of bought)
      if (members.get(entry)?.has(copyOf)) add(entry, machine);
  }

  const groups = [...members];
  const named = groups.map(([name]) => ({ name, size: 1, shared: false }));
  const find = machineFinder({ ...plant, machines: named });
  const together = (rules.together ?? []).map((names) =>
    names.flatMap((name) => [...groups[find(name, 'The "together" rule')][1]]),
  );
  const apart = (rules.apart ?? []).flatMap((names) => {
    const found = names.map((name) => find(name, 'The "apart" rule'));
    const twice = names.find((_, place) => found.indexOf(found[place]) !== place);
    if (twice !== undefined) {
      throw new InputError(`An "apart" rule names ${printable(twice)} twice. Name it once.`);
    }
    return separate(found.map((group) => [...groups[group][1]]));
  });
  const distinct = [...new Map(apart.map((group) => [JSON.stringify(group), group])).values()];
  return resolveRules({ ...plant, machines }, { ...rules, split: true, together, apart: distinct });
}

/** The "apart" groups that keep each side's machines from those of every other side. */
function separate(sides: readonly string[][]): string[][] {
  if (sides.every((side) => side.length === 1)) return [sides.flat()];
  return sides.flatMap((side, place) => {
    const others = sides.slice(place + 1).flat();
    return side.flatMap((one) => others.filter((it) => it !== one).map((other) => [one, other]));
  });
}
