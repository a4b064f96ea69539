import { expect, test } from "vitest";
import {
  countMoves,
  createPlant,
  createRandom,
  directedMoves,
  entryAt,
  formatNumber,
  InputError,
  printable,
  resolveCosts,
  withMachines,
} from "../src/index.js";
import { chain, plantOf } from "./plants.js";

const movesOf = (route) =>
  countMoves(createPlant({ routes: [{ part: "P", machines: [..."ABC"], ...route }] }), []).total;

test("a route of o operations has o − 1 moves, and none on one machine", () => {
  const moves = directedMoves(plantOf([[7, "A A B B C"]]));
  expect([...moves.weight]).toEqual([7, 7]);
  expect([entryAt(moves, 0, 1), entryAt(moves, 1, 0)]).toEqual([7, 0]);
});

test("containers, changing quantities and unordered routes set the trips", () => {
  expect(movesOf({ demand: 101, batch: 50 })).toBe(6);
  expect(movesOf({ demand: 2.1, batch: 0.3 })).toBe(14);
  expect(movesOf({ demand: 10, quantities: [10, 8, 5] })).toBe(13);
  expect(movesOf({ demand: 6, unordered: true })).toBe(12);
});

test.each([-1, Number.NaN, Infinity])("a demand of %d is refused", (demand) => {
  expect(() => plantOf([[demand, "A B"]])).toThrow(/demand of P1/);
});

test("contradictory or missing machines are refused", () => {
  expect(() => createPlant({})).toThrow(/empty/);
  expect(() => chain("A", [{ name: "A" }, { name: "A" }])).toThrow(/twice/);
  expect(() => chain("A", [{ name: "A", shared: true, pin: "East" }])).toThrow(InputError);
});

test("withMachines changes only what it is given", () => {
  const plant = chain("A B", [{ name: "A", size: 3, pin: "East" }]);
  const { machines } = withMachines(plant, [{ name: "A", pin: undefined }, { name: "Z" }]);
  expect(machines.map(({ name, size, pin }) => [name, size, pin])).toEqual([
    ["A", 3, undefined],
    ["B", 1, undefined],
    ["Z", 1, undefined],
  ]);
});

test("an intracell cost above the intercell cost is refused", () => {
  expect(() => resolveCosts({ intracell: 2 })).toThrow(/above the intercell cost/);
  expect(resolveCosts({ intracell: 1 })).toEqual({ intracell: 1, intercell: 1 });
});

test("small seeds do not begin alike", () => {
  const firsts = Array.from({ length: 200 }, (_, seed) => createRandom(seed).int(10));
  expect(new Set(firsts).size).toBe(10);
  expect(() => createRandom(-1)).toThrow(InputError);
});

test("numbers and names are fit to print", () => {
  expect([0.1 + 0.2, 1234567.891, 3e9, 0.00012345].map(formatNumber)).toEqual([
    "0.3",
    "1,234,567.89",
    "3,000,000,000",
    "0.00012345",
  ]);
  expect(printable("a\u001b[2J\u009bü")).toBe("a\\u001b[2J\\u009bü");
});
