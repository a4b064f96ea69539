import { createPlant, InputError, type Result } from "@cell/model";
import { expect, test } from "vitest";
import {
  analyse,
  describeLayout,
  describeProof,
  describeSaving,
  formatGap,
  formatShare,
  matchCurrent,
  partFamilies,
  priceMove,
} from "../src/index.js";

const route = (part: string, demand: number, machines: string) => ({
  part,
  demand,
  machines: [...machines],
});
const cellsOf = (...groups: string[]) =>
  groups.map((group, at) => ({ name: String(at + 1), machines: [...group] }));

test("the measures of a small matrix, worked by hand", () => {
  const plant = createPlant({
    routes: [route("P", 9, "AABC"), route("Q", 1, "CDE"), route("R", 5, "DE")],
  });
  expect(analyse(plant, cellsOf("AB", "CDE")).measures).toEqual({
    entries: 8,
    exceptionalElements: 1,
    voids: 1,
    groupingEfficacy: 7 / 9,
    groupTechnologyEfficiency: 4 / 5,
  });
});

test("a part's home follows the demand of its orders, then the smaller cell", () => {
  const plant = createPlant({
    machines: [{ name: "S", shared: true }],
    routes: [
      route("Orders", 1, "ABC"),
      route("Orders", 10, "D"),
      route("Tie", 1, "AAAD"),
      route("Idle", 0, "DAB"),
      route("Homeless", 1, "S"),
    ],
  });
  expect(partFamilies(plant, cellsOf("ABC", "D"))).toEqual([["Idle"], ["Orders", "Tie"]]);
});

test("a copy saves nothing for a part that only passes from the one cell to the other", () => {
  const plant = createPlant({ routes: [route("Through", 100, "ABCD"), route("Back", 3, "CBD")] });
  const copyOfB = (rules: object) =>
    analyse(plant, cellsOf("AB", "CD"), rules).copies.find(({ machine }) => machine === "B");
  expect(copyOfB({ max: 3 })).toEqual({
    machine: "B",
    home: "1",
    cell: "2",
    saved: 6,
    size: 3,
    breaks: null,
  });
  expect(copyOfB({ max: 2 })?.breaks).toBe("max");
  expect(copyOfB({ apart: [["B", "D"]] })?.breaks).toBe("apart");
});

test("of equal orders, a cell gets the one that keeps each line together", () => {
  const plant = createPlant({ routes: [route("P", 5, "ABC"), route("Q", 4, "XYZ")] });
  expect(["ABCXYZ", "XYZABC"]).toContain(
    analyse(plant, cellsOf("AXBYCZ")).cells[0].machines.join(""),
  );
});

test("a pin outranks a better match, and a new cell takes no name that is in use", () => {
  const plant = createPlant({
    machines: [
      { name: "A", cell: "North", pin: "South" },
      { name: "B", cell: "North" },
      { name: "C", cell: "South" },
      { name: "D", cell: "New 1", pin: "Clean room" },
    ],
  });
  const { cells, relocations } = matchCurrent(plant, cellsOf("AB", "C", "D"));
  expect(cells.map(({ name }) => name)).toEqual(["South", "New 2", "Clean room"]);
  expect(relocations.map(({ machine }) => machine)).toEqual(["A", "B", "C"]);
});

test("an unknown machine has no price", () => {
  expect(() => priceMove(createPlant({ routes: [route("P", 1, "AB")] }), [], "Z")).toThrow(
    InputError,
  );
});

const moves = (intercell: number, total = 100) => ({
  total,
  intercell,
  intracell: total - intercell,
});
const result = (fields: object) =>
  ({
    solver: "auto",
    status: "feasible",
    cells: [{}, {}],
    moves: moves(10),
    bound: null,
    current: null,
    estimate: false,
    violations: [],
    rules: { cells: null },
    ...fields,
  }) as unknown as Result;
const today = (intercell: number, moved: number, broken = 0) =>
  result({
    current: {
      moves: moves(intercell),
      relocations: Array(moved).fill({ from: "A" }),
      violations: Array(broken),
    },
  });

test("the saving is told as it is, whichever way it goes", () => {
  expect(describeSaving(result({}))).toBeNull();
  expect(describeSaving(today(25, 5))).toBe(
    "Moving 5 machines cuts intercell moves by 60%, from 25 to 10.",
  );
  expect(describeSaving(today(10, 1))).toBe(
    "Moving 1 machine leaves intercell moves at 10, as today.",
  );
  expect(describeSaving(today(10, 0))).toMatch(/^No machine moves/);
  expect(describeSaving(today(0, 2, 1))).toBe(
    "Moving 2 machines raises intercell moves from 0 to 10. Today's layout breaks the rules, so the comparison is uneven.",
  );
});

test("only a proof is called one, and a gap is rounded up", () => {
  expect(describeProof(result({ status: "optimal" }))).toMatch(/^Proved optimal/);
  expect(describeProof(result({ bound: { intercell: 9 } }))).toBe(
    "No layout has fewer than 9 intercell moves, so this one is within 11.2% of the best.",
  );
  expect(describeProof(result({ bound: { intercell: 0 } }))).toMatch(/^Not proved/);
  expect(describeProof(result({ status: "invalid", violations: [{}] }))).toMatch(
    /breaks the rules in 1 place/,
  );
  expect([formatGap(110, 100), formatGap(100_001, 100_000), formatGap(5, null)]).toEqual([
    "10%",
    "0.1%",
    null,
  ]);
});

test("a share reads as all or nothing only where it is", () => {
  expect([0, 1e-5, 0.045, 0.62, 0.996, 0.99999, 1].map(formatShare)).toEqual([
    "0%",
    "<0.1%",
    "4.5%",
    "62%",
    "99.6%",
    ">99.9%",
    "100%",
  ]);
  expect(describeLayout(result({ estimate: true, moves: moves(200.67, 1000) }))).toBe(
    "2 cells keep 80% of the 1,000 estimated moves inside; 201 are intercell.",
  );
});
