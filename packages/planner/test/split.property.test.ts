import { createPlant, ImpossibleError } from "@cell/model";
import { bruteForce, cases } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shops } from "../../split/test/shops.js";
import { plan } from "../src/index.js";
import { evaluateSplit } from "../src/split/index.js";

/** The proved optimum. A shop that has no layout is passed over, and another is drawn. */
async function optimum(plant, rules) {
  const result = await plan(plant, { rules: { ...rules, split: true } }).catch((error) => {
    fc.pre(!(error instanceof ImpossibleError));
    throw error;
  });
  expect(result.status).toBe("optimal");
  return result;
}

test("with one machine of each type, splitting gives the result of a plain solve", () =>
  fc.assert(
    fc.asyncProperty(cases(), async (given) => {
      fc.pre(bruteForce(given).best !== null);
      const plant = createPlant(given.plant);
      const { cells, moves, status } = await plan(plant, { rules: given.rules });
      const split = await plan(plant, { rules: { ...given.rules, split: true } });
      expect(split).toMatchObject({ cells, moves, status });
    }),
  ));

test("another purchase or more headroom never gives a worse optimum", () =>
  fc.assert(
    fc.asyncProperty(shops(4), async ({ plant, rules }) => {
      // The fewest cells come before the fewest moves, so more freedom may add moves there.
      fc.pre(rules.cells !== "fewest");
      const headroom = rules.headroom === "none" ? "none" : rules.headroom + 20;
      const before = await optimum(plant, rules);
      // An overloaded type is raised in proportion, so headroom for the machines that state no
      // capacity takes from the raise of those that state one.
      const sharesRaise = plant.machines.some(
        ({ type, capacity }) =>
          capacity === undefined &&
          before.warnings.some((warning) => warning.startsWith(`The work of ${type} is`)),
      );
      for (const more of [{ buy: rules.buy + 1 }, ...(sharesRaise ? [] : [{ headroom }])]) {
        const after = await plan(plant, { rules: { ...rules, ...more, split: true } });
        expect(after.moves.intercell).toBeLessThanOrEqual(before.moves.intercell + 1e-6);
      }
    }),
  ));

test("evaluating a split layout gives the same figures", () =>
  fc.assert(
    fc.asyncProperty(shops(4), async ({ plant, rules }) => {
      const solved = await optimum(plant, rules);
      const again = await evaluateSplit(plant, solved.cells, { rules: solved.rules });
      expect(again.violations).toEqual([]);
      for (const field of ["cells", "moves", "routing", "loads", "bought", "spent", "current"]) {
        expect(again[field], field).toEqual(solved[field]);
      }
    }),
  ));
