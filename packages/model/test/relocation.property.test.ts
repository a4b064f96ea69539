import fc from "fast-check";
import { expect, test } from "vitest";
import {
  createLayout,
  createPlant,
  createProblem,
  findViolations,
  ImpossibleError,
  layoutFault,
  run,
} from "../src/index.js";
import { matchToday, relocationCost, unknownRules, violationsSince } from "../src/internal.js";

const TODAY = ["A", "B", "C"];
const machine = fc.record({
  cell: fc.constantFrom(undefined, ...TODAY),
  relocationCost: fc.constantFrom(0, 0.1, 0.2, 1, 7),
  goes: fc.nat(3),
});
const limits = fc.record(
  { relocate: fc.nat(4), budget: fc.constantFrom(0, 0.3, 1, 8) },
  { requiredKeys: [] },
);
const shops = fc
  .array(machine, { minLength: 2, maxLength: 9, size: "max" })
  .filter((machines) => machines.some(({ cell }) => cell))
  .map((machines) => machines.map((it, at) => ({ ...it, name: `M${at}` })));

/** What each way of naming the four new cells moves and spends. */
function namings(machines) {
  const names = [...TODAY, null];
  return Array.from({ length: 4 ** 4 }, (_, code) =>
    [0, 1, 2, 3].map((cell) => names[(code >> (2 * cell)) & 3]),
  )
    .filter((naming) => TODAY.every((name) => naming.indexOf(name) === naming.lastIndexOf(name)))
    .map((naming) => machines.filter(({ cell, goes }) => cell && naming[goes] !== cell))
    .map((moved) => ({
      moved: moved.length,
      spent: moved.reduce((sum, it) => sum + it.relocationCost, 0),
    }));
}

test("a layout keeps the limits just where some naming of its cells does, and gets the lightest", () =>
  fc.assert(
    fc.property(shops, limits, (machines, limit) => {
      const { relocate = Infinity, budget = Infinity } = limit;
      const allowed = namings(machines).filter(
        ({ moved, spent }) => moved <= relocate && spent <= budget + 1e-9,
      );
      const [plant, rules] = [createPlant({ machines }), { max: 9, ...limit }];
      const problem = createProblem(plant, rules);
      const layout = createLayout(
        problem,
        machines.map(({ goes }) => goes),
      );
      expect(layoutFault(problem, layout) === null).toBe(allowed.length > 0);

      const given = [0, 1, 2, 3]
        .map((cell) => ({
          name: `${cell}`,
          machines: machines.flatMap(({ name, goes }) => (goes === cell ? name : [])),
        }))
        .filter((cell) => cell.machines.length > 0);
      const { cells, relocations } = matchToday(plant, given, rules);
      expect(findViolations(plant, rules, cells).length === 0).toBe(allowed.length > 0);
      if (allowed.length === 0) return;
      const least = (key) => Math.min(...allowed.map((it) => it[key]));
      if (budget < Infinity) expect(relocationCost(plant, relocations)).toBeCloseTo(least("spent"));
      else expect(relocations.filter(({ from }) => from)).toHaveLength(least("moved"));
    }),
  ));

const crowded = createPlant({ machines: [..."VWXYZ"].map((name) => ({ name, cell: "A" })) });

test("a limit that cannot shrink today's cells is refused without a search", () => {
  expect(() => createProblem(crowded, { max: 3, relocate: 1 })).toThrow(ImpossibleError);
  expect(createProblem(crowded, { max: 3, relocate: 2 }).today.relocate).toBe(2);
});

test("a solver gets only the rules that it declares", () => {
  const solver = { name: "old", search: () => [] };
  const problem = createProblem(crowded, { relocate: 2 });
  expect(() => run(problem, solver).next()).toThrow(
    /solver old does not support the rule "relocate"/,
  );
  expect(run(problem, { ...solver, supports: ["relocate"] }).next().done).toBe(true);
  expect(run(createProblem(crowded), solver).next().done).toBe(true);
});

test("a limit names the column that it lacks", () => {
  expect(() => createProblem(createPlant({ machines: [{ name: "A" }] }), { relocate: 1 })).toThrow(
    /column "cell"/,
  );
  expect(() => createProblem(crowded, { budget: 1 })).toThrow(/column "relocation cost"/);
});

test("a misspelt rule is named, with the nearest", () => {
  expect(unknownRules({ max: 3, aprt: [] })).toEqual([expect.stringMatching(/"aprt".*"apart"/)]);
});

test("a violation counts as new only where it is, or has grown", () => {
  const cellsOf = (...groups) =>
    groups.map((group, at) => ({ name: `${at}`, machines: [...group] }));
  const since = violationsSince(crowded, { max: 2, apart: [["V", "Z"]] }, cellsOf("VWXY", "Z"));
  expect(since(cellsOf("VWX", "YZ"))).toEqual([]);
  expect(since(cellsOf("WXY", "VZ")).map(({ rule }) => rule)).toEqual(["apart"]);
  expect(since(cellsOf("VWXYZ")).map(({ rule }) => rule)).toEqual(["max", "apart"]);
});
