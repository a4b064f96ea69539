import type { Route } from "@cell/model";
import { greatest } from "d3-array";

/**
 * For each machine that a part visits, its operation numbers on the part's main route: the one with
 * the most demand. Steps in a row on one machine are one operation. A machine has no numbers where
 * only other routes visit it, or where the route has no sequence.
 */
export function operationsOf(routes: readonly Route[]): Map<number, number[]> {
  const operations = new Map<number, number[]>();
  const variants = new Map<string, { visits: number[]; demand: number }>();
  for (const { machines, demand, unordered } of routes) {
    for (const machine of machines) operations.set(machine, []);
    if (unordered) continue;
    const visits = machines.filter((machine, step) => machine !== machines[step - 1]);
    const key = visits.join();
    variants.set(key, { visits, demand: demand + (variants.get(key)?.demand ?? 0) });
  }
  const main = greatest(variants.values(), ({ demand }) => demand);
  for (const [step, machine] of main?.visits.entries() ?? [])
    operations.get(machine)?.push(step + 1);
  return operations;
}
