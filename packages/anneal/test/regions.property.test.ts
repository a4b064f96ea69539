import { createLayout, layoutFault } from "@cell/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { keepBetterRegions } from "../src/schedule/combine.js";
import { pairsProblem } from "./plants.js";
import { seededProblems, someLayout } from "./states.js";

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
