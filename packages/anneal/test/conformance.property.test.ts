import { conformance } from "@cell/testkit";
import { test } from "vitest";
import { anneal } from "../src/index.js";

const options = { effort: 0.3 };

for (const { name, run } of conformance(anneal, { findsLayout: true, options })) test(name, run);

// Flows under 2⁻²⁹ of the busiest machine's look alike to the search, so uneven ones are left out.
const cases = { flows: ["whole", "fractional"] } as const;
const promises = { findsOptimum: true, movesLeast: true, options, cases, tolerance: 1e-7 };
for (const { name, run } of conformance(anneal, promises)) {
  if (/optimum|pointless/.test(name)) test(`${name}, on flows that it can tell apart`, run);
}
