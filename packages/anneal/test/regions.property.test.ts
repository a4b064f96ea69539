import { createLayout, createRandom, layoutFault } from "@cell/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { keepBetterRegions } from "../src/combine.js";
import { Districts } from "../src/district.js";
import { seededProblems, someLayout } from "./floors.js";
import { pairsProblem } from "./plants.js";

test("the better regions of two layouts are valid, and no worse than either", () => {
  fc.assert(
    fc.property(seededProblems, ({ problem, seed }) => {
      const [old, fresh] = [someLayout(problem, seed), someLayout(problem, seed + 1)];
      const kept = keepBetterRegions(problem, old, fresh);
      expect(layoutFault(problem, kept)).toBeNull();
      expect(kept.intercell).toBeLessThanOrEqual(
        Math.min(old.intercell, fresh.intercell) * (1 + 1e-12),
      );
    }),
  );
});

test("two layouts that are each half right give one that is all right", () => {
  const problem = pairsProblem(4);
  const old = createLayout(problem, [0, 0, 1, 1, 2, 3, 2, 3]);
  const fresh = createLayout(problem, [0, 1, 0, 1, 2, 2, 3, 3]);
  expect([old.intercell, fresh.intercell]).toEqual([2, 2]);
  expect(keepBetterRegions(problem, old, fresh).intercell).toBe(0);
});

test("any valid layout of a district is valid in the plant, and changes it by as much", () => {
  fc.assert(
    fc.property(seededProblems, ({ problem, seed }) => {
      const random = createRandom(seed);
      let whole = someLayout(problem, seed);
      const districts = new Districts(problem, whole);
      for (let turn = 0; turn < 5; turn++) {
        const district = districts.cutOut(2 + random.int(3), random);
        const old = createLayout(district.problem, district.assignment);
        expect(layoutFault(district.problem, old)).toBeNull();
        const fresh = someLayout(district.problem, seed + turn);
        districts.putBack(district, fresh);
        const predicted = whole.intercell + fresh.intercell - old.intercell;
        whole = createLayout(problem, districts.cellOf);
        expect(layoutFault(problem, whole)).toBeNull();
        expect(Math.abs(whole.intercell - predicted)).toBeLessThanOrEqual(
          1e-12 * problem.totalFlow,
        );
      }
    }),
  );
});
