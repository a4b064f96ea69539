import { createPlant, createProblem } from "@cell/model";
import { expect, onTestFinished, test, vi } from "vitest";
import { countPartition, imbalance, metisGraph, requireMetis } from "../src/metis/gpmetis.js";

const routes = [
  { part: "P1", demand: 9, machines: ["A", "B"] },
  { part: "P2", demand: 4, machines: ["B", "C"] },
  { part: "P3", demand: 1, machines: ["C", "D"] },
];
const problem = createProblem(createPlant({ routes }), { max: 2 });

test("the graph counts edges once and vertices from 1", () => {
  expect(metisGraph(problem)).toBe("4 3 001\n2 9\n1 9 3 4\n2 4 4 1\n3 1\n");
});

test("the imbalance lets a part reach the maximum, and no further machine", () => {
  for (const [nodeCount, maxSize, parts] of [
    [20, 7, 3],
    [50, 7, 8],
    [5000, 12, 556],
    [21, 7, 3],
  ]) {
    const allowed = (1 + imbalance({ ...problem, nodeCount, maxSize }, parts) / 1000) * nodeCount;
    expect(Math.floor(allowed / parts)).toBe(maxSize);
  }
});

test("a valid partition counts as it stands, and an overfull one after repair", () => {
  expect(countPartition(problem, [0, 1, 1, 0])).toEqual({ raw: 10, intercell: 10, moved: 0 });
  expect(countPartition(problem, [0, 0, 0, 1])).toEqual({ raw: 1, intercell: 4, moved: 1 });
});

test("a missing gpmetis is said plainly", () => {
  vi.stubEnv("PATH", import.meta.dirname);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(requireMetis).toThrow(/gpmetis is not installed/);
});
