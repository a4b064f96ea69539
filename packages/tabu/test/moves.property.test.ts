import { createLayout, createRandom, intercellFlow, layoutFault } from "@cell/model";
import { problems } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withExactFlows } from "../src/exact-flows.js";
import { Forecast, NOBODY } from "../src/forecast.js";
import { Ledger } from "../src/ledger.js";
import { Neighbourhood } from "../src/neighbourhood.js";
import { Prices } from "../src/prices.js";
import { strengthsOf } from "../src/strengths.js";
import { TabuList } from "../src/tabu-list.js";

/** A ledger after some random moves, which allows any number of cells. */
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
  const ledger = new Ledger(problem, start);
  for (let turn = 0; turn < 20; turn++) {
    const [node, to] = [random.int(problem.nodeCount), random.int(cells)];
    if (ledger.cellOf[node] !== to) ledger.move(node, to);
  }
  return { ledger, random };
}

/** Every move and swap that does more than rename cells, with the assignment that it gives. */
function* neighbours({ cellOf, cells, reach, headcount }) {
  for (const [node, from] of cellOf.entries()) {
    for (const to of cells.subarray(0, reach)) {
      if (to === from) continue;
      const moved = cellOf.with(node, to);
      if (headcount[from] + headcount[to] > 1) yield { node, to, partner: NOBODY, after: moved };
      for (const [partner, cell] of cellOf.entries()) {
        if (cell !== to || headcount[from] + headcount[to] === 2) continue;
        yield { node, to, partner, after: moved.with(partner, from) };
      }
    }
  }
}

const isValid = (problem, assignment) => !layoutFault(problem, createLayout(problem, assignment));

test("after any moves, the ledger equals one built afresh", () => {
  fc.assert(
    fc.property(states, (state) => {
      const { ledger } = shuffled(state);
      const fresh = new Ledger(state.problem, ledger.cellOf);
      for (const key of ["flowTo", "clashesWith", "load", "breach", "broken", "cellCount"]) {
        expect(ledger[key], key).toEqual(fresh[key]);
      }
      expect(ledger.cut).toBe(intercellFlow(state.problem, ledger.cellOf));
      expect(ledger.broken === 0).toBe(isValid(state.problem, ledger.cellOf));
    }),
  );
});

test("every move's predicted cut and validity equal a recount", () => {
  fc.assert(
    fc.property(states, (state) => {
      const { ledger } = shuffled(state);
      const forecast = new Forecast(ledger);
      for (const { node, to, partner, after } of neighbours(ledger)) {
        expect(forecast.cut(node, to, partner)).toBe(intercellFlow(state.problem, after));
        expect(forecast.isValid(node, to, partner)).toBe(isValid(state.problem, after));
      }
    }),
  );
});

test("step after step, the pruned scan finds the gain of the best allowed move", () => {
  fc.assert(
    fc.property(states, (state) => {
      const { problem } = state;
      const { ledger, random } = shuffled(state);
      const strengths = strengthsOf(problem);
      const prices = new Prices(ledger, strengths);
      const tabus = new TabuList(ledger, strengths, random);
      const moves = new Neighbourhood(ledger, prices, tabus);
      const cost = (assignment) =>
        new Ledger(problem, assignment).breach.reduce(
          (total, breach, cell) => total + breach * prices.price[cell],
          intercellFlow(problem, assignment),
        );
      const isTabu = (node, cell) =>
        Math.max(tabus.restsUntil[node], tabus.barredUntil[cell * problem.nodeCount + node]) >
        tabus.step;
      const swapsCanMend = problem.apart.neighbour.length > 0 || new Set(problem.sizes).size > 1;

      for (let step = 0; step < 8; step++) {
        tabus.tick();
        const before = cost(ledger.cellOf);
        const allowed = [...neighbours(ledger)].filter(({ node, to, partner, after }) => {
          const swap = partner !== NOBODY;
          if (swap && ledger.broken > 0 && !swapsCanMend) return false;
          if (!isTabu(node, to) && !(swap && isTabu(partner, ledger.cellOf[node]))) return true;
          return isValid(problem, after) && intercellFlow(problem, after) < tabus.aspiration;
        });
        expect(moves.scan()).toBe(allowed.length > 0);
        if (allowed.length === 0) continue;

        const least = Math.min(...allowed.map(({ after }) => cost(after)));
        const from = ledger.cellOf[moves.node];
        for (const [node, to] of [
          [moves.node, moves.to],
          [moves.partner, from],
        ]) {
          if (node === NOBODY) continue;
          tabus.forbidReturn(node, ledger.cellOf[node]);
          ledger.move(node, to);
        }
        const noise = 1e-12 * (before + least);
        expect(Math.abs(before - cost(ledger.cellOf) - moves.gain)).toBeLessThanOrEqual(noise);
        expect(Math.abs(before - least - moves.gain)).toBeLessThanOrEqual(noise);
        prices.adapt(from, moves.to);
      }
    }),
  );
});
