import { expect, test } from "vitest";
import { createProblem, findViolations, ImpossibleError, InputError } from "../src/index.js";
import { chain, sized } from "./plants.js";

function impossible(plant, rules) {
  try {
    createProblem(plant, rules);
  } catch (error) {
    expect(error).toBeInstanceOf(ImpossibleError);
    return error.message;
  }
  throw new Error("The rules were accepted.");
}

test("limits that leave no cell count give the arithmetic and the nearest that work", () => {
  const message = impossible(chain("A B C D E F G"), { min: 4, max: 5 });
  expect(message).toContain("7 / 5, rounded up");
  expect(message).toContain("7 / 4, rounded down");
  expect(message).toContain("would work: a maximum of 7, or a minimum of 3.");
  expect(impossible(chain("A B C D E"), { max: 2, cells: 2 })).toContain(
    "a maximum of 3, or 3 cells",
  );
  expect(impossible(chain("A B"), { min: 3, max: 2 })).toContain("Lower the minimum");
  expect(impossible(sized({ A: 2, B: 2, C: 2 }), { max: 3, cells: 2 })).toContain("large ones");
});

test("clashing rules are named", () => {
  const together = [
    ["A", "B"],
    ["B", "C"],
  ];
  expect(impossible(chain("A B C"), { together, apart: [["A", "C"]] })).toContain(
    "A and C must be apart, but are joined through B",
  );
  const pinned = chain("A B C", [
    { name: "A", pin: "East" },
    { name: "C", pin: "West" },
  ]);
  expect(impossible(pinned, { together })).toContain(
    "pinned to East and West, but are joined through B",
  );
  expect(impossible(pinned, { cells: 1 })).toContain("the pins name East and West");
  expect(impossible(chain("A B C"), { together, max: 2 })).toContain(
    "A, B and C must be in one cell",
  );
  expect(impossible(chain("A B C"), { apart: [["A", "B", "C"]], cells: 2 })).toContain(
    "A, B and C must be apart",
  );
  expect(
    impossible(chain("A B", [{ name: "A", shared: true }]), { together: [["A", "B"]] }),
  ).toContain("A is shared");
});

test("an unknown machine gets a suggestion, and case is forgiven", () => {
  const plant = chain("Saw Lathe Mill");
  expect(() => createProblem(plant, { apart: [["Saw", "Lahte"]] })).toThrow(
    'Did you mean "Lathe"?',
  );
  expect(() => createProblem(plant, { apart: [["Saw", "saw"]] })).toThrow(InputError);
  expect(createProblem(plant, { together: [["saw", "MILL"]] }).nodeCount).toBe(2);
});

test("0.1 + 0.2 fits a maximum of 0.3, but a hair more does not", () => {
  expect(createProblem(sized({ A: 0.1, B: 0.2 }), { min: 0.3, max: 0.3 }).minCells).toBe(1);
  expect(createProblem(sized({ A: 0.1, B: 0.2000001 }), { max: 0.3 }).minCells).toBe(2);
  expect(createProblem(sized({ A: 2 / 3, B: 2 / 3, C: 2 / 3 }), { max: 2 }).minCells).toBe(1);
});

test("every kind of broken rule is found", () => {
  const plant = chain("A B C D E F", [
    { name: "A", pin: "East" },
    { name: "F", shared: true },
  ]);
  const rules = { min: 2, max: 2, cells: 3, together: [["A", "D"]], apart: [["A", "B"]] };
  const cells = [
    { name: "1", machines: ["A", "B", "C"] },
    { name: "2", machines: ["D", "F"] },
  ];
  const broken = findViolations(plant, rules, cells).map(({ rule }) => rule);
  expect(broken.sort()).toEqual([
    "apart",
    "cells",
    "max",
    "min",
    "pin",
    "shared",
    "together",
    "unplaced",
  ]);
});

test("a pin cannot be kept by two cells of one name", () => {
  const plant = chain("A B", [
    { name: "A", pin: "2" },
    { name: "B", pin: "2" },
  ]);
  const cells = [
    { name: "2", machines: ["A"] },
    { name: "2", machines: ["B"] },
  ];
  expect(() => findViolations(plant, {}, cells)).toThrow(/appears twice/);
});
