import type { TypedMachine, VisitedRoute } from "@cell/model/internal";
import { formatNumber, printable } from "@cell/model/internal";

/** What each machine can take, and a warning for each type whose capacity had to be raised. */
export interface Capacities {
  /** `Infinity` where there is no limit. */
  readonly capacities: Float64Array;
  readonly warnings: string[];
}

/**
 * A machine's capacity is the stated one, or else its even share plus the headroom. Every type can
 * then take its share of the work, so every layout has a routing.
 */
export function capacitiesOf(
  machines: readonly TypedMachine[],
  routes: readonly VisitedRoute[],
  headroom: number | "none",
): Capacities {
  // `offered` counts each of a part's routings in full, so that no even share forces a part to be
  // divided among them. `work` spreads the part over them, so that it is counted once.
  const types = new Map<string, { members: number[]; offered: number; work: number }>();
  const originals = originalsOf(machines);
  for (const [machine, { type }] of machines.entries()) {
    if (originals[machine] !== machine) continue;
    if (!types.get(type)?.members.push(machine)) {
      types.set(type, { members: [machine], offered: 0, work: 0 });
    }
  }
  for (const { routings } of routes) {
    for (const visit of routings.flat()) {
      const eligible = visit.types.flatMap((type) => types.get(type) ?? []);
      const count = eligible.reduce((total, { members }) => total + members.length, 0);
      for (const type of eligible) {
        const share = (visit.load * type.members.length) / count;
        type.offered += share;
        type.work += share / routings.length;
      }
    }
  }

  const capacities = new Float64Array(machines.length);
  const warnings: string[] = [];
  for (const [type, { members, offered, work }] of types) {
    const even = headroom === "none" ? Infinity : ((1 + headroom / 100) * offered) / members.length;
    for (const machine of members) capacities[machine] = machines[machine].capacity ?? even;
    const total = members.reduce((sum, machine) => sum + capacities[machine], 0);
    if (work <= total * (1 + 1e-12)) continue;
    for (const machine of members) {
      capacities[machine] = work * (total > 0 ? capacities[machine] / total : 1 / members.length);
    }
    warnings.push(
      `The work of ${printable(type)} is ${formatNumber(work)}, above its capacity of ${formatNumber(total)}, so that capacity was raised to fit.`,
    );
  }
  return { capacities: capacities.map((_, machine) => capacities[originals[machine]]), warnings };
}

/** For a machine that was bought as a copy of a like one, that machine; for any other, itself. */
function originalsOf(machines: readonly TypedMachine[]): number[] {
  const uncopied = machines.flatMap(({ name, copyOf }, machine): [string, number][] =>
    copyOf === undefined ? [[name, machine]] : [],
  );
  const indices = new Map<string | undefined, number>(uncopied);
  return machines.map(({ type, copyOf }, machine) => {
    const original = indices.get(copyOf) ?? machine;
    return machines[original].type === type ? original : machine;
  });
}
