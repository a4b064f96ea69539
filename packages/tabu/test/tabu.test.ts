import { createPlant, createProblem, createRandom, run, runToEnd } from "@cell/model";
import { describe, expect, test } from "vitest";
import { tabu } from "../src/index.js";
import { rings } from "./plants.js";

const final = (problem, settings = {}) => runToEnd(run(problem, tabu, settings));
const pairs = (flow) => ["AB", "CD", "EF"].map(([from, to]) => ({ from, to, flow }));

describe("the number of cells", () => {
  test("rises above the fewest where that cuts less", () => {
    const flows = [...pairs(10), { from: "A", to: "C", flow: 1 }];
    const { layout } = final(createProblem(createPlant({ flows }), { max: 3 }));
    expect(layout).toMatchObject({ intercell: 1, cellCount: 3 });
  });

  test("is the fewest even where nothing is cut", () => {
    const { layout } = final(createProblem(createPlant({ flows: pairs(0.1) }), { max: 4 }));
    expect(layout).toMatchObject({ intercell: 0, cellCount: 2 });
  });
});

describe("effort", () => {
  const problem = rings(4, 5, { max: 5 });

  test("begins with a valid layout", () => {
    expect(run(problem, tabu).next().value.layout).not.toBeNull();
  });

  test("grows with the option and with the plant", () => {
    const { work } = final(problem);
    expect(final(problem, { options: { effort: 3 } }).work / work).toBeCloseTo(3, 0);
    expect(final(rings(2, 5, { max: 5 })).work).toBeLessThan(work / 2);
  });

  test("of 0 gives back the start", () => {
    const start = Int32Array.from({ length: 20 }, (_, node) => Math.floor(node / 4));
    expect(final(problem, { start, options: { effort: 0 } }).layout.assignment).toEqual(start);
  });

  test("has no end under a time limit", () => {
    const work = 3 * final(problem).work;
    expect(final(problem, { seconds: 1000, work }).work).toBeGreaterThanOrEqual(work);
  });
});

test("passes on the proof that no layout exists", () => {
  const machines = [5, 5, 5, 3, 3, 3].map((size, index) => ({ name: `M${index}`, size }));
  const problem = createProblem(createPlant({ machines }), { max: 12, cells: 2 });
  expect(final(problem)).toMatchObject({ layout: null, impossible: true });
});

test.each([
  [8, 0.1],
  [24, 0.1],
  [80, 0.1],
])("finds %i rings from a random start, in short steps", (count, effort) => {
  const problem = rings(count, 5, { max: 5 });
  const order = createRandom(1).permutation(problem.nodeCount);
  let last = { work: 0 };
  for (const progress of run(problem, tabu, {
    start: order.map((node) => node % count),
    options: { effort },
  })) {
    expect(progress.work - last.work).toBeLessThan(1e7);
    last = progress;
  }
  expect(last.layout).toMatchObject({ intercell: count, cellCount: count });
});

test("sorts out cells too large for one region", () => {
  const problem = rings(4, 100, { max: 100, cells: 4 });
  const best = problem.plant.machines.map(({ name }) => Math.floor(Number(name.slice(1)) / 100));
  const start = best.map((cell, node) => (node % 10 === 0 ? best[(node + 10) % 400] : cell));
  const before = final(problem, { start, options: { effort: 0 } }).layout.intercell;
  expect(before).toBeGreaterThan(400);
  expect(final(problem, { start, options: { effort: 0.05 } }).layout.intercell).toBe(4);
});
