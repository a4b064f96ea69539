import { conformance } from "@cell/testkit";
import { describe, test } from "vitest";
import { createExact, enumeration, pairBranching } from "../src/index.js";

const exact = await createExact();
const promises = { proves: true, tolerance: 2e-13 };

// Left alone, the solver would enumerate plants that are small enough for the oracle.
describe.each([
  ["enumeration", enumeration, {}],
  ["pairBranching", pairBranching, {}],
  ["exact", exact, {}],
  ["exact, closing gaps by listing", exact, { method: "partition" }],
  ["exact, closing gaps by branching", exact, { method: "partition", listLimit: 0 }],
])("%s", (_, solver, options) => {
  for (const { name, run } of conformance(solver, { ...promises, options })) test(name, run);
});
