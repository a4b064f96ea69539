import type { Plant } from "../plant/plant.js";
import type { ResolvedRules } from "../rules/rules.js";
import { ImpossibleError } from "../support/errors.js";
import { buildSparse, type SparseMatrix } from "../support/sparse.js";
import { listNames, printable } from "../support/text.js";
import type { Joined } from "./join-machines.js";

/** A least number of cells, with the reason as a clause. */
export interface CellNeed {
  readonly cells: number;
  readonly reason: string;
}

/** What the "apart" rules and the different pins ask of the nodes. */
export interface Separation {
  readonly apart: SparseMatrix;
  readonly pinned: Int32Array;
  readonly needs: readonly CellNeed[];
}

/** Turns "apart" rules and different pins into pairs of nodes, or names the rules that clash. */
export function separateNodes(plant: Plant, rules: ResolvedRules, joined: Joined): Separation {
  const { machines } = plant;
  const nodesOf = (group: number[], clash: (one: number, other: number) => string): number[] => {
    const seen = new Map<number, number>();
    for (const machine of group) {
      const earlier = seen.get(joined.nodeOf[machine]);
      if (earlier !== undefined) {
        throw new ImpossibleError(
          `${printable(clash(earlier, machine))}, but ${joined.explain(earlier, machine)}. Drop one of these rules.`,
        );
      }
      seen.set(joined.nodeOf[machine], machine);
    }
    return [...seen.keys()];
  };

  const pins = new Map<string, number>();
  for (const [machine, { pin }] of machines.entries()) {
    if (pin !== undefined && !pins.has(pin)) pins.set(pin, machine);
  }
  const pinned = nodesOf([...pins.values()], (one, other) => {
    const [first, second] = [machines[one], machines[other]];
    return `${first.name} and ${second.name} are pinned to ${first.pin} and ${second.pin}`;
  });
  const groups = [pinned];
  const needs = [{ cells: pins.size, reason: `the pins name ${listNames([...pins.keys()])}` }];

  const indices = new Map(machines.map(({ name }, machine) => [name, machine]));
  const mustBeApart = (group: number[]): string =>
    `${listNames(group.map((machine) => machines[machine].name))} must be apart`;
  for (const names of rules.apart) {
    const group = names
      .map((name) => indices.get(name) as number)
      .filter((machine) => !machines[machine].shared);
    groups.push(nodesOf(group, (one, other) => mustBeApart([one, other])));
    needs.push({ cells: group.length, reason: mustBeApart(group) });
  }

  const apart = buildSparse(joined.members.length, (add) => {
    for (const group of groups) {
      for (const one of group) for (const other of group) if (one !== other) add(one, other, 1);
    }
  });
  apart.weight.fill(1);
  return { apart, pinned: Int32Array.from(pinned), needs };
}
