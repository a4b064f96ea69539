import {
  intercellFlow,
  type Problem,
  type SearchContext,
  type Solver,
  type Step,
} from "@cell/model";
import { type ConformanceOptions, conformance } from "@cell/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exhaustive, validLayouts } from "./exhaustive.js";

const cases = { maxMachines: 6 };

// A few runs, or a replayed path, could miss a fault.
fc.configureGlobal({ seed: 1, numRuns: 100 });

type Search = (problem: Problem, context: SearchContext) => Iterable<Step>;

function* firstLayout(problem: Problem): Iterable<Step> {
  if (problem.nodeCount > 9) return;
  for (const { assignment } of validLayouts(problem)) {
    return yield { work: 1, assignment };
  }
}

let runsSoFar = 0;

const BROKEN: [property: string, message: RegExp, search: Search, options?: ConformanceOptions][] =
  [
    [
      "runs without an error",
      /no flows/,
      function* ({ flows }) {
        if (flows.weight.length === 0) throw new Error("no flows");
        yield { work: 1 };
      },
    ],
    [
      "yields only valid layouts",
      /must be apart/,
      (problem) =>
        firstLayout({ ...problem, apart: { ...problem.apart, start: new Int32Array(99) } }),
    ],
    [
      "gives true costs and bounds",
      /passes the optimum/,
      function* (problem) {
        for (const step of firstLayout(problem))
          yield { ...step, bound: intercellFlow(problem, step.assignment ?? []) };
      },
    ],
    [
      "gives true costs and bounds",
      /passes the optimum/,
      function* (problem, { stopped }) {
        while (!stopped()) yield { work: 1e6 * ++runsSoFar };
        yield { work: 1e6 * runsSoFar, bound: problem.totalFlow };
      },
      { work: 1e6 },
    ],
    ["says impossible only when it is", /a layout exists/, () => [{ work: 1, impossible: true }]],
    ["gives one answer for one seed", /different steps/, () => [{ work: Math.random() }]],
    ["gives one answer for one seed", /different steps/, () => [{ work: ++runsSoFar }]],
    [
      "ends by itself",
      /still going/,
      function* () {
        for (let work = 0; ; work += 5e7) yield { work };
      },
    ],
    [
      "leaves its input alone",
      /changed "flows"/,
      function* ({ flows }) {
        flows.weight.fill(1);
        yield { work: 1 };
      },
    ],
    [
      "leaves its input alone",
      /changed "start"/,
      function* (_, { start }) {
        start?.assignment.fill(0);
        yield { work: 1 };
      },
    ],
    [
      "yields only sound network states",
      /activation is NaN/,
      function* ({ nodeCount }) {
        const activations = new Float64Array(nodeCount).fill(Number.NaN);
        yield {
          work: 1,
          network: { temperature: 1, energy: 0, saturation: 0, cellCount: 1, activations },
        };
      },
    ],
    ["finds a layout whenever one exists", /found no layout/, () => [], { findsLayout: true }],
    ["finds the optimum", /but the optimum/, firstLayout, { findsOptimum: true }],
    [
      "proves its answer",
      /without a proof/,
      function* (problem, context) {
        for (const step of exhaustive.search(problem, context)) yield { ...step, bound: undefined };
      },
      { proves: true },
    ],
    ["stops when told", /in one step/, ({ nodeCount }) => [{ work: nodeCount ** 7 }]],
    [
      "stops when told",
      /to stop/,
      function* (_, { secondsLeft }) {
        while (secondsLeft() > 0);
        yield { work: 1 };
      },
      { patience: 0.01 },
    ],
  ];

function runCheck(solver: Solver, property: string, options?: ConformanceOptions) {
  return conformance(solver, { cases, ...options })
    .find(({ name }) => name === property)
    ?.run();
}

describe("a broken solver is caught by", () => {
  test.each(BROKEN)("%s: %s", async (property, message, search, options) => {
    await expect(runCheck({ name: "broken", search }, property, options)).rejects.toThrow(message);
  });

  test("describes itself", async () => {
    const options = { rounds: { description: "Rounds", default: 0, min: 1 } };
    await expect(runCheck({ ...exhaustive, options }, "describes itself")).rejects.toThrow(
      /rounds does not allow its own default/,
    );
  });
});

test("every property has a broken solver here", () => {
  const names = conformance(exhaustive, { proves: true }).map(({ name }) => name);
  expect(new Set(names)).toEqual(new Set(["describes itself", ...BROKEN.map(([name]) => name)]));
});

test("a failure shrinks to a case that fits on a line", async () => {
  const greedy = { name: "greedy", search: firstLayout };
  const error = await runCheck(greedy, "finds the optimum", { findsOptimum: true })?.catch(
    (it) => it,
  );
  const [, counterexample] = /Counterexample: (.*)/.exec(error.message) ?? [];
  expect(counterexample).toMatch(/"machines":\[\{"name":"A"/);
  expect(counterexample.length).toBeLessThan(600);
});
