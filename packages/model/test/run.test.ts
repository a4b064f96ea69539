import { expect, test } from "vitest";
import {
  createProblem,
  ImpossibleError,
  NotFoundError,
  resolveOptions,
  SolverError,
  solve,
} from "../src/index.js";
import { chain, plantOf } from "./plants.js";

const problem = createProblem(
  plantOf([
    [5, "A B"],
    [1, "B C"],
    [5, "C D"],
  ]),
  { max: 2 },
);
const [BEST, WORSE] = [
  [0, 0, 1, 1],
  [0, 1, 1, 0],
];
const scripted = (...steps) => ({
  name: "script",
  search: () => steps.map((step) => ({ work: 0, ...step })),
});

test("the best layout is kept, and is optimal only when a bound meets it", () => {
  const found = solve(
    problem,
    scripted({ assignment: WORSE }, { assignment: BEST, bound: 0.5 }, { assignment: WORSE }),
  );
  expect(found).toMatchObject({
    status: "feasible",
    moves: { intercell: 1 },
    bound: { intercell: 0.5 },
  });
  expect(found.cells.map(({ machines }) => machines)).toEqual([
    ["A", "B"],
    ["C", "D"],
  ]);
  expect(solve(problem, scripted({ assignment: BEST, bound: 1 })).status).toBe("optimal");
  expect(solve(problem, scripted({ assignment: BEST, bound: 1 - 1e-12 })).status).toBe("feasible");
  expect(solve(problem, scripted({ assignment: WORSE }), { start: BEST }).moves.intercell).toBe(1);
});

test.each([
  [{ assignment: [0, 0, 0, 1] }, /invalid layout: a cell has size 3/],
  [{ assignment: [0, 0] }, /2 entries for 4 nodes/],
  [{ assignment: [0, 0, 1, Number.NaN] }, /node 3/],
  [{ assignment: BEST, bound: 2 }, /bound of 2/],
  [{ assignment: BEST, impossible: true }, /a layout exists/],
  [{ work: undefined }, /needs "work"/],
])("a bad step is refused: %j", (step, message) => {
  expect(() => solve(problem, scripted(step))).toThrow(SolverError);
  expect(() => solve(problem, scripted(step))).toThrow(message);
});

test("giving up is not a proof", () => {
  expect(() => solve(problem, scripted({}))).toThrow(NotFoundError);
  expect(() => solve(problem, scripted({ impossible: true }))).toThrow(ImpossibleError);
});

test.each([
  [{ work: 3 }, 4],
  [{ signal: { aborted: true } }, 2],
  [{ seconds: 0 }, 2],
])("a solver stopped by %j gets one last step", (stop, steps) => {
  const endless = {
    name: "endless",
    *search(_, { stopped }) {
      for (let work = 1; ; work++) yield { work, assignment: stopped() ? BEST : undefined };
    },
  };
  expect(solve(problem, endless, stop)).toMatchObject({ work: steps, moves: { intercell: 1 } });
});

test("the fewest cells are proved only if every smaller count was ruled out", () => {
  const apart = [
    ["A", "B"],
    ["B", "C"],
    ["A", "C"],
  ];
  const fewest = createProblem(chain("A B C"), { cells: "fewest", apart });
  const solver = (proves) => ({
    name: "counter",
    *search({ maxCells }) {
      yield maxCells < 3
        ? { work: 1, impossible: proves }
        : { work: 1, assignment: [0, 1, 2], bound: 2 };
    },
  });
  expect(solve(fewest, solver(true))).toMatchObject({ status: "optimal", work: 2 });
  expect(solve(fewest, solver(false))).toMatchObject({ status: "feasible", bound: null });
});

test("on a tie cells are merged, but never cells with flow between them", () => {
  const plant = plantOf([
    [5, "A B"],
    [5, "C D"],
  ]);
  expect(
    solve(createProblem(plant, { max: 4 }), scripted({ assignment: BEST })).cells,
  ).toHaveLength(1);
  expect(
    solve(createProblem(plant, { max: 4 }), scripted({ assignment: WORSE })).cells,
  ).toHaveLength(2);
  const apart = createProblem(plant, { max: 4, apart: [["A", "C"]] });
  expect(solve(apart, scripted({ assignment: BEST })).cells).toHaveLength(2);
});

test("pinned cells keep their names, and numbers avoid them", () => {
  const pinned = createProblem(
    chain("A B C D", [{ name: "A" }, { name: "B" }, { name: "C", pin: "1" }]),
    { max: 2 },
  );
  expect(solve(pinned, scripted({ assignment: BEST })).cells.map(({ name }) => name)).toEqual([
    "2",
    "1",
  ]);
});

test("options are read from text, under either spelling", () => {
  const solver = {
    name: "s",
    options: {
      startHeat: { description: "", default: null, min: 0 },
      mode: { description: "", default: "a", choices: ["a", "b"] },
      loud: { description: "", default: false },
    },
  };
  expect(resolveOptions(solver, { "start-heat": "2.5", loud: "yes" })).toEqual({
    startHeat: 2.5,
    mode: "a",
    loud: true,
  });
  expect(() => resolveOptions(solver, { startHeat: -1 })).toThrow("a number from 0");
  expect(() => resolveOptions(solver, { mode: "c" })).toThrow("a or b");
  expect(() => resolveOptions(solver, { mdoe: "a" })).toThrow('Did you mean "mode"?');
});
