import { conformance } from "@cell/testkit";
import { test } from "vitest";
import { anneal } from "../src/index.js";

const options = { findsOptimum: true, options: { effort: 0.3 }, tolerance: 1e-7 };
for (const { name, run } of conformance(anneal, options)) test(name, run, 120_000);
