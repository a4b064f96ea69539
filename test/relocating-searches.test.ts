import { anneal } from "@cell/anneal";
import { createPlant, createProblem, solve } from "@cell/model";
import { tabu } from "@cell/tabu";
import { describe, expect, test } from "vitest";

// Sixty bays of four machines in a row. In the first ten pairs of bays, the last two machines have
// been exchanged, and the later the pair, the more an exchange back saves.
const name = (bay: number, place: number) => `M${4 * bay + place}`;
const bays = Array.from({ length: 60 }, (_, bay) => bay);
const plant = createPlant({
  machines: bays.flatMap((bay) =>
    [0, 1, 2, 3].map((place) => ({
      name: name(bay, place),
      cell: `Bay ${place === 3 && bay < 20 ? bay ^ 1 : bay}`,
      relocationCost: bay >= 18 ? 100 : 1,
    })),
  ),
  flows: bays.flatMap((bay) =>
    [1, 2, 3].map((place) => ({
      from: name(bay, place - 1),
      to: name(bay, place),
      flow: place === 3 ? 1 + (bay >> 1) : 50,
    })),
  ),
});

describe.each([tabu, anneal])("on a plant that $name searches by regions", (solver) => {
  test.each([
    ["the limit goes to the best moves", { relocate: 4 }, 2 * (10 + 9)],
    ["the budget passes over the dear ones", { budget: 4 }, 2 * (9 + 8)],
    ["both limits hold at once", { relocate: 2, budget: 50 }, 2 * 9],
  ])("%s", (_, limits, saved) => {
    const problem = createProblem(plant, { max: 4, ...limits });
    const { moves } = solve(problem, solver, { options: { effort: 0.02 } });
    expect(moves.intercell).toBe(110 - saved);
  });
});
