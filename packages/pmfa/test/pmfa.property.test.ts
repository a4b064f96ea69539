import {
  apartTerm,
  createState,
  flowTerm,
  readOut,
  saturation,
  sizeTerm,
  weightedSum,
} from "@cell/energy";
import { createPlant, createProblem, createRandom, entryAt } from "@cell/model";
import { resolveOptions } from "@cell/model/internal";
import { conformance, problems } from "@cell/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pmfa } from "../src/index.js";
import { PottsNetwork } from "../src/potts-network.js";

const PENALTIES = ["adaptive", "fixed"];

describe.each(PENALTIES)("with the %s penalty", (sizePenalty) => {
  const checks = conformance(pmfa, { findsLayout: true, options: { sizePenalty } });
  for (const { name, run } of checks) test(name, run);
});

/** A user's term that reads the full table. It charges each node the number of its cell. */
const byNumber = {
  value: ({ activations, cellCount }) =>
    activations.reduce((sum, level, at) => sum + level * (at % cellCount), 0),
  addGradient({ cellCount }, _node, weight, row) {
    for (let cell = 0; cell < cellCount; cell++) row[cell] += weight * cell;
  },
};

const settings = fc.record({
  sizePenalty: fc.constantFrom(...PENALTIES),
  liveCells: fc.constantFrom(null, 2, 3),
  spareCells: fc.constant(3),
});

/** A network some sweeps into its run, so that prices have moved and rows differ. */
const networks = (supports = pmfa.supports) =>
  fc
    .tuple(problems({ minMachines: 3, supports }), settings, fc.boolean(), fc.nat(), fc.nat(30))
    .map(([{ problem }, options, withTerm, seed, sweeps]) => {
      const terms = withTerm ? [{ term: byNumber, weight: problem.totalFlow / 50 }] : [];
      const network = new PottsNetwork(
        problem,
        resolveOptions(pmfa, options),
        createRandom(seed),
        terms,
      );
      const steps = network.sweeps();
      for (let sweep = 0; sweep <= sweeps; sweep++) steps.next();
      return network;
    });

/** The network's energy from the terms of `@cell/energy`, with its penalties as they are now. */
function meanEnergy({ penalties: { size, apart, limits, own } }) {
  return weightedSum([
    { term: flowTerm, weight: 1 },
    { term: sizeTerm(size.targets.slice(), size.weights.slice()), weight: 1 },
    { term: apartTerm, weight: apart },
    ...limits,
    ...own,
  ]).mean;
}

test("the live cells give the energy, fields, loads and read-out of the full table", () => {
  fc.assert(
    fc.property(networks(), (network) => {
      const { problem, state, field } = network;
      const { cellCount, activations, ...described } = network.describe();
      const full = createState(
        problem,
        cellCount,
        (node, cell) => activations[node * cellCount + cell],
      );
      const energy = meanEnergy(network);
      const expectNear = (actual, expected, scale) =>
        expect(Math.abs(actual - expected)).toBeLessThanOrEqual(
          1e-9 * (Math.abs(expected) + scale),
        );
      const flows = problem.totalFlow + network.temperature;

      expectNear(described.energy, energy.value(full), flows);
      expectNear(described.saturation, saturation(full), 1);
      for (const [cell, load] of full.loads.entries())
        expectNear(state.loads[cell], load, problem.maxSize);
      const mostActive = readOut(full);
      for (const [node, cell] of network.readOut().entries()) {
        expect(state.activation(node, cell)).toBe(state.activation(node, mostActive[node]));
        const row = new Float64Array(cellCount);
        energy.addGradient(full, node, 1, row);
        expect(field.compute(node)).toBe(cellCount);
        for (const [at, slope] of row.entries()) expectNear(field.fields[at], slope, flows);
      }
    }),
  );
});

test("among many cells, the candidates hold every cell that draws a node, and reach all in turn", () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(undefined, 5), (seed, relocate) => {
      const random = createRandom(seed);
      const machines = Array.from({ length: 140 }, (_, at) => ({
        name: `M${at}`,
        cell: `${at >> 1}`,
      }));
      const flows = machines.map(({ name }, at) => ({
        from: name,
        to: `M${(at + 1 + random.int(139)) % 140}`,
        flow: 9,
      }));
      const problem = createProblem(createPlant({ machines, flows }), { max: 2, relocate });
      const network = new PottsNetwork(problem, resolveOptions(pmfa), random, []);
      const { state, field, penalties } = network;
      network.sweeps().next();
      const node = problem.sizes.findIndex(
        (_, at) => problem.flows.start[at + 1] - problem.flows.start[at] < 3,
      );
      const [whole, drawn] = [
        meanEnergy(network),
        weightedSum([{ term: flowTerm, weight: 1 }, ...penalties.limits]),
      ].map((term) => {
        const row = new Float64Array(state.cellCount);
        term.addGradient(state, node, 1, row);
        return row;
      });
      const seen = new Set();
      for (let turn = 0; turn < 4; turn++) {
        const count = field.compute(node);
        const candidates = new Set(field.candidates.subarray(0, count));
        expect([candidates.size, count < state.cellCount]).toEqual([count, true]);
        expect(
          [...drawn.keys()].filter((cell) => drawn[cell] < 0 && !candidates.has(cell)),
        ).toEqual([]);
        expect(
          Math.max(...[...candidates].map((cell) => Math.abs(field.fields[cell] - whole[cell]))),
        ).toBeLessThan(1e-9);
        for (const cell of candidates) seen.add(cell);
      }
      expect(seen.size).toBe(state.cellCount);
    }),
  );
});

test("rows sum to one over no more than the live cells, at any temperature", () => {
  fc.assert(
    fc.property(networks(), fc.integer({ min: -300, max: 300 }), (network, power) => {
      const { problem, cellCount, activations, width } = network.state;
      for (let node = 0; node < problem.nodeCount; node++) {
        network.update(node, 10 ** power);
        const row = activations.subarray(node * cellCount, (node + 1) * cellCount);
        expect(Math.min(...row)).toBeGreaterThanOrEqual(0);
        expect(row.filter((level) => level > 0).length).toBeLessThanOrEqual(width);
        expect(row.reduce((sum, level) => sum + level)).toBeCloseTo(1, 12);
      }
    }),
  );
});

test("at a fixed temperature and penalty, an update does not raise the free energy", () => {
  fc.assert(
    fc.property(networks([]), fc.integer({ min: -6, max: 3 }), (network, power) => {
      const { state } = network;
      const temperature = network.temperature * 2 ** power;
      for (let node = 0; node < state.problem.nodeCount; node++) {
        const energy = meanEnergy(network);
        const freeEnergy = () =>
          energy.value(state) +
          temperature * state.activations.reduce((sum, x) => sum + (x && x * Math.log(x)), 0);
        const before = freeEnergy();
        network.update(node, temperature);
        const rounding = 1e-11 * (Math.abs(before) + state.problem.totalFlow + temperature);
        expect(freeEnergy()).toBeLessThanOrEqual(before + rounding);
      }
    }),
  );
});

test("the paper's update is the softmax of Σ (S − γ)⟨x⟩ over the other machines", () => {
  const plain = problems({ plain: true, flows: ["whole"] });
  fc.assert(
    fc.property(plain, fc.nat(), ({ problem }, seed) => {
      const options = resolveOptions(pmfa, { sizePenalty: "fixed", spareCells: 2 });
      const network = new PottsNetwork(problem, options, createRandom(seed), []);
      const { state, temperature } = network;
      state.disturb(0.9, createRandom(seed));
      const [gamma] = network.penalties.size.weights;
      const weights = state.loads.map((_, cell) => {
        let field = 0;
        for (let other = 1; other < problem.nodeCount; other++) {
          field -= (entryAt(problem.flows, 0, other) - gamma) * state.activation(other, cell);
        }
        return Math.exp(-field / temperature);
      });
      network.update(0, temperature);
      for (const [cell, weight] of weights.entries()) {
        expect(state.activation(0, cell)).toBeCloseTo(weight / weights.reduce((a, b) => a + b), 12);
      }
    }),
  );
});
