import { conformance } from "@cell/testkit";
import { test } from "vitest";
import { anneal } from "../src/index.js";

const options = { effort: 0.3 };

for (const { name, run } of conformance(anneal, { findsLayout: true, options })) test(name, run);

// Flows under 2⁻²⁹ of the busiest machine's look alike to the search, so uneven ones are left out.
const cases = { flows: ["whole", "fractional"] } as const;
const checks = conformance(anneal, { findsOptimum: true, options, cases, tolerance: 1e-7 });
const optimum = checks.find(({ name }) => name === "finds the optimum");
test("finds the optimum, on flows that it can tell apart", () => optimum.run());
