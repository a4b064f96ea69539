import { createRandom, currentCells, entryAt, forEachEntry } from "@cell/model";
import { bruteForce, problems, toAssignment } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  apartTerm,
  createState,
  flowTerm,
  integralityTerm,
  oneCellTerm,
  readOut,
  relocationTerm,
  saturation,
  setRow,
  sizeTerm,
  weightedSum,
} from "../src/index.js";

function states(options = {}) {
  return fc
    .tuple(problems(options), fc.integer({ min: 1, max: 3 }), fc.nat())
    .map(([{ problem }, cells, seed]) => {
      const random = createRandom(seed);
      const perCell = () => Float64Array.from({ length: cells }, () => 5 * random.float());
      const size = sizeTerm(perCell(), perCell());
      const each = { flowTerm, integralityTerm, oneCellTerm, size, apartTerm };
      const sum = weightedSum(
        Object.values(each).map((term) => ({ term, weight: random.float() })),
      );
      return { state: createState(problem, cells, () => random.float()), terms: { ...each, sum } };
    });
}

const rowOf = ({ activations, cellCount }, node) =>
  activations.slice(node * cellCount, (node + 1) * cellCount);

function valueWith(term, state, node, row) {
  const before = rowOf(state, node);
  setRow(state, node, row);
  const value = term.value(state);
  setRow(state, node, before);
  return value;
}

function expectNear(actual, expected, scale) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(scale)));
}

test.each(["flowTerm", "integralityTerm", "oneCellTerm", "size", "apartTerm", "sum"])(
  "the gradients of %s and of its mean equal a finite difference",
  (name) => {
    fc.assert(
      fc.property(states(), fc.nat(), ({ state, terms }, pick) => {
        const node = pick % state.problem.nodeCount;
        for (const term of [terms[name], terms[name].mean ?? terms[name]]) {
          // The row does not start empty, nor is the weight 1: a gradient is weighted and added.
          const row = new Float64Array(state.cellCount).fill(7);
          term.addGradient(state, node, 2, row);
          for (let cell = 0; cell < state.cellCount; cell++) {
            const [up, down] = [0.25, -0.25].map((step) => {
              const moved = rowOf(state, node);
              moved[cell] += step;
              return valueWith(term, state, node, moved);
            });
            expectNear((row[cell] - 7) / 2, (up - down) / 0.5, Math.abs(up) + Math.abs(down));
          }
        }
      }),
    );
  },
);

test("a term's mean is its average over every draw of one cell per node", () => {
  fc.assert(
    fc.property(states({ maxMachines: 5 }), ({ state: { problem, cellCount }, state, terms }) => {
      const sums = Array.from(problem.sizes, (_, node) =>
        rowOf(state, node).reduce((a, b) => a + b),
      );
      const chance = (node, cell) => state.activations[node * cellCount + cell] / sums[node];
      let average = 0;
      for (let draw = 0; draw < cellCount ** problem.nodeCount; draw++) {
        const cellOf = (node) => Math.floor(draw / cellCount ** node) % cellCount;
        const odds = sums.reduce((product, _, node) => product * chance(node, cellOf(node)), 1);
        const drawn = createState(problem, cellCount, (node, cell) => +(cellOf(node) === cell));
        average += odds * terms.sum.value(drawn);
      }
      const mean = terms.sum.mean.value(createState(problem, cellCount, chance));
      expectNear(mean, average, problem.totalFlow + Math.abs(average));
    }),
  );
});

test("the flow term is the paper's dense sum, on rows of every length", () => {
  fc.assert(
    fc.property(states({ maxMachines: 12 }), ({ state }) => {
      const { problem, cellCount, activations } = state;
      for (let node = 0; node < problem.nodeCount; node++) {
        const row = new Float64Array(cellCount);
        flowTerm.addGradient(state, node, 1, row);
        for (let cell = 0; cell < cellCount; cell++) {
          let pull = 0;
          for (let other = 0; other < problem.nodeCount; other++) {
            pull += entryAt(problem.flows, node, other) * activations[other * cellCount + cell];
          }
          expectNear(row[cell], -pull, pull);
        }
      }
    }),
  );
});

test("on a valid layout the flow term is minus the intracell flow, and the constraints are 0", () => {
  fc.assert(
    fc.property(problems({ maxMachines: 6 }), ({ problem, ...found }) => {
      const { best } = bruteForce(found);
      fc.pre(best !== null);
      const assignment = toAssignment(problem, best.placement);
      const cells = Math.max(...assignment) + 1;
      const state = createState(problem, cells, (node, cell) => +(assignment[node] === cell));
      // Moves within one node, of machines kept together, are intracell in any layout.
      let betweenNodes = 0;
      forEachEntry(problem.flows, (_one, _other, flow) => {
        betweenNodes += flow / 2;
      });
      const intracell = betweenNodes + problem.sharedFlow - best.intercell;
      expectNear(flowTerm.value(state), -intracell, problem.totalFlow);
      for (const term of [integralityTerm, oneCellTerm, apartTerm]) {
        expect(term.value(state)).toBe(0);
      }
      expect(saturation(state)).toBe(1);
      expect([...readOut(state)]).toEqual([...assignment]);
    }),
  );
});

test("on a layout the relocation term counts the machines that move, and its gradient is a move's effect", () => {
  fc.assert(
    fc.property(problems({ today: true }), fc.nat(), ({ problem }, seed) => {
      const { today, plant, nodeOf } = problem;
      fc.pre(today !== undefined);
      const random = createRandom(seed);
      const labels = Array.from(problem.sizes, () => random.int(today.cellCount + 1));
      const state = createState(
        problem,
        today.cellCount + 1,
        (node, cell) => +(labels[node] === cell),
      );
      const names = currentCells(plant).map(({ name }) => name);
      const moved = plant.machines.filter(
        ({ cell, shared }, at) =>
          cell !== undefined && !shared && names[labels[nodeOf[at]]] !== cell,
      );
      const term = relocationTerm(today.machines);
      expect(term.value(state)).toBe(moved.length);

      const row = new Float64Array(state.cellCount).fill(7);
      term.addGradient(state, 0, 2, row);
      for (const [cell, slope] of row.entries()) {
        const after = valueWith(
          term,
          state,
          0,
          row.map((_, at) => +(at === cell)),
        );
        expect((slope - row[labels[0]]) / 2).toBe(after - moved.length);
      }
    }),
  );
});

test("saturation is at least as strict as the paper's test", () => {
  fc.assert(
    fc.property(states(), fc.double({ min: 0, max: 0.1, noNaN: true }), ({ state }, blur) => {
      const { problem, cellCount, activations } = state;
      const near = createState(problem, cellCount, (node, cell) => {
        const doubt = blur * activations[node * cellCount + cell];
        return cell === 0 ? 1 - doubt : doubt;
      });
      const papers = near.activations.reduce((sum, x) => sum + x * (1 - x), 0) / activations.length;
      expect(1 - saturation(near)).toBeGreaterThanOrEqual(papers - 1e-15);
    }),
  );
});
