import fc from "fast-check";
import { expect, test } from "vitest";
import {
  buildSparse,
  costFromSimilarity,
  costOfMoves,
  countMoves,
  createPlant,
  createRandom,
  describePlant,
  directedMoves,
  entryAt,
  similarity,
} from "../src/index.js";

const NAMES = [..."ABCDEF"];
const routes = fc.array(
  fc.record({
    part: fc.constant("P"),
    demand: fc.nat(1000),
    machines: fc.array(fc.constantFrom(...NAMES), { maxLength: 8 }),
  }),
  { maxLength: 8 },
);
const placements = fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 6, maxLength: 6 });
const plantOf = (given) =>
  createPlant({ machines: NAMES.map((name) => ({ name })), routes: given });

test("both cost formulas equal a walk along the routes", () => {
  fc.assert(
    fc.property(routes, placements, fc.nat(9), fc.nat(9), (given, placement, intracell, extra) => {
      const costs = { intracell, intercell: intracell + extra };
      let [walked, total] = [0, 0];
      for (const { demand, machines } of given) {
        for (let step = 1; step < machines.length; step++) {
          if (machines[step] === machines[step - 1]) continue;
          const [from, to] = [step - 1, step].map((at) => placement[NAMES.indexOf(machines[at])]);
          walked += demand * (from === to && from >= 0 ? costs.intracell : costs.intercell);
          total += demand;
        }
      }
      const plant = plantOf(given);
      const moves = countMoves(plant, placement);
      expect(costOfMoves(moves, costs)).toBe(walked);
      expect(costFromSimilarity(similarity(plant), placement, costs)).toBe(walked);
      expect([moves.total, moves.intracell + moves.intercell]).toEqual([total, total]);
    }),
  );
});

test("the similarity is the directed moves both ways, with a zero diagonal", () => {
  fc.assert(
    fc.property(routes, (given) => {
      const [directed, both] = [directedMoves(plantOf(given)), similarity(plantOf(given))];
      for (const one of NAMES.keys()) {
        expect(entryAt(both, one, one)).toBe(0);
        for (const other of NAMES.keys()) {
          expect(entryAt(both, one, other)).toBe(
            entryAt(directed, one, other) + entryAt(directed, other, one),
          );
        }
      }
    }),
  );
});

test("a sparse matrix holds the sums of its entries", () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.nat(5)), { size: "medium" }),
      (entries) => {
        const matrix = buildSparse(4, (add) => {
          for (const entry of entries) add(...entry);
        });
        const dense = Array(16).fill(0);
        for (const [row, column, weight] of entries) dense[4 * row + column] += weight;
        expect(dense.map((_, at) => entryAt(matrix, at >> 2, at & 3))).toEqual(dense);
        expect(matrix.weight).toHaveLength(dense.filter(Boolean).length);
      },
    ),
  );
});

test("a described plant is created again unchanged", () => {
  fc.assert(
    fc.property(routes, (given) => {
      expect(createPlant(describePlant(plantOf(given)))).toEqual(plantOf(given));
    }),
  );
});

test("a seed gives one permutation, of every number", () => {
  fc.assert(
    fc.property(fc.nat(2 ** 32 - 1), fc.nat(30), (seed, count) => {
      const order = createRandom(seed).permutation(count);
      expect(createRandom(seed).permutation(count)).toEqual(order);
      expect([...order.sort()]).toEqual([...Array(count).keys()]);
    }),
  );
});
