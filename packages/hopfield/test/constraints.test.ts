import { expect, test } from "vitest";
import { hasOneCellEach, isBinary } from "../src/constraints.js";

test.each([
  ["a decided node", [0.98, 0.01, 0.01], true, true],
  ["a node in two cells", [1, 1, 0], true, false],
  ["a node in no cell", [0, 0, 0], true, false],
  ["a node torn between two cells", [0.5, 0.5, 0], false, true],
  ["a node spread thinly over 50 cells", Array(50).fill(0.02), false, true],
])("%s", (_name, row, binary, oneCell) => {
  const state = { cellCount: row.length, activations: Float64Array.from(row) };
  expect([isBinary(state, 0.1), hasOneCellEach(state, 0.1)]).toEqual([binary, oneCell]);
});
