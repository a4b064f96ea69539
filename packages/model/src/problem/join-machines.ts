import type { Plant } from "../plant/plant.js";
import type { ResolvedRules } from "../rules/rules.js";
import { ImpossibleError } from "../support/errors.js";
import { listNames, printable } from "../support/text.js";

/** The machines that must share a cell, as nodes. */
export interface Joined {
  readonly nodeOf: Int32Array;
  readonly members: readonly (readonly number[])[];
  /** Why two machines of one node are joined, as the end of a sentence about them. */
  explain(one: number, other: number): string;
}

/** Joins the machines that a "together" rule or a common pin binds, directly or through others. */
export function joinMachines(plant: Plant, rules: ResolvedRules): Joined {
  const { machines } = plant;
  const groupsOf = bindingGroups(plant, rules);
  const nodeOf = new Int32Array(machines.length).fill(-1);
  const members: number[][] = [];
  for (let machine = 0; machine < machines.length; machine++) {
    if (machines[machine].shared || nodeOf[machine] >= 0) continue;
    const joined = groupsOf[machine].length ? [...reach(machine, groupsOf).keys()] : [machine];
    for (const member of joined) nodeOf[member] = members.length;
    members.push(joined);
  }

  const explain = (one: number, other: number): string => {
    const { pin } = machines[one];
    if (pin !== undefined && pin === machines[other].pin) {
      return `are both pinned to ${printable(pin)}`;
    }
    const previous = reach(other, groupsOf);
    const path: string[] = [];
    for (let at = previous.get(one) ?? other; at !== other; at = previous.get(at) ?? other) {
      const via = machines[at];
      path.push(via.pin === undefined ? via.name : `${via.name} (pinned to ${via.pin})`);
    }
    return path.length === 0 ? "must also be together" : `are joined through ${listNames(path)}`;
  };
  return { nodeOf, members, explain };
}

/** For each machine, the groups that bind it. */
function bindingGroups({ machines }: Plant, rules: ResolvedRules): number[][][] {
  const indices = new Map(machines.map(({ name }, machine) => [name, machine]));
  const groupsOf: number[][][] = machines.map(() => []);
  for (const names of rules.together.filter((group) => group.length > 1)) {
    const group = names.map((name) => indices.get(name) as number);
    for (const machine of group) {
      const { name, shared } = machines[machine];
      if (shared) {
        throw new ImpossibleError(
          `${listNames(names)} must be together, but ${printable(name)} is shared and stands outside all cells. Drop one of the two rules.`,
        );
      }
      groupsOf[machine].push(group);
    }
  }
  const pinned = new Map<string, number[]>();
  for (const [machine, { pin }] of machines.entries()) {
    if (pin === undefined) continue;
    const group = pinned.get(pin) ?? [];
    pinned.set(pin, group);
    group.push(machine);
    groupsOf[machine].push(group);
  }
  return groupsOf;
}

/** Every machine bound to `origin`, each with the one before it on a shortest path. */
function reach(origin: number, groupsOf: number[][][]): Map<number, number> {
  const previous = new Map([[origin, origin]]);
  const walked = new Set<number[]>();
  for (const machine of previous.keys()) {
    for (const group of groupsOf[machine]) {
      if (walked.has(group)) continue;
      walked.add(group);
      for (const other of group) if (!previous.has(other)) previous.set(other, machine);
    }
  }
  return previous;
}
