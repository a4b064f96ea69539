import { createRandom, run, runToEnd } from "@cell/model";
import { bruteForce, problems } from "@cell/testkit";
import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { exactSolver } from "../src/exact.js";
import { enumeration, quickBound } from "../src/index.js";
import { proveByPairs } from "../src/pairs/pairs.js";
import { denseSimplex } from "../src/partition/dense-simplex.js";
import { highsPrograms } from "../src/partition/highs-program.js";
import { proveByPartition } from "../src/partition/partition.js";
import { prove } from "../src/portfolio.js";
import { Proof } from "../src/proof/proof.js";
import { randomProblem } from "./plants.js";

const highs = await loadHighs();
const dense = (listLimit) => ({ createProgram: denseSimplex, listLimit });
const on = (library) => ({ createProgram: highsPrograms(library), listLimit: 1000 });

// With no start, so that the proof itself has to find the optimum.
const methods = {
  listing: (proof) => proveByPartition(proof, dense(1000)),
  "listing on HiGHS": (proof) => proveByPartition(proof, on(highs)),
  "a list that overflows": (proof) => proveByPartition(proof, dense(6)),
  branching: (proof) => proveByPartition(proof, dense(0)),
  pairs: proveByPairs,
  "taking turns": (proof) => prove(proof, "auto", dense(1000)),
};

/** The runner reduces "fewest" to one count after another, so a method sees it as no rule. */
function optimumOf({ plant, rules }) {
  const cells = rules.cells === "fewest" ? undefined : rules.cells;
  return bruteForce({ plant, rules: { ...rules, cells } }).best?.intercell;
}

/** Checks the step at every pause, which is wherever a run can be cut. */
function expectProof(problem, method, optimum) {
  const proof = new Proof(problem);
  let highest = 0;
  for (const _ of method(proof)) highest = Math.max(highest, proof.step().bound ?? 0);
  const { bound, impossible = false, assignment } = proof.step();
  expect(impossible).toBe(optimum === undefined);
  if (impossible) return;
  expect(assignment).toBeDefined();
  expect(highest).toBeLessThanOrEqual(optimum * (1 + 2e-13));
  expect(Math.abs(bound - optimum)).toBeLessThanOrEqual(optimum * 2e-13);
}

test.each(Object.entries(methods))("%s agrees with brute force at every pause", (_, method) => {
  fc.assert(fc.property(problems(), (it) => expectProof(it.problem, method, optimumOf(it))));
});

const draws = [
  (random) => 1 + random.int(9),
  (random) => random.float(),
  (random) => [0.001, 0.002, 3e9][random.int(3)],
];

test("on plants large enough to leave a gap, the methods agree with enumeration", () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.constantFrom(...draws),
      fc.constantFrom(...Object.values(methods)),
      fc.constantFrom({ max: 4 }, { max: 6 }, { min: 3, max: 5 }, { max: 9, cells: 3 }),
      (seed, draw, method, rules) => {
        const problem = randomProblem(13, 3, rules, draw, seed);
        const optimum = runToEnd(run(problem, enumeration)).layout.intercell;
        expectProof(problem, method, optimum);
      },
    ),
  );
});

test("a proof does not rest on the prices that HiGHS gives", () => {
  fc.assert(
    fc.property(problems({ maxMachines: 6 }), fc.nat(), (it, seed) => {
      const random = createRandom(seed);
      const createModel = (source) => {
        const model = highs.createModel(source);
        const solution = model.getSolution.bind(model);
        model.getSolution = () => {
          const found = solution();
          return { ...found, rowDual: found.rowDual.map((dual) => dual * 2 * random.float()) };
        };
        return model;
      };
      const lying = { constants: highs.constants, infinity: highs.infinity, createModel };
      const method = (proof) => proveByPartition(proof, on(lying));
      expectProof(it.problem, method, optimumOf(it));
    }),
  );
});

test.each(["enumeration", "partition"])(
  "%s finds the fewest cells among equal optima",
  (method) => {
    fc.assert(
      fc.property(problems({ flows: ["whole"] }), (it) => {
        const { best } = bruteForce(it);
        const { layout } = runToEnd(run(it.problem, exactSolver(), { options: { method } }));
        if (it.rules.cells !== "fewest") expect(layout?.cellCount).toBe(best?.cellCount);
      }),
    );
  },
);

test("the quick bound lies between the shared flow and the optimum", () => {
  fc.assert(
    fc.property(problems(), (it) => {
      const bound = quickBound(it.problem);
      expect(bound).toBeGreaterThanOrEqual(it.problem.sharedFlow);
      expect(bound).toBeLessThanOrEqual((optimumOf(it) ?? Infinity) * (1 + 1e-14));
    }),
  );
});
