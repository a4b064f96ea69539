import { createLayout, runToEnd } from "@cell/model";
import { isPreferred, relocationOf } from "@cell/model/internal";
import { bruteForce, problems, toAssignment } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Proof } from "../src/proof/proof.js";
import { findLightest, proveByRelocations } from "../src/relocations/relocations.js";

/** The oracle's layout that the runner would prefer, which sees "fewest" as no rule. */
function preferred({ plant, rules, problem }) {
  const cells = rules.cells === "fewest" ? undefined : rules.cells;
  let best = null;
  for (const { placement } of bruteForce({ plant, rules: { ...rules, cells } }).layouts) {
    const layout = createLayout(problem, toAssignment(problem, placement));
    if (isPreferred(problem, layout, best)) best = layout;
  }
  return best;
}

function figuresOf({ today }, layout) {
  const { moved, spent } = relocationOf(today, layout);
  return { cut: layout.intercell.toPrecision(10), moved, spent, cells: layout.cellCount };
}

// The conformance suite runs this search only beside another method, which may finish first.
test("the search over relocations alone finds the preferred layout, under a true bound", () => {
  const cases = problems({ supports: ["relocate", "budget"], maxMachines: 7, flows: ["whole"] });
  fc.assert(
    fc.property(cases, (it) => {
      const { problem } = it;
      fc.pre(problem.today !== undefined);
      const best = preferred(it);
      const proof = new Proof(problem);
      for (const _ of proveByRelocations(proof, problem.today)) {
        expect(proof.step().bound ?? 0).toBeLessThanOrEqual(best?.intercell ?? Infinity);
      }
      expect(proof.step().impossible ?? false).toBe(best === null);
      if (!best) return;
      proof.admitTies();
      runToEnd(findLightest(proof, problem.today));
      const found = createLayout(problem, proof.step().assignment);
      expect(figuresOf(problem, found)).toEqual(figuresOf(problem, best));
    }),
  );
});
