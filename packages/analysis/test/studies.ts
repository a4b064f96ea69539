import { createPlant } from "@cell/model";
import fc from "fast-check";

const nameOf = (machine: number) => `M${machine}`;

/** Small plants with orders, repeats, batches and shared machines, and a layout that may omit some. */
export const studies = fc.integer({ min: 1, max: 7 }).chain((count) => {
  const machine = fc.nat(count - 1).map(nameOf);
  const route = fc
    .record({
      part: fc.constantFrom("P", "Q", "R", "S"),
      demand: fc.nat(20),
      steps: fc.array(fc.tuple(machine, fc.nat(9)), { minLength: 1, maxLength: 7 }),
      kind: fc.constantFrom("plain", "plain", "batch", "quantities", "unordered"),
    })
    .map(({ part, demand, steps, kind }) => ({
      part,
      demand,
      machines: steps.map(([name]) => name),
      ...(kind === "batch" && { batch: 3 }),
      ...(kind === "quantities" && { quantities: steps.map(([, quantity]) => quantity) }),
      ...(kind === "unordered" && { unordered: true }),
    }));
  const trait = fc.record({
    size: fc.integer({ min: 1, max: 3 }),
    shared: fc.nat(7).map((draw) => draw === 7),
    cell: fc.constantFrom("A", "B", "C", "D", undefined),
    place: fc.integer({ min: -1, max: 3 }),
  });
  return fc
    .record({
      traits: fc.array(trait, { minLength: count, maxLength: count }),
      routes: fc.array(route, { maxLength: 8 }),
      flows: fc.array(fc.record({ from: machine, to: machine, flow: fc.nat(9) }), { maxLength: 3 }),
    })
    .map(({ traits, routes, flows }) => {
      const machines = traits.map((trait, index) => ({ ...trait, name: nameOf(index) }));
      const cells = [0, 1, 2, 3]
        .map((place) => ({
          name: String(place + 1),
          machines: machines.filter((m) => m.place === place && !m.shared).map((m) => m.name),
        }))
        .filter((cell) => cell.machines.length > 0);
      return { plant: createPlant({ machines, routes, flows }), cells };
    });
});

export function* permutations<T>(items: readonly T[]): Generator<T[]> {
  if (items.length === 0) yield [];
  for (const [place, item] of items.entries()) {
    for (const rest of permutations(items.toSpliced(place, 1))) yield [item, ...rest];
  }
}
