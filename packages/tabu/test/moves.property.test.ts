import { createLayout, createRandom, intercellFlow, layoutFault } from "@cell/model";
import { problems } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withExactFlows } from "../src/exact-flows.js";
import { strengthsOf } from "../src/strengths.js";
import { MoveOutcomes, NO_PARTNER } from "../src/walk/move-outcomes.js";
import { Neighbourhood } from "../src/walk/neighbourhood.js";
import { Penalties } from "../src/walk/penalties.js";
import { State } from "../src/walk/state.js";
import { TabuList } from "../src/walk/tabu-list.js";

/** A state after some random moves, which allows any number of cells. */
const states = fc
  .tuple(problems({ minMachines: 4 }), fc.nat(1000))
  .map(([{ problem: given }, seed]) => {
    const { nodeCount } = given;
    const problem = withExactFlows({ ...given, sharedFlow: 0, minCells: 1, maxCells: nodeCount });
    const random = createRandom(seed);
    const cells = Math.min(nodeCount, 2 + random.int(3));
    const start = new Int32Array(nodeCount).map(() => random.int(cells));
    return { problem, seed, cells, start };
  });

function shuffled({ problem, seed, cells, start }) {
  const random = createRandom(seed);
  const state = new State(problem, start);
  for (let turn = 0; turn < 20; turn++) {
    const [node, to] = [random.int(problem.nodeCount), random.int(cells)];
    if (state.cellOf[node] !== to) state.move(node, to);
  }
  return { state, random };
}

/** Every move and swap that does more than rename cells, with the assignment that it gives. */
function* neighbours({ cellOf, cells, reach, members }) {
  for (const [node, from] of cellOf.entries()) {
    for (const to of cells.subarray(0, reach)) {
      if (to === from) continue;
      const moved = cellOf.with(node, to);
      if (members[from].length + members[to].length > 1)
        yield { node, to, partner: NO_PARTNER, after: moved };
      for (const [partner, cell] of cellOf.entries()) {
        if (cell !== to || members[from].length + members[to].length === 2) continue;
        yield { node, to, partner, after: moved.with(partner, from) };
      }
    }
  }
}

const isValid = (problem, assignment) => !layoutFault(problem, createLayout(problem, assignment));

test("after any moves, the state equals one built afresh", () => {
  fc.assert(
    fc.property(states, (drawn) => {
      const { state } = shuffled(drawn);
      const fresh = new State(drawn.problem, state.cellOf);
      for (const key of [
        "flowTo",
        "clashesWith",
        "loads",
        "violation",
        "invalidCells",
        "openCells",
      ]) {
        expect(state[key], key).toEqual(fresh[key]);
      }
      expect(state.cut).toBe(intercellFlow(drawn.problem, state.cellOf));
      expect(state.invalidCells === 0).toBe(isValid(drawn.problem, state.cellOf));
    }),
  );
});

test("every move's predicted cut and validity equal a recount", () => {
  fc.assert(
    fc.property(states, (drawn) => {
      const { state } = shuffled(drawn);
      const outcomes = new MoveOutcomes(state);
      for (const { node, to, partner, after } of neighbours(state)) {
        expect(outcomes.cut(node, to, partner)).toBe(intercellFlow(drawn.problem, after));
        expect(outcomes.isValid(node, to, partner)).toBe(isValid(drawn.problem, after));
      }
    }),
  );
});

test("step after step, the pruned scan finds the gain of the best allowed move", () => {
  fc.assert(
    fc.property(states, (drawn) => {
      const { problem } = drawn;
      const { state, random } = shuffled(drawn);
      const strengths = strengthsOf(problem);
      const penalties = new Penalties(state, strengths);
      const tabus = new TabuList(state, strengths, random);
      const moves = new Neighbourhood(state, penalties, tabus);
      const cost = (assignment) =>
        new State(problem, assignment).violation.reduce(
          (total, violation, cell) => total + violation * penalties.price[cell],
          intercellFlow(problem, assignment),
        );
      const isTabu = (node, cell) =>
        Math.max(tabus.frozenUntil[node], tabus.barredUntil[cell * problem.nodeCount + node]) >
        tabus.step;
      const swapsCanMend = problem.apart.neighbour.length > 0 || new Set(problem.sizes).size > 1;

      for (let step = 0; step < 8; step++) {
        tabus.tick();
        const before = cost(state.cellOf);
        const allowed = [...neighbours(state)].filter(({ node, to, partner, after }) => {
          const swap = partner !== NO_PARTNER;
          if (swap && state.invalidCells > 0 && !swapsCanMend) return false;
          if (!isTabu(node, to) && !(swap && isTabu(partner, state.cellOf[node]))) return true;
          return isValid(problem, after) && intercellFlow(problem, after) < tabus.aspiration;
        });
        expect(moves.scan()).toBe(allowed.length > 0);
        if (allowed.length === 0) continue;

        const least = Math.min(...allowed.map(({ after }) => cost(after)));
        const from = state.cellOf[moves.node];
        for (const [node, to] of [
          [moves.node, moves.to],
          [moves.partner, from],
        ]) {
          if (node === NO_PARTNER) continue;
          tabus.forbidReturn(node, state.cellOf[node]);
          state.move(node, to);
        }
        const noise = 1e-12 * (before + least);
        expect(Math.abs(before - cost(state.cellOf) - moves.gain)).toBeLessThanOrEqual(noise);
        expect(Math.abs(before - least - moves.gain)).toBeLessThanOrEqual(noise);
        penalties.adapt(from, moves.to);
      }
    }),
  );
});
