import { createLayout, createRandom, isBetter, layoutFault } from "@cell/model";
import { problems } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withExactFlows } from "../src/exact-flows.js";
import { firstLayout } from "../src/first-layout.js";
import { RegionalSearch } from "../src/regional-search.js";

test("the search of regions keeps every rule and only gains", () => {
  const plants = problems({ minMachines: 5, maxMachines: 12, flows: ["whole"] });
  fc.assert(
    fc.property(plants, fc.nat(1000), ({ problem }, seed) => {
      const random = createRandom(seed);
      const { status, assignment } = firstLayout(problem, random);
      fc.pre(status === "valid");
      const search = new RegionalSearch(withExactFlows(problem), assignment, random);
      let before = createLayout(problem, assignment);
      while (search.work < 1e5) {
        const improved = search.advance();
        const after = createLayout(problem, search.layout);
        expect(layoutFault(problem, after)).toBeNull();
        if (improved) expect(isBetter(after, before)).toBe(true);
        else expect(after).toEqual(before);
        before = after;
      }
    }),
  );
});
