import { bruteForce, createJudge } from "@cell/testkit";
import { expect, test } from "vitest";

const named = (count: number) => Array.from({ length: count }, (_, at) => ({ name: `M${at}` }));
const pairs = {
  flows: [
    { from: "A", to: "B", flow: 10 },
    { from: "C", to: "D", flow: 20 },
    { from: "E", to: "F", flow: 30 },
  ],
};

test("with no limit that binds, it lists as many layouts as the Bell numbers", () => {
  const counts = [1, 2, 3, 4, 5, 6, 7].map(
    (count) => bruteForce({ plant: { machines: named(count) }, rules: {} }).layouts.length,
  );
  expect(counts).toEqual([1, 2, 5, 15, 52, 203, 877]);
});

test("three bound pairs need three cells of three, and the fewest cells cut the weakest", () => {
  expect(bruteForce({ plant: pairs, rules: { max: 3 } }).best).toEqual({
    placement: [0, 0, 1, 1, 2, 2],
    cellCount: 3,
    intercell: 0,
  });
  const { best } = bruteForce({ plant: pairs, rules: { max: 3, cells: "fewest" } });
  expect(best).toMatchObject({ cellCount: 2, intercell: 10 });
});

test("0.1 and 0.2 fit a maximum of 0.3", () => {
  const machines = [
    { name: "A", size: 0.1 },
    { name: "B", size: 0.2 },
  ];
  expect(bruteForce({ plant: { machines }, rules: { max: 0.3 } }).best?.cellCount).toBe(1);
});

test("it counts batches, repeats, unordered routes and shared machines", () => {
  const plant = {
    machines: [{ name: "Oven", shared: true }],
    routes: [
      { part: "P", demand: 7, batch: 2, machines: ["A", "A", "B", "Oven", "Oven"] },
      { part: "Q", demand: 30, unordered: true, machines: ["A", "B", "C"] },
    ],
  };
  const judge = createJudge({ plant, rules: {} });
  expect(judge.intercell([-1, 0, 0, 0])).toBe(4);
  expect(judge.intercell([-1, 0, 1, 1])).toBe(4 + 4 + 40);
});

test("it refuses a plant that would take minutes", () => {
  expect(() => bruteForce({ plant: { machines: named(13) }, rules: {} })).toThrow(/at most 12/);
});
