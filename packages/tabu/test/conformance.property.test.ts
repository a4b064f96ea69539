import { solve } from "@cell/model";
import { bruteForce, conformance, problems } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tabu } from "../src/index.js";

for (const { name, run } of conformance(tabu, { findsOptimum: true, movesLeast: true }))
  test(name, run);

test("takes the fewest cells among the best layouts", () => {
  fc.assert(
    fc.property(problems({ flows: ["whole"] }), (found) => {
      const { best } = bruteForce(found);
      fc.pre(best !== null);
      const { moves, cells } = solve(found.problem, tabu);
      expect([moves.intercell, cells.length]).toEqual([best.intercell, best.cellCount]);
    }),
  );
});
