import { createPlant, createProblem, createRandom, run, runToEnd, solve } from "@cell/model";
import { expect, test } from "vitest";
import { pmfa } from "../src/index.js";

function randomFlows(machines, links) {
  const random = createRandom(1);
  const flows = Array.from({ length: links }, () => {
    const [from, to] = random.permutation(machines);
    return { from: `M${from}`, to: `M${to}`, flow: 50 + random.int(100) };
  });
  return createPlant({ flows });
}
const plant = randomFlows(30, 300);
const sizesOf = ({ cells }) => cells.map(({ machines }) => machines.length).sort();

test("the paper's penalty evens out the cells, and the adaptive one fills them", () => {
  const problem = createProblem(plant, { min: 2, max: 7, cells: 5 });
  const fixed = solve(problem, pmfa, { options: { sizePenalty: "fixed", gamma: 2 } });
  const adaptive = solve(problem, pmfa);
  expect(sizesOf(fixed)).toEqual([6, 6, 6, 6, 6]);
  expect(sizesOf(adaptive)).toEqual([2, 7, 7, 7, 7]);
  expect(adaptive.repaired).toEqual([]);
  expect(adaptive.moves.intercell).toBeLessThan(fixed.moves.intercell);
});

test("a price keeps cells above the minimum, without repair", () => {
  const solution = solve(createProblem(plant, { min: 4, max: 7, cells: 7 }), pmfa);
  expect(solution.repaired).toEqual([]);
});

test("a rising penalty splits a hub's followers, without repair", () => {
  const spokes = Array.from({ length: 8 }, (_, at) => ({
    from: "Hub",
    to: `S${at}`,
    flow: 900 + 100 * at,
  }));
  const rest = Array.from({ length: 11 }, (_, at) => ({
    from: `R${at}`,
    to: `R${at + 1}`,
    flow: 5,
  }));
  const solution = solve(
    createProblem(createPlant({ flows: [...spokes, ...rest] }), { max: 5 }),
    pmfa,
  );
  const { machines } = solution.cells.find((cell) => cell.machines.includes("Hub"));
  expect(machines.toSorted()).toEqual(["Hub", "S4", "S5", "S6", "S7"]);
  expect(solution.repaired).toEqual([]);
});

test("the estimate of the critical temperature is within a factor of two", () => {
  const problem = createProblem(plant, { max: 7, cells: 5 });
  const orderAt = (startTemperature) => {
    const options = {
      sizePenalty: "fixed",
      startTemperature,
      endTemperature: 1e6,
      tolerance: 0,
      sweeps: 100,
    };
    return runToEnd(run(problem, pmfa, { options })).network.saturation;
  };
  expect(orderAt(1.4)).toBeLessThan(0.01);
  expect(orderAt(0.7)).toBeGreaterThan(0.3);
});

test("each step is cooler than the last, and the run ends at the first that is saturated", () => {
  const problem = createProblem(plant, { max: 7, cells: 5 });
  const options = { sizePenalty: "fixed", cooling: 0.5 };
  const stages = [...run(problem, pmfa, { options })].slice(1, -1).map(({ network }) => network);
  for (const [at, { temperature, saturation }] of stages.entries()) {
    expect(temperature).toBe(stages[0].temperature * 0.5 ** at);
    expect(saturation >= 0.99).toBe(at === stages.length - 1);
  }
});
