import { createPlant, createProblem, run, runToEnd } from "@cell/model";
import { expect, test, vi } from "vitest";
import { exactFit, rings } from "./plants.js";

// Test files share their modules, so this one takes a copy of its own and leaves none behind.
vi.resetModules();
vi.doMock("@cell/repair", () => ({
  construct: ({ nodeCount }) => new Int32Array(nodeCount),
  repair: () => ({ status: "gave-up", work: 1 }),
}));
const { tabu } = await import("../src/index.js");
vi.doUnmock("@cell/repair");
vi.resetModules();

function findsLayout(problem) {
  for (const { layout } of run(problem, tabu)) if (layout) return true;
  return false;
}

test.each([8, 30, 110])("fills %i cells exactly after repair gave up", (cells) => {
  expect(findsLayout(exactFit(cells))).toBe(true);
});

test.each([5, 80])(
  "parts machines that must be apart in %i rings after repair gave up",
  (count) => {
    const apart = Array.from({ length: count }, (_, ring) => [`M${5 * ring}`, `M${5 * ring + 1}`]);
    expect(findsLayout(rings(count, 5, { max: 5, cells: count, apart }))).toBe(true);
  },
);

test("claims nothing where no layout exists and repair has no proof", () => {
  const machines = ["A", "B", "C", "D", "E"].map((name) => ({ name }));
  const apart = machines.map(({ name }, index) => [name, machines[(index + 1) % 5].name]);
  const problem = createProblem(createPlant({ machines }), { cells: 2, apart });
  expect(runToEnd(run(problem, tabu))).toMatchObject({ layout: null, impossible: false });
});
