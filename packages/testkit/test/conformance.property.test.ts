import { conformance } from "@cell/testkit";
import { describe, test } from "vitest";
import { exhaustive } from "./exhaustive.js";

const cases = { maxMachines: 6 };

describe("a correct solver from an async factory", () => {
  for (const { name, run } of conformance(async () => exhaustive, {
    proves: true,
    movesLeast: true,
    cases,
  })) {
    test(name, run);
  }
});
