import { createLayout, createRandom, intercellFlow, layoutFault } from "@cell/model";
import { assignments, bruteForce, problems } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { construct, descend, repair } from "../src/index.js";
import { CompleteSearch } from "../src/mend/complete-search.js";
import { Draft } from "../src/state/draft.js";

const assigned = (options = {}) =>
  problems(options).chain((given) =>
    fc.tuple(fc.constant(given), assignments(given.problem.nodeCount)),
  );
const faultOf = (problem, assignment) => layoutFault(problem, createLayout(problem, assignment));
const noise = (problem) => 1e-12 * problem.totalFlow;

test("repair gives a valid layout whenever one exists, and a proof when none does", () => {
  fc.assert(
    fc.property(
      fc.oneof(assigned(), assigned({ supports: ["relocate", "budget"] })),
      ([given, assignment]) => {
        const outcome = repair(given.problem, assignment);
        expect(outcome.status).toBe(bruteForce(given).best ? "valid" : "impossible");
        if (outcome.status !== "valid") return;
        expect(faultOf(given.problem, outcome.assignment)).toBeNull();
        const changed = [...assignment.keys()].filter(
          (node) => assignment[node] !== outcome.assignment[node],
        );
        expect([...outcome.moved]).toEqual(changed);
        expect(repair(given.problem, outcome.assignment)).toMatchObject({
          assignment: outcome.assignment,
          moved: new Int32Array(),
        });
      },
    ),
  );
});

test("the complete search alone agrees with brute force", () => {
  fc.assert(
    fc.property(assigned(), ([given, assignment]) => {
      const search = new CompleteSearch(given.problem, assignment, Infinity);
      const status = search.run();
      expect(status).toBe(bruteForce(given).best ? "valid" : "impossible");
      if (status === "valid") expect(faultOf(given.problem, search.assignment())).toBeNull();
    }),
  );
});

test("with unit sizes, greedy moves alone suffice", () => {
  fc.assert(
    fc.property(assigned({ plain: true, maxMachines: 20 }), ([{ problem }, assignment]) => {
      expect(repair(problem, assignment, { work: 0 }).status).toBe("valid");
    }),
  );
});

test("each move's and swap's predicted change equals a recount", () => {
  fc.assert(
    fc.property(
      assigned(),
      fc.nat(),
      fc.nat(),
      fc.boolean(),
      ([{ problem }, assignment], a, b, swaps) => {
        const draft = new Draft(problem, assignment);
        const [node, other] = [a % problem.nodeCount, b % problem.nodeCount];
        const to = draft.cellOf[other];
        fc.pre(draft.cellOf[node] !== to);
        const faults = () => draft.members.reduce((total, _, cell) => total + draft.fault(cell), 0);
        const gain = swaps ? draft.swapGain(node, other) : draft.moveGain(node, to);
        const fault = faults() + (swaps ? draft.swapFault(node, other) : draft.moveFault(node, to));
        if (swaps) draft.swap(node, other);
        else draft.move(node, to);
        const recount =
          intercellFlow(problem, assignment) - intercellFlow(problem, draft.assignment());
        expect(Math.abs(gain - recount)).toBeLessThanOrEqual(noise(problem));
        expect(faults()).toBeCloseTo(fault, 9);
      },
    ),
  );
});

test("construction keeps the maximum size, and machines apart", () => {
  fc.assert(
    fc.property(problems(), fc.nat(), ({ problem }, seed) => {
      const loose = { ...problem, minSize: 0, maxCells: problem.nodeCount };
      expect(faultOf(loose, construct(problem, createRandom(seed)))).toBeNull();
    }),
  );
});

test("descent ends at a valid layout that no move or swap improves", () => {
  fc.assert(
    fc.property(assigned(), ([{ problem }, assignment]) => {
      const start = repair(problem, assignment);
      fc.pre(start.status === "valid");
      const end = descend(problem, start.assignment);
      const flow = intercellFlow(problem, end);
      expect(faultOf(problem, end)).toBeNull();
      expect(flow).toBeLessThanOrEqual(intercellFlow(problem, start.assignment));
      for (const node of end.keys()) {
        for (const other of end.keys()) {
          const moved = end.with(node, end[other]);
          for (const near of [moved, moved.with(other, end[node])].filter(
            (it) => !faultOf(problem, it),
          )) {
            expect(intercellFlow(problem, near)).toBeGreaterThanOrEqual(flow - noise(problem));
          }
        }
      }
    }),
  );
});
