import { InputError, run, runToEnd, solve } from "@cell/model";
import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { createExact, enumeration, pairBranching, proofOutlook, quickBound } from "../src/index.js";
import { PairBound } from "../src/pairs/pair-bound.js";
import { highsPrograms } from "../src/partition/highs-program.js";
import { proveByPartition } from "../src/partition/partition.js";
import { prove as proveInTurns } from "../src/portfolio.js";
import { Proof } from "../src/proof/proof.js";
import { paperProblem, problemOf, randomProblem } from "./plants.js";

const exact = await createExact();
const highs = await loadHighs();
const METHODS = ["auto", "partition", "pairs", "enumeration"];

function highsWith(change) {
  const createModel = (source) => {
    const model = highs.createModel(source);
    change(model);
    return model;
  };
  const changed = { constants: highs.constants, infinity: highs.infinity, createModel };
  return { createProgram: highsPrograms(changed), listLimit: 1000 };
}

test.each(METHODS)("%s proves a plant of 20 machines", (method) => {
  const { status, moves } = solve(paperProblem("I-d10-01", 3), exact, { options: { method } });
  expect([status, moves.intracell]).toEqual(["optimal", 8915]);
});

test("it proves 50 machines within the work that the planner allows, under a rising bound", () => {
  const problem = paperProblem("IV-d25-05", 8);
  const steps = [...run(problem, exact, { work: 2e8 })];
  const bounds = new Set(steps.map(({ bound }) => bound));
  expect(steps.at(-1).optimal).toBe(true);
  expect(Math.max(...bounds)).toBe(problem.totalFlow - 15610);
  expect(bounds.size).toBeGreaterThan(2);
});

describe.each(METHODS)("%s, with flows of 0.001 beside 3e9", (method) => {
  const prove = (flows, start) =>
    runToEnd(run(problemOf(flows, { max: 3 }), exact, { start, options: { method } }));

  test("tells the small flows apart when the huge ones stay inside", () => {
    const flows = [
      ["A", "B", 3e9],
      ["C", "D", 3e9],
      ["E", "A", 0.001],
      ["E", "C", 0.002],
    ];
    const { optimal, layout } = prove(flows, [0, 0, 1, 1, 0]);
    expect([optimal, layout.intercell]).toEqual([true, 0.001]);
  });

  test("and when a huge one must be cut", () => {
    const flows = [
      ["A", "B", 3e9],
      ["B", "C", 3e9],
      ["C", "D", 3e9],
      ["E", "A", 0.001],
    ];
    const { optimal, layout } = prove(flows, [0, 0, 0, 1, 1]);
    expect([optimal, layout.intercell]).toEqual([true, 3e9]);
  });
});

test.each([1e-90, 1e90])("a factor of %d on every flow changes no proof", (factor) => {
  const [plain, scaled] = [1, factor].map((by) => {
    const problem = randomProblem(18, 3, { max: 5 }, (random) => by * (1 + random.int(99)));
    return solve(problem, exact, { work: 2e7, options: { method: "partition" } });
  });
  expect(scaled.status).toBe("optimal");
  expect(scaled.moves.intercell / factor).toBeCloseTo(plain.moves.intercell, 6);
});

test.each(Object.entries(highs.constants.modelStatus))(
  "status %s proves nothing false",
  (_, code) => {
    const problem = randomProblem(5, 3, { max: 2 });
    const proof = new Proof(problem);
    const stuck = highsWith((model) => Object.assign(model, { getModelStatus: () => code }));
    runToEnd(proveByPartition(proof, stuck));
    expect(proof.step().bound).toBe(solve(problem, enumeration).moves.intercell);
  },
);

test("the proof goes on without HiGHS once that runs out of memory", () => {
  const proof = new Proof(paperProblem("I-d10-01", 3));
  const fail = () => {
    throw new WebAssembly.RuntimeError("Aborted(OOM)");
  };
  const failing = highsWith((model) => Object.assign(model, { getSolution: fail }));
  runToEnd(proveByPartition(proof, failing));
  expect(proof.problem.totalFlow - proof.step().bound).toBe(8915);
});

test("a run that is dropped frees HiGHS's memory", () => {
  const models = [];
  const proof = new Proof(paperProblem("IV-d25-05", 8));
  const task = proveInTurns(
    proof,
    "auto",
    highsWith((model) => models.push(model)),
  );
  for (const _ of proof.report(task, () => false)) if (models.some((it) => !it.disposed)) break;
  expect(proof.settled).toBe(false);
  expect(models.map((model) => model.disposed)).toEqual([true]);
});

test("the pair program bounds a large plant far above the quick bound", () => {
  const problem = randomProblem(150, 6, { max: 12 });
  const { bound, layout } = runToEnd(run(problem, pairBranching, { work: 3e7 }));
  expect(quickBound(problem)).toBeLessThan(0.1 * layout.intercell);
  expect(bound).toBeGreaterThan(0.6 * layout.intercell);
});

test("past its size limits it ends with a layout and the bound from pairs", () => {
  const problem = randomProblem(1001, 2, { max: 3 });
  const { status, bound, moves } = solve(problem, exact);
  expect(status).toBe("feasible");
  expect(bound.intercell).toBeGreaterThan((quickBound(problem) + moves.intercell) / 2);
  expect(() => solve(problem, enumeration)).toThrow(InputError);
});

test("the quick bound gives each machine its best mates, and counts shared flow", () => {
  const flows = [
    ["A", "B", 8],
    ["B", "C", 4],
    ["A", "C", 2],
    ["A", "Oven", 5],
  ];
  const problem = problemOf(flows, { max: 2 }, [{ name: "Oven", shared: true }]);
  expect(quickBound(problem)).toBe(5 + (2 + 4 + 2) / 2);
});

test.each([
  [12, 5, "trivial"],
  [50, 50, "promising"],
  [130, 5, "promising"],
  [130, 60, "hopeless"],
  [500, 2, "hopeless"],
])("%d machines with %d flows each are %s", (count, degree, outlook) => {
  expect(proofOutlook(randomProblem(count, degree, { max: 7 }))).toBe(outlook);
});

test("the bound from only the pairs with flow is true, and close", () => {
  // Thirty copies of a plant have thirty times its optimum, and too many pairs to hold them all.
  const { plant, rules } = randomProblem(12, 3, { max: 4 });
  const copies = (count) =>
    problemOf(
      Array.from({ length: count }, (_, copy) =>
        plant.flows.map(({ from, to, flow }) => [`${copy}.${from}`, `${copy}.${to}`, flow]),
      ).flat(),
      rules,
    );
  const optimum = 30 * solve(copies(1), exact).moves.intercell;
  const proof = new Proof(copies(30));
  const bound = new PairBound(proof, 0);
  const bounds = Array.from({ length: 30 }, () => runToEnd(bound.improve()));
  expect(bound.table.complete).toBe(false);
  expect(Math.max(...bounds)).toBeLessThanOrEqual(optimum);
  expect(Math.max(...bounds)).toBeGreaterThan(0.95 * optimum);
});
