import { createPlant, describePlant } from "@cell/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TextIndex } from "../src/bytes/text-index.js";
import { flowsOf, read } from "./read.js";

const MACHINES = ["Saw", "Mill", "Drill", "Lathe", "Hone"];
const machines = fc.uniqueArray(fc.constantFrom(...MACHINES), { minLength: 2 });

test("however an order's pieces are booked, or its quantity repeated, its moves are the same", () => {
  const cuts = fc.array(fc.array(fc.nat(100), { maxLength: 3 }), { minLength: 5, maxLength: 5 });
  const orders = fc.array(fc.record({ machines, demand: fc.integer({ min: 1, max: 100 }), cuts }), {
    minLength: 1,
  });
  return fc.assert(
    fc.asyncProperty(orders, fc.boolean(), async (all, isRepeated) => {
      const rows = all.flatMap(({ machines, demand, cuts }, order) =>
        machines.flatMap((machine, step) => {
          // Halves on every machine cannot be told from a repeated quantity, so the first is whole.
          const ends = [...(step > 0 ? cuts[step] : []).map((cut) => cut % demand), demand].sort(
            (a, b) => a - b,
          );
          const amounts = ends.map((end, place) =>
            isRepeated ? demand : end - (ends[place - 1] ?? 0),
          );
          return amounts.map((amount) => `W${order},${step},${machine},${amount}`);
        }),
      );
      const { plant } = await read(["order,step,machine,qty", ...rows].join("\n"));
      const routes = all.map(({ machines, demand }) => ({ part: "P", machines, demand }));
      expect(flowsOf(plant)).toEqual(flowsOf(createPlant({ routes })));
    }),
  );
});

test("eligible machines and hours read the same from rows as from lists", () => {
  const operation = fc.record({
    eligible: fc.uniqueArray(fc.constantFrom(...MACHINES), { minLength: 1 }),
    hours: fc.nat(50),
  });
  const parts = fc.array(fc.array(operation, { minLength: 2, maxLength: 4 }), {
    minLength: 1,
    maxLength: 4,
  });
  return fc.assert(
    fc.asyncProperty(parts, fc.boolean(), async (all, asLists) => {
      const rows = all.flatMap((operations, part) =>
        operations.flatMap(({ eligible, hours }, step) =>
          (asLists ? [`"[${eligible}]"`] : eligible).map(
            (names) => `P${part},${step},${names},${hours}`,
          ),
        ),
      );
      const { plant } = await read(["part,step,machine,hours", ...rows].join("\n"), {
        split: true,
      });
      const got = describePlant(plant).routes.map(({ machines, eligible, hours }) =>
        machines.map((first, step) => ({
          eligible: [first, ...(eligible?.[step] ?? [])],
          hours: hours?.[step],
        })),
      );
      expect(got).toEqual(all);
    }),
  );
});

test("an index of texts agrees with a Map", () =>
  fc.assert(
    fc.property(
      fc.array(fc.string({ unit: "binary", maxLength: 3 }), { size: "medium" }),
      (texts) => {
        const [index, map] = [new TextIndex(), new Map()];
        for (const text of [...texts, ...texts]) {
          expect(index.get(text)).toBe(map.get(text));
          if (map.has(text)) continue;
          index.add(text, map.size);
          map.set(text, map.size);
        }
      },
    ),
  ));
