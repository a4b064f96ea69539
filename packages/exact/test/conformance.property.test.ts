import { conformance } from "@cell/testkit";
import { describe, test } from "vitest";
import { createExact, enumeration, pairBranching } from "../src/index.js";

const promises = { proves: true, movesLeast: true, tolerance: 2e-13 };

// Left alone, the exact solver would enumerate every plant that is small enough for the oracle.
describe.each([
  ["enumeration", enumeration, {}],
  ["pairBranching", pairBranching, {}],
  ["exact by partition", await createExact(), { method: "partition" }],
])("%s", (_, solver, options) => {
  for (const { name, run } of conformance(solver, { ...promises, options })) test(name, run);
});
