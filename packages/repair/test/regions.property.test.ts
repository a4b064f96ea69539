import { createLayout, createRandom, layoutFault } from "@cell/model";
import { problems } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { repair } from "../src/index.js";
import { Regions } from "../src/internal.js";
import { Draft } from "../src/state/draft.js";

test("any valid layout of a region is valid in the plant, and changes it by as much", () => {
  const plants = problems({ minMachines: 2, maxMachines: 12, supports: ["relocate", "budget"] });
  fc.assert(
    fc.property(plants, fc.nat(), fc.boolean(), ({ problem }, seed, paired) => {
      const random = createRandom(seed);
      const someLayout = (of) =>
        repair(
          of,
          Array.from(of.sizes, () => random.int(4)),
        );
      const first = someLayout(problem);
      fc.pre(first.status === "valid");
      const regions = new Regions(problem, first.assignment);
      for (let turn = 0; turn < 5; turn++) {
        const before = createLayout(problem, regions.cellOf);
        const cells = regions.grow([regions.cellOf[random.int(problem.nodeCount)]], 3, random);
        const groups = cells.flatMap((cell) => {
          const nodes = regions.members[cell];
          return [nodes.slice(0, 2), ...nodes.slice(2).map((node) => [node])];
        });
        const region = regions.cutOut(cells, paired ? groups : undefined);
        const old = createLayout(region.problem, region.assignment);
        expect(layoutFault(region.problem, old)).toBeNull();
        const fresh = new Draft(region.problem, someLayout(region.problem).assignment).cellOf;
        regions.putBack(region, fresh);
        const after = createLayout(problem, regions.cellOf);
        expect(layoutFault(problem, after)).toBeNull();
        const change = createLayout(region.problem, fresh).intercell - old.intercell;
        expect(Math.abs(after.intercell - before.intercell - change)).toBeLessThanOrEqual(
          1e-12 * problem.totalFlow,
        );
      }
    }),
  );
});
