import { hiddenCellsPlant } from "@cell/generate";
import {
  createLayout,
  createProblem,
  createRandom,
  intercellFlow,
  layoutFault,
  type Problem,
  placementOf,
  run,
  runToEnd,
  type SearchContext,
} from "@cell/model";
import { describe, expect, test } from "vitest";
import { type AnnealOptions, anneal } from "../src/index.js";
import { exp, log } from "../src/support/portable-math.js";
import { denseProblem, hiddenProblem } from "./plants.js";

const search = (problem: Problem, effort: number, start?: number[]) =>
  runToEnd(run(problem, anneal, { options: { effort }, start }));

function steps(problem: Problem, context: Partial<SearchContext<AnnealOptions>>) {
  return anneal.search(problem, {
    options: { effort: 1, simd: true },
    random: createRandom(1),
    start: null,
    secondsLeft: () => Infinity,
    stopped: () => false,
    ...context,
  });
}

test.each([{ max: 12 }, { min: 7, max: 12 }, { max: 12, cells: 80 }])(
  "it matches 80 hidden cells under %j",
  (rules) => {
    const { problem, hidden } = hiddenProblem(80, rules);
    expect(search(problem, 0.2).layout.intercell).toBeLessThanOrEqual(
      intercellFlow(problem, hidden),
    );
  },
);

test("its first step is the starting layout", () => {
  const { problem, hidden } = hiddenProblem(20, { max: 12 });
  const start = createLayout(problem, hidden);
  const [first] = steps(problem, { start });
  expect(first.assignment).toEqual(start.assignment);
});

test("effort multiplies the work", () => {
  const problem = denseProblem(60, { max: 6 });
  expect(search(problem, 0.3).work / search(problem, 0.1).work).toBeCloseTo(3, 0);
});

test("the unit of flow changes nothing", () => {
  const [small, large] = [1e-6, 3e9].map((unit) =>
    search(denseProblem(50, { max: 5 }, unit), 0.02),
  );
  expect(small.layout.assignment).toEqual(large.layout.assignment);
});

test("it reads a problem in shared memory", () => {
  const problem = denseProblem(40, { max: 5, apart: [["M0", "M1"]] });
  const share = (array) => {
    const copy = new array.constructor(new SharedArrayBuffer(array.byteLength + 8), 8);
    copy.set(array);
    return copy;
  };
  const shareAll = (matrix) =>
    Object.fromEntries(Object.entries(matrix).map(([key, array]) => [key, share(array)]));
  const shared = {
    ...problem,
    sizes: share(problem.sizes),
    flows: shareAll(problem.flows),
    apart: shareAll(problem.apart),
  };
  expect(search(shared, 0.05).layout).toEqual(search(problem, 0.05).layout);
});

describe.each([
  ["a dense plant", denseProblem(150, { max: 15 })],
  ["a sparse plant", hiddenProblem(80, { max: 12 }).problem],
])("on %s", (_, problem) => {
  const score = (step) => {
    const layout = createLayout(problem, step.assignment);
    expect(layoutFault(problem, layout)).toBeNull();
    return layout.intercell;
  };

  test("it uses all the time that it has, and ends with a better layout", () => {
    let readings = 3000;
    const all = [...steps(problem, { secondsLeft: () => Math.max(0, readings--) / 1000 })];
    expect(readings).toBeLessThanOrEqual(0);
    expect(readings).toBeGreaterThan(-20);
    expect(score(all.at(-1))).toBeLessThan(score(all[0]));
  });

  test("stopped in the middle of a cooling, it quenches and yields its best in one step", () => {
    const seen = [];
    for (const step of steps(problem, { stopped: () => seen.length >= 3 })) seen.push(step);
    expect(seen).toHaveLength(4);
    expect(score(seen[3])).toBeLessThan(score(seen[0]));
  });
});

test("on a large plant, a time limit that has already passed still gives a good layout", () => {
  const { plant, rules, hidden } = hiddenCellsPlant({ machines: 1000, parts: 10_000 });
  const problem = createProblem(plant, rules);
  const [first, ...later] = steps(problem, { secondsLeft: () => 0 });
  const reference = intercellFlow(problem, placementOf(plant, hidden));
  expect(intercellFlow(problem, first.assignment)).toBeGreaterThan(reference);
  expect(intercellFlow(problem, later.at(-1).assignment)).toBeLessThan(reference);
});

test("the portable logarithm and exponential agree with the engine's", () => {
  for (const value of [1e-9, 0.01, 0.75, 1, 1.5, 7, 1e6]) {
    expect(log(value)).toBeCloseTo(Math.log(value), 12);
    expect(exp(Math.log(value)) / value).toBeCloseTo(1, 12);
  }
});
