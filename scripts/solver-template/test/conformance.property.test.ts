import { conformance } from "@cell/testkit";
import { test } from "vitest";
import { mySolver } from "../src/index.js";

for (const { name, run } of conformance(mySolver, { findsLayout: true })) test(name, run);
