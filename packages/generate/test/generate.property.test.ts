import { hiddenCellsPlant, jobShopPlant, paperPlant } from "@cell/generate";
import { createPlant, createProblem, describePlant, findViolations } from "@cell/model";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const sizes = fc
  .tuple(fc.integer({ min: 2, max: 60 }), fc.nat(50), fc.nat(2 ** 31 - 2))
  .map(([machines, more, seed]) => ({ machines, parts: Math.ceil(machines / 2) + more, seed }));

describe.each([paperPlant, hiddenCellsPlant, jobShopPlant])("%o", (generate) => {
  test("has the size asked for, visits every machine, and is a plant that the model accepts", () => {
    fc.assert(
      fc.property(sizes, (size) => {
        const { plant, rules } = generate(size);
        expect(plant.routes).toHaveLength(size.parts);
        expect(new Set(plant.routes.flatMap((route) => route.machines)).size).toBe(size.machines);
        expect(createPlant(describePlant(plant))).toEqual(plant);
        expect(createProblem(plant, rules).nodeCount).toBe(size.machines);
      }),
    );
  });

  test("gives one plant for one seed, and another for the next", () => {
    fc.assert(
      fc.property(sizes, ({ machines, seed }) => {
        const size = { machines, parts: 40, seed };
        expect(generate(size)).toEqual(generate(size));
        expect(generate({ ...size, seed: seed + 1 })).not.toEqual(generate(size));
      }),
    );
  });
});

test("the hidden cells keep the rules", () => {
  fc.assert(
    fc.property(sizes, fc.integer({ min: 2, max: 20 }), (size, max) => {
      const { plant, rules, hidden } = hiddenCellsPlant({ ...size, max });
      expect(rules).toEqual({ max });
      expect(findViolations(plant, rules, hidden)).toEqual([]);
    }),
  );
});
