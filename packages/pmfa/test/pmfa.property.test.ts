import { createState, flowTerm, sizeTerm, weightedSum } from "@cell/energy";
import { createRandom, entryAt, resolveOptions } from "@cell/model";
import { conformance, problems } from "@cell/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pmfa } from "../src/index.js";
import { PottsNetwork } from "../src/potts-network.js";
import { updateNode } from "../src/update.js";

const PENALTIES = ["adaptive", "fixed"];

describe.each(PENALTIES)("with the %s penalty", (sizePenalty) => {
  const checks = conformance(pmfa, { findsLayout: true, options: { sizePenalty } });
  for (const { name, run } of checks) test(name, run);
});

/** A network some sweeps into its run, so that prices have moved and rows differ. */
const networks = fc
  .tuple(problems({ minMachines: 3 }), fc.constantFrom(...PENALTIES), fc.nat(), fc.nat(30))
  .map(([{ problem }, sizePenalty, seed, sweeps]) => {
    const options = resolveOptions(pmfa, { sizePenalty, spareCells: 2 });
    const network = new PottsNetwork(problem, options, createRandom(seed), []);
    const steps = network.sweeps();
    for (let sweep = 0; sweep <= sweeps; sweep++) steps.next();
    return network;
  });

test("rows sum to one after every update, at any temperature", () => {
  fc.assert(
    fc.property(networks, fc.integer({ min: -300, max: 300 }), ({ state, energy }, power) => {
      const { cellCount, activations } = state;
      for (let node = 0; node < state.problem.nodeCount; node++) {
        updateNode(state, energy, node, 10 ** power, new Float64Array(cellCount));
        const row = activations.subarray(node * cellCount, (node + 1) * cellCount);
        expect(Math.min(...row)).toBeGreaterThanOrEqual(0);
        expect(row.reduce((sum, level) => sum + level)).toBeCloseTo(1, 12);
      }
    }),
  );
});

test("at a fixed temperature and penalty, an update does not raise the free energy", () => {
  fc.assert(
    fc.property(networks, fc.integer({ min: -6, max: 3 }), (network, power) => {
      const { state, energy } = network;
      const temperature = network.temperature * 2 ** power;
      const freeEnergy = () =>
        energy.value(state) +
        temperature * state.activations.reduce((sum, x) => sum + (x && x * Math.log(x)), 0);
      for (let node = 0; node < state.problem.nodeCount; node++) {
        const before = freeEnergy();
        updateNode(state, energy, node, temperature, new Float64Array(state.cellCount));
        const rounding = 1e-11 * (Math.abs(before) + state.problem.totalFlow + temperature);
        expect(freeEnergy()).toBeLessThanOrEqual(before + rounding);
      }
    }),
  );
});

test("the mean field is −Σ (S − γ)⟨x⟩ over the other machines, whatever the target size", () => {
  const plain = problems({ plain: true, flows: ["whole"] });
  fc.assert(
    fc.property(plain, fc.nat(), fc.nat(50), fc.nat(20), ({ problem }, seed, gamma, target) => {
      const random = createRandom(seed);
      const state = createState(problem, 3, () => random.float());
      const { mean } = weightedSum([
        { term: flowTerm, weight: 1 },
        { term: sizeTerm(new Float64Array(3).fill(target)), weight: gamma },
      ]);
      const temperature = problem.totalFlow + 50;
      const weights = [0, 1, 2].map((cell) => {
        let field = 0;
        for (let other = 1; other < problem.nodeCount; other++) {
          field -= (entryAt(problem.flows, 0, other) - gamma) * state.activations[other * 3 + cell];
        }
        return Math.exp(-field / temperature);
      });
      updateNode(state, mean, 0, temperature, new Float64Array(3));
      for (const [cell, weight] of weights.entries()) {
        expect(state.activations[cell]).toBeCloseTo(weight / weights.reduce((a, b) => a + b), 12);
      }
    }),
  );
});
