import { createPlant } from "@cell/model";
import fc from "fast-check";

import { resultOf } from "../../analysis/test/results.js";

export { resultOf };

const ODD_NAMES = [
  "<script>alert(1)</script>",
  "A&B",
  "=1+1",
  '"><img src=x>',
  "]]>",
  "数控车床一号机加工中心高精度五轴联动",
  "Шлифовальный станок ШЩЖ-3000 с ЧПУ",
  "مخرطة رقم 2",
  "W".repeat(70),
  "Horizontal machining centre with pallet changer, bay 7",
];

/** Plants on both sides of the limits of detail, with odd names, and layouts that may break rules. */
export const reports = fc.constantFrom(1, 2, 5, 12, 30, 70, 110).chain((count) => {
  const nameOf = (machine: number) => ODD_NAMES[machine] ?? `M${machine}`;
  const machine = fc.nat(count - 1).map(nameOf);
  const amount = fc.constantFrom(0, 0.25, 1, 40, 999, 123_456, 3e9);
  const trait = fc.record({
    shared: fc.nat(12),
    today: fc.nat(5),
    place: fc.integer({ min: -1, max: 200 }),
  });
  const route = fc.record({
    part: fc.constantFrom(...ODD_NAMES),
    demand: amount,
    machines: fc.array(machine, { minLength: 1, maxLength: 8 }),
  });
  return fc
    .record({
      traits: fc.array(trait, { minLength: count, maxLength: count }),
      routes: fc.array(route, { maxLength: 30, size: "max" }),
      flows: fc.array(fc.record({ from: machine, to: machine, flow: amount })),
      cellCount: fc.constantFrom(1, 2, 4, 9, 200),
      hasToday: fc.boolean(),
      unordered: fc.nat(4).map((draw) => draw === 4),
    })
    .map(({ traits, routes, flows, cellCount, hasToday, unordered }) => {
      const machines = traits.map(({ shared, today, place }, at) => ({
        name: nameOf(at),
        shared: at > 0 && shared === 12,
        cell: hasToday && today > 0 ? ODD_NAMES[2 * today - 2] : undefined,
        place: at > 0 ? place % cellCount : 0,
      }));
      const plant = createPlant({
        machines,
        flows,
        routes: routes.map((one) => ({ ...one, unordered })),
      });
      const cells = Array.from({ length: cellCount }, (_, place) => ({
        name: String(place + 1),
        machines: machines
          .filter((one) => one.place === place && !one.shared)
          .map(({ name }) => name),
      })).filter((cell) => cell.machines.length > 0);
      return { plant, result: resultOf(plant, cells) };
    });
});
