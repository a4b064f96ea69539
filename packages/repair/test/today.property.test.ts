import { createLayout, createPlant, createProblem, createRandom, layoutFault } from "@cell/model";
import { isPreferred, relocationOf, sameFlow } from "@cell/model/internal";
import { bruteForce, problems, toAssignment } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { construct, descend, repair } from "../src/index.js";
import { undoPointlessMoves } from "../src/internal.js";
import { Draft } from "../src/state/draft.js";
import { todaysLayout } from "../src/today/nearest.js";
import { RelocationSearch } from "../src/today/relocation-search.js";

const withToday = problems({ supports: ["relocate", "budget"], maxMachines: 7 }).filter(
  ({ problem }) => problem.today !== undefined,
);
const faultOf = (problem, assignment) => layoutFault(problem, createLayout(problem, assignment));

test("the search within the limits alone agrees with brute force", () => {
  fc.assert(
    fc.property(withToday, (given) => {
      const { problem } = given;
      const draft = new Draft(problem, todaysLayout(problem, problem.today));
      const status = new RelocationSearch(draft, Infinity).run();
      expect(status).toBe(bruteForce(given).best ? "valid" : "impossible");
      if (status === "valid") expect(faultOf(problem, draft.cellOf)).toBeNull();
    }),
  );
});

test("descent and undoing keep a layout valid; one never loses flow and the other never changes it", () => {
  fc.assert(
    fc.property(withToday, fc.nat(), (given, pick) => {
      const { problem } = given;
      const { layouts } = bruteForce(given);
      fc.pre(layouts.length > 0);
      const { placement } = layouts[pick % layouts.length];
      const start = createLayout(problem, toAssignment(problem, placement));
      const descended = createLayout(problem, descend(problem, start.assignment));
      expect(layoutFault(problem, descended)).toBeNull();
      expect(descended.intercell).toBeLessThanOrEqual(start.intercell);
      const undone = undoPointlessMoves(problem, start);
      expect(layoutFault(problem, undone)).toBeNull();
      expect(sameFlow(undone.intercell, start.intercell)).toBe(true);
      expect(undone === start || isPreferred(problem, undone, start)).toBe(true);
    }),
  );
});

/** Machines A, B and so on, in today's cells as the digits say. */
function plantOf(cells: string, pairs: string[]) {
  const machines = [...cells].map((cell, at) => ({ name: "ABCDEFGH"[at], cell }));
  return createPlant({ machines, flows: pairs.map(([from, to]) => ({ from, to, flow: 1 })) });
}

test.each([
  ["an idle machine goes home", "11222", ["AC"], 3, "00011", 1],
  ["idle machines trade places", "111222", ["AB", "DE"], 3, "001110", 0],
  ["cells that were merged for nothing split", "1122", ["AB", "CD"], 4, "0000", 0],
  ["a move that gains stays", "1122", ["BC", "CD"], 3, "0111", 1],
])("%s", (_, cells, pairs, max, layout, moved) => {
  const problem = createProblem(plantOf(cells, pairs), { max });
  const undone = undoPointlessMoves(problem, createLayout(problem, [...layout].map(Number)));
  expect(relocationOf(problem.today, undone).moved).toBe(moved);
});

test("repair gives no layout worse than today's", () => {
  // C and D gain by joining A together, but either alone loses more than it gains.
  const problem = createProblem(plantOf("1122", "AB AB AB AC AD CD CD CD".split(" ")), {
    relocate: 1,
  });
  expect(createLayout(problem, repair(problem, [0, 0, 0, 0]).assignment).intercell).toBe(2);
});

test("on a large plant with oversized cells, the least limit is enough", () => {
  const random = createRandom(1);
  const machines = Array.from({ length: 600 }, (_, at) => ({
    name: `M${at}`,
    ...(at >= 40 && { cell: `Bay ${at % 40}`, relocationCost: 1 + Math.floor(at / 40) }),
  }));
  const flows = machines.map(({ name }) => ({ from: name, to: `M${random.int(600)}`, flow: 1 }));
  const rules = { max: 12, min: 2, relocate: 2 * 40, budget: (2 + 3) * 40 };
  const problem = createProblem(createPlant({ machines, flows }), rules);
  expect(faultOf(problem, construct(problem, random))).toBeNull();
  const outcome = repair(
    problem,
    machines.map(() => random.int(50)),
  );
  expect(faultOf(problem, outcome.assignment)).toBeNull();
});
