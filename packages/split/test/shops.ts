import { createPlant } from "@cell/model";
import fc from "fast-check";

const TYPES = ["Saw", "Lathe", "Mill", "Drill", "Press"];
const sometimes = (value, odds = 3) =>
  fc.oneof({ weight: odds, arbitrary: fc.constant(undefined) }, value);
const upTo = (max, min = 0) => fc.integer({ min, max });

function machines(most) {
  const machine = fc.record({
    type: fc.constantFrom(...TYPES.slice(0, most - 1)),
    size: sometimes(upTo(2, 1)),
    capacity: sometimes(upTo(60)),
    shared: sometimes(fc.constant(true), 9),
    pin: sometimes(fc.constantFrom("A", "North"), 12),
    cell: fc.constantFrom("A", "B", "C", undefined),
    relocationCost: upTo(3),
    price: fc.option(upTo(4, 2), { nil: undefined, freq: 2 }),
  });
  return fc.array(machine, { minLength: 2, maxLength: most, size: "max" }).map((list) =>
    list.map((it, at) => ({
      ...it,
      name: `M${at}`,
      ...(at === 0 && { shared: false, cell: "A", price: 3 }),
      ...(it.shared && { pin: undefined }),
    })),
  );
}

function routes(names) {
  const name = fc.constantFrom(...names);
  const operation = fc.tuple(name, sometimes(name), upTo(30), upTo(20));
  const operations = fc.array(operation, { minLength: 1, maxLength: 4, size: "max" });
  const routing = (steps, unordered) => ({
    machines: steps.map(([machine]) => machine),
    eligible: steps.map(([, other]) => (other && !unordered ? [other] : [])),
    hours: steps.map(([, , hours]) => hours),
  });
  const rarely = sometimes(fc.constant(true), 6);
  const route = fc
    .tuple(
      operations,
      sometimes(operations, 6),
      upTo(20),
      sometimes(upTo(7, 2)),
      rarely,
      rarely,
      upTo(3),
    )
    .map(([steps, others, demand, batch, unordered, varied, part]) => ({
      ...routing(steps, unordered),
      ...{ part: `P${part}`, demand, batch, unordered },
      alternates: others && [routing(others, unordered)],
      quantities: varied && steps.map((step) => step[3]),
    }));
  return fc.array(route, { minLength: 1, maxLength: 6, size: "max" });
}

/** A plant of at most `most` machines with every kind of route, and any rules. */
export function shops(most) {
  return machines(most).chain((list) => {
    const names = list.map(({ name }) => name);
    const name = fc.constantFrom(...names);
    const pair = fc.shuffledSubarray(names, { minLength: 2, maxLength: 2 }).map((it) => [it]);
    const types = [...new Set(list.map(({ type }) => type))];
    return fc.record({
      plant: fc
        .record({
          routes: routes(names),
          flows: fc.array(fc.record({ from: name, to: name, flow: upTo(9) }), { maxLength: 1 }),
        })
        .map((work) => createPlant({ machines: list, ...work })),
      rules: fc.record({
        max: upTo(Math.max(3, most - 3), 2),
        min: sometimes(fc.constant(2), 5),
        cells: sometimes(fc.constantFrom(2, 3, "fewest", { min: 2, max: 3 })),
        together: sometimes(fc.oneof(pair, fc.constant([types.slice(0, 1)])), 6),
        apart: sometimes(fc.oneof(pair, fc.constant([types.slice(0, 2)])), 6),
        headroom: fc.constantFrom(0, 10, 25, "none"),
        relocate: sometimes(upTo(2)),
        budget: sometimes(upTo(5)),
        buy: upTo(1),
      }),
    });
  });
}

/** Every division of some items into groups. */
export function* partitions([first, ...rest]) {
  if (first === undefined) return yield [];
  for (const groups of partitions(rest)) {
    yield [[first], ...groups];
    for (const [at, group] of groups.entries()) yield groups.with(at, [first, ...group]);
  }
}
