import { createPlant, ImpossibleError } from "@cell/model";
import { bruteForce, cases, leastChange } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, plan, sweep } from "../src/index.js";

const limited = cases({ supports: ["relocate", "budget"], maxMachines: 7 });
const moved = ({ current }) => current?.relocations.filter(({ from }) => from !== null).length ?? 0;

test("under the limits, auto proves the optimum and changes no more than it must", () =>
  fc.assert(
    fc.asyncProperty(limited, async (given) => {
      const { best, layouts } = bruteForce(given);
      const [plant, { rules }] = [createPlant(given.plant), given];
      if (!best)
        return void (await expect(plan(plant, { rules })).rejects.toThrow(ImpossibleError));
      const result = await plan(plant, { rules });
      expect(result.status).toBe("optimal");
      expect(Math.abs(result.moves.intercell - best.intercell)).toBeLessThanOrEqual(
        1e-13 * result.moves.total,
      );
      expect(evaluate(plant, result.cells, { rules })).toMatchObject({
        violations: [],
        current: result.current,
      });
      if (!result.current || result.moves.intercell !== best.intercell) return;
      const ties = layouts.filter(
        ({ intercell, cellCount }) =>
          intercell === best.intercell &&
          (rules.cells !== "fewest" || cellCount === best.cellCount),
      );
      const least = (key) =>
        Math.min(...ties.map(({ placement }) => leastChange(given, placement)[key]));
      if (rules.budget === undefined) expect(moved(result)).toBeLessThanOrEqual(least("moved"));
      else expect(result.spent).toBeLessThanOrEqual(least("spent") * (1 + 1e-9));
    }),
  ));

test("the least limit that an error names works, and one less does not", () =>
  fc.assert(
    fc.asyncProperty(limited, async (given) => {
      fc.pre(given.rules.relocate !== undefined);
      const { budget: _, ...rules } = given.rules;
      const works = (relocate) =>
        bruteForce({ ...given, rules: { ...rules, relocate } }).best !== null;
      const least = [0, 1, 2, 3, 4, 5, 6, 7].find(works);
      if (!least) return;
      await expect(
        plan(createPlant(given.plant), { rules: { ...rules, relocate: 0 } }),
      ).rejects.toThrow(`The least limit that works is --relocate ${least}.`);
    }),
  ));

test("more relocations never sweep worse, even with a network", () =>
  fc.assert(
    fc.asyncProperty(limited, async ({ plant, rules }) => {
      fc.pre(rules.relocate !== undefined && rules.cells !== "fewest");
      const rows = await sweep(createPlant(plant), [0, 1, 3], {
        rules,
        over: "relocate",
        solver: "pmfa",
      });
      expect(rows.map(({ relocate }) => relocate)).toEqual([0, 1, 3]);
      let before = Infinity;
      for (const { relocate, result } of rows) {
        expect(result?.moves.intercell ?? Infinity).toBeLessThanOrEqual(before * (1 + 1e-13));
        if (result) expect(moved(result)).toBeLessThanOrEqual(relocate);
        before = result?.moves.intercell ?? Infinity;
      }
    }),
  ));
