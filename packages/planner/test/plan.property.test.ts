import { createPlant, ImpossibleError } from "@cell/model";
import { bruteForce, cases } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, evaluateSaved, plan, sweep } from "../src/index.js";

const solvable = cases().filter((given) => bruteForce(given).best !== null);

test("auto proves the optimum, in the fewest cells that reach it, or that there is no layout", () =>
  fc.assert(
    fc.asyncProperty(cases(), async (given) => {
      const { best } = bruteForce(given);
      const planned = plan(createPlant(given.plant), { rules: given.rules });
      if (!best) return void (await expect(planned).rejects.toThrow(ImpossibleError));
      const { status, moves, cells } = await planned;
      expect(status).toBe("optimal");
      expect(Math.abs(moves.intercell - best.intercell)).toBeLessThanOrEqual(1e-13 * moves.total);
      if (moves.intercell === best.intercell) expect(cells).toHaveLength(best.cellCount);
    }),
  ));

test("evaluating a solved layout, or its saved result, gives the same figures", () =>
  fc.assert(
    fc.asyncProperty(solvable, async (given) => {
      const plant = createPlant(given.plant);
      const options = { rules: given.rules, costs: { intracell: 1, intercell: 3 } };
      const solved = await plan(plant, options);
      const { cells, moves, cost, current, shared } = solved;
      const same = { cells, moves, cost, current, shared, status: "feasible", violations: [] };
      expect(evaluate(plant, cells, options)).toMatchObject(same);
      const bare = createPlant({
        ...given.plant,
        machines: plant.machines.map(({ name }) => ({ name })),
      });
      expect(evaluateSaved(bare, JSON.parse(JSON.stringify(solved))).result).toMatchObject(same);
    }),
  ));

test("a larger maximum never sweeps worse, even with a solver that guesses", () =>
  fc.assert(
    fc.asyncProperty(cases({ plain: true }), async ({ plant }) => {
      const guesser = {
        name: "guesser",
        *search({ nodeCount, minCells }, { random }) {
          yield {
            work: 1,
            assignment: random.permutation(nodeCount).map((place) => place % minCells),
          };
        },
      };
      const rows = await sweep(createPlant(plant), [4, 2, 3, 5], { solver: guesser });
      expect(rows.map(({ max }) => max)).toEqual([2, 3, 4, 5]);
      for (let row = 1; row < rows.length; row++) {
        const [before, after] = [rows[row - 1].result.moves, rows[row].result.moves];
        expect(after.intercell).toBeLessThanOrEqual(before.intercell * (1 + 1e-13));
      }
    }),
  ));
