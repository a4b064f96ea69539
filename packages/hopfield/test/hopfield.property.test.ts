import { createRandom } from "@cell/model";
import { resolveOptions } from "@cell/model/internal";
import { conformance, problems } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hasOneCellEach, isBinary } from "../src/constraints.js";
import { HopfieldNetwork } from "../src/hopfield-network.js";
import { hopfield } from "../src/index.js";

for (const { name, run } of conformance(hopfield, { findsLayout: true })) test(name, run);

const build = (problem, seed, options) =>
  new HopfieldNetwork(problem, resolveOptions(hopfield, options), createRandom(seed), []);

test("with fixed coefficients, a small step does not raise the energy", () => {
  const coefficient = fc.constantFrom(0, 0.1, 1, 5);
  const coefficients = fc.record({ alpha: coefficient, beta: coefficient, gamma: coefficient });
  fc.assert(
    fc.property(problems(), fc.nat(), coefficients, ({ problem }, seed, options) => {
      const network = build(problem, seed, { ...options, step: 0.01, noise: 0.45, spareCells: 1 });
      for (let sweep = 0; sweep < 20; sweep++) {
        const before = network.energy.value(network.state);
        network.sweep();
        const rounding = 1e-12 * (Math.abs(before) + problem.totalFlow);
        expect(network.energy.value(network.state)).toBeLessThanOrEqual(before + rounding);
      }
    }),
  );
});

test("a small step changes each input in proportion to minus its gradient", () => {
  fc.assert(
    fc.property(problems({ flows: ["whole"] }), fc.nat(), ({ problem }, seed) => {
      const network = build(problem, seed, { step: 1e-7, noise: 0.4, spareCells: 2 });
      const { state, energy } = network;
      const slopes = new Float64Array(state.cellCount);
      energy.addGradient(state, 0, 1, slopes);
      const inputs = () =>
        Array.from(slopes, (_, cell) => -Math.log(1 / state.activations[cell] - 1));
      const before = inputs();
      network.sweep();
      const changes = inputs().map((input, cell) => input - before[cell]);
      for (const [cell, change] of changes.entries()) {
        const direction = -slopes[cell] / Math.hypot(...slopes);
        expect(change / Math.hypot(...changes)).toBeCloseTo(direction, 2);
      }
    }),
  );
});

test("it starts near 0.5, raises α and β just while their constraints fail, and keeps γ", () => {
  fc.assert(
    fc.property(problems(), fc.nat(), ({ problem }, seed) => {
      const network = build(problem, seed, { sweeps: 1, growth: 2, rounds: 25 });
      const { state, alpha, beta, size } = network;
      for (const level of state.activations) expect(level).toBeCloseTo(0.5, 2);
      let expected = [alpha.weight, beta.weight, size.weights[0]];
      for (const _ of network.sweeps()) {
        expect([alpha.weight, beta.weight, size.weights[0]]).toEqual(expected);
        const holds = [isBinary(state, 0.1), hasOneCellEach(state, 0.1), true];
        expected = expected.map((weight, at) => (holds[at] ? weight : 2 * weight));
      }
    }),
  );
});
