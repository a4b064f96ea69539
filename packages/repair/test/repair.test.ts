import { createLayout, createPlant, createProblem, createRandom, layoutFault } from "@cell/model";
import { expect, test } from "vitest";
import { repair } from "../src/index.js";

const flows = (...entries) => entries.map(([from, to, flow]) => ({ from, to, flow }));
const LINE = createPlant({
  flows: flows(["A", "B", 9], ["B", "C", 9], ["C", "D", 2], ["D", "E", 1]),
});

test.each([
  ["too large", { max: 3, cells: 2 }, [0, 0, 0, 0, 1], [0, 0, 0, 1, 1]],
  ["too small", { min: 2, max: 4, cells: 2 }, [0, 0, 0, 0, 1], [0, 0, 0, 1, 1]],
  ["empty", { max: 5, cells: 2 }, [0, 0, 0, 0, 0], [0, 0, 0, 0, 1]],
])("a cell that is %s is mended by the move that loses least", (_, rules, before, after) => {
  expect([...repair(createProblem(LINE, rules), before).assignment]).toEqual(after);
});

test("a packing with no room to spare is found on a plant too large for a complete search", () => {
  const random = createRandom(5);
  const sizes = Array.from({ length: 30 }).flatMap(() => {
    const three = [0, 0, 0].map(() => 3 + random.int(10));
    return [...three, 40 - three[0] - three[1] - three[2]];
  });
  const plant = createPlant({
    machines: sizes.map((size, index) => ({ name: `M${index}`, size: size / 10 })),
  });
  const problem = createProblem(plant, { max: 4, cells: 30 });
  const outcome = repair(
    problem,
    sizes.map(() => random.int(30)),
  );
  expect(outcome.status).toBe("valid");
  expect(layoutFault(problem, createLayout(problem, outcome.assignment))).toBeNull();
});

test("running out of work is no proof", () => {
  const plant = createPlant({ machines: [..."ABC"].map((name) => ({ name })) });
  const problem = createProblem(plant, {
    cells: 2,
    apart: [
      ["A", "B"],
      ["B", "C"],
      ["A", "C"],
    ],
  });
  expect(repair(problem, [0, 0, 0], { work: 0 }).status).toBe("gave-up");
  expect(repair(problem, [0, 0, 0]).status).toBe("impossible");
});
