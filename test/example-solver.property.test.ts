import { createPlant, createProblem, solve } from "@cell/model";
import { conformance } from "@cell/testkit";
import { describe, expect, test } from "vitest";
import greedy from "../examples/solver/greedy.mjs";

describe("the example solver", () => {
  for (const { name, run } of conformance(greedy, { options: { tries: 20 } })) test(name, run);

  test("cuts a chain at its weak link, unless a rule forbids that", () => {
    const routes = [
      { part: "P1", demand: 50, machines: ["A", "B", "C"] },
      { part: "P2", demand: 1, machines: ["C", "D"] },
      { part: "P3", demand: 30, machines: ["D", "E", "F"] },
    ];
    const cut = (apart: string[][]) =>
      solve(createProblem(createPlant({ routes }), { max: 3, apart }), greedy).moves.intercell;
    expect(cut([])).toBe(1);
    expect(cut([["E", "F"]])).toBe(31);
  });
});
