import type { Solver } from "@cell/model";
import { bruteForce, type Case, cases, conformance, leastChange } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exhaustive } from "./exhaustive.js";

// A few runs, or a replayed path, could miss a fault.
fc.configureGlobal({ seed: 1, numRuns: 100 });

const check = (solver: Solver, name: string) =>
  conformance(solver, { movesLeast: true, cases: { maxMachines: 6 } })
    .find((it) => it.name === name)
    .run();

test("the cheapest names for the cells may move more machines than the limit allows", () => {
  const machines = [
    { name: "Press", cell: "North", relocationCost: 9 },
    { name: "Saw", cell: "South", relocationCost: 1 },
    { name: "Drill", cell: "South", relocationCost: 1 },
    { name: "Bench" },
  ];
  const change = (rules) => leastChange({ plant: { machines }, rules }, [0, 0, 0, 0]);
  expect(change({})).toEqual({ moved: 1, spent: 0 });
  expect(change({ budget: 9 })).toEqual({ moved: 2, spent: 2 });
  expect(change({ budget: 9, relocate: 1 })).toEqual({ moved: 1, spent: 9 });
  expect(change({ budget: 8, relocate: 1 })).toBeNull();
});

test("limits often bind, and today's layout often breaks the other rules", () => {
  const sample = fc.sample(cases({ supports: ["relocate", "budget"], maxMachines: 6 }), 300);
  const share = (has: (given: Case) => unknown) => sample.filter(has).length / sample.length;
  const best = ({ plant, rules }: Case, limits = {}) =>
    bruteForce({ plant, rules: { ...rules, ...limits } }).best?.intercell;
  const limited = ({ rules }: Case) => (rules.relocate ?? rules.budget) !== undefined;
  const free = { relocate: undefined, budget: undefined };
  expect(share((it) => best(it) > best(it, free))).toBeGreaterThan(0.1);
  expect(
    share((it) => limited(it) && best(it) >= 0 && best(it, { relocate: 0 }) === undefined),
  ).toBeGreaterThan(0.1);
  expect(share(({ rules }) => rules.relocate && rules.budget)).toBeGreaterThan(0.1);
  expect(
    share((it) => limited(it) && it.plant.machines.some(({ cell, shared }) => !cell && !shared)),
  ).toBeGreaterThan(0.05);
});

test.each([[[]], [["relocate"]], [["budget"]]])(
  "a solver that supports %j gets just those limits",
  async (supports) => {
    const seen = new Set();
    const solver: Solver = {
      name: "watcher",
      supports,
      *search({ today }) {
        if (today) seen.add("today");
        for (const rule of ["relocate", "budget"]) if (today?.[rule] < Infinity) seen.add(rule);
        yield { work: 0 };
      },
    };
    await check(solver, "runs without an error");
    expect(seen).toEqual(new Set(["today", ...supports]));
  },
);

test.each([
  [["relocate"], "yields only valid layouts", /passes a limit/],
  [["budget"], "yields only valid layouts", /passes a limit/],
  [[], "makes no pointless move", /is as good/],
  [["relocation"], "describes itself", /is no rule/],
])(
  "a solver that claims %j and ignores today's layout fails '%s'",
  async (supports, name, message) => {
    const search = (problem, context) =>
      exhaustive.search({ ...problem, today: undefined }, context);
    await expect(check({ name: "careless", supports, search }, name)).rejects.toThrow(message);
  },
);
