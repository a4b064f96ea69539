import { createPlant, createProblem, InputError } from "@cell/model";
import { expect, test } from "vitest";
import {
  createState,
  flowTerm,
  integralityTerm,
  oneCellTerm,
  runNetwork,
  saturation,
  sizeTerm,
  weightedSum,
} from "../src/index.js";
import { columnCount, measureScales } from "../src/internal.js";

const linked = (links, rules) =>
  createProblem(
    createPlant({ flows: links.map(([from, to, flow]) => ({ from, to, flow })) }),
    rules,
  );
const idle = (count, rules) =>
  createProblem(
    createPlant({ machines: Array.from({ length: count }, (_, at) => ({ name: `M${at}` })) }),
    rules,
  );
const gradient = (term, state, node) => {
  const row = new Float64Array(state.cellCount);
  term.addGradient(state, node, 1, row);
  return [...row];
};
const PAIRS = [
  ["A", "B", 100],
  ["C", "D", 100],
  ["E", "F", 100],
  ["B", "C", 1],
];

test("the four terms have the paper's values", () => {
  const levels = [
    [0.5, 0.25],
    [1, 0.5],
  ];
  const state = createState(linked([["A", "B", 8]]), 2, (node, cell) => levels[node][cell]);
  expect(flowTerm.value(state)).toBe(-8 * (0.5 * 1 + 0.25 * 0.5));
  expect(integralityTerm.value(state)).toBe((0.25 + 0.1875 + 0 + 0.25) / 2);
  expect(oneCellTerm.value(state)).toBe((0.25 ** 2 + 0.5 ** 2) / 2);
  expect(sizeTerm(Float64Array.of(1, 1)).value(state)).toBe((0.5 ** 2 + 0.25 ** 2) / 2);
});

test("the integrality gradient keeps the ½ that the paper drops", () => {
  const state = createState(idle(1), 3, (_, cell) => [0, 0.5, 1][cell]);
  expect(gradient(integralityTerm, state, 0)).toEqual([0.5, 0, -0.5]);
});

test.each([2, 99, 500])("an undecided network of %i cells has saturation 0", (cells) => {
  const state = createState(idle(3), cells, () => 1 / cells);
  const papers = (1 / cells) * (1 - 1 / cells);
  expect(papers <= 0.01).toBe(cells >= 99);
  expect(saturation(state)).toBeCloseTo(0, 9);
});

test("a sum follows a weight that changes", () => {
  const part = { term: oneCellTerm, weight: 1 };
  const sum = weightedSum([part]);
  const state = createState(idle(1), 2, () => 1);
  part.weight = 6;
  expect([sum.value(state), ...gradient(sum, state, 0)]).toEqual([3, 6, 6]);
});

test("tight groups get the columns that they need, within the range of counts", () => {
  expect(columnCount(linked(PAIRS, { max: 3 }))).toBe(3);
  expect(columnCount(linked(PAIRS, { max: 4 }))).toBe(2);
  expect(columnCount(linked(PAIRS, { max: 3, cells: { min: 1, max: 2 } }))).toBe(2);
  expect(columnCount(linked(PAIRS, { max: 3 }), 0)).toBe(2);
  expect(columnCount(linked(PAIRS, { max: 3 }), 99)).toBe(6);
});

test("loose groups get no extra column", () => {
  const across = [..."ABCDEF"].flatMap((from, at) =>
    [..."ABCDEF"].slice(at + 1).map((to) => [from, to, 30]),
  );
  expect(columnCount(linked([...PAIRS.slice(0, 3), ...across], { max: 3 }))).toBe(2);
});

test("the scales of two separate triangles", () => {
  const triangles = ["AB", "BC", "CA", "DE", "EF", "FD"].map(([from, to]) => [from, to, 10]);
  const scales = measureScales(linked(triangles, { max: 3, apart: [["A", "B"]] }), 2);
  expect(scales).toMatchObject({ meanFlow: 4, leastFlow: 10, separation: 14, meanSize: 1 });
  expect(scales.clustering).toBeCloseTo(20, 1);
  expect(scales.attraction).toBeCloseTo(4 + 20 / 3, 1);
});

test("too many neurons are refused before any is made", () => {
  expect(() => createState(idle(6000), 6000, () => 0)).toThrow(InputError);
});

const endless = () => ({
  state: createState(idle(2), 2, (node, cell) => +(node === cell)),
  energy: flowTerm,
  temperature: 1,
  *sweeps() {
    for (;;) yield true;
  },
});

test.each([1, 4])("a network stopped after %i steps gives its repaired read-out next", (count) => {
  const steps = [];
  const repair = (_, assignment) => ({ status: "valid", assignment, moved: [1], work: 1 });
  for (const step of runNetwork(endless(), { stopped: () => steps.length >= count }, repair)) {
    steps.push(step);
  }
  expect(steps).toHaveLength(count + 1);
  expect(steps.at(-1)).toMatchObject({ assignment: Int32Array.of(0, 1), repaired: [1] });
});

test.each([
  ["impossible", true],
  ["gave-up", false],
])("where repair says %s, impossible is %s", (status, impossible) => {
  const last = [...runNetwork(endless(), { stopped: () => true }, () => ({ status, work: 0 }))].at(
    -1,
  );
  expect(last.impossible).toBe(impossible);
  expect(last.assignment).toBeUndefined();
});

test("a term that gives no number is an error, not an answer", () => {
  const network = { ...endless(), energy: { ...flowTerm, value: () => Number.NaN } };
  expect(() => [...runNetwork(network, { stopped: () => true }, null)]).toThrow("energy is NaN");
});
