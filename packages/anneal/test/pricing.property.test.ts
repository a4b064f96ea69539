import { createRandom } from "@cell/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { KernelFlowTable } from "../src/cell-flows/matrix.js";
import { ScannedFlows } from "../src/cell-flows/scan.js";
import { FlowTable } from "../src/cell-flows/table.js";
import { SizePenalties } from "../src/state/size-penalties.js";
import { toWholeFlows, type WholeFlows } from "../src/state/whole-flows.js";
import { createTools } from "../src/support/tools.js";
import { Sweeper } from "../src/sweep/sweeper.js";
import { VectorSweeper } from "../src/sweep/vector-sweeper.js";
import { recount, seededProblems, someState } from "./states.js";

const CELLS = 5;
const { kernel } = createTools(createRandom(1), true);
const kinds = {
  scan: (flows: WholeFlows, cellOf: Int32Array) => new ScannedFlows(flows, cellOf, CELLS),
  table: (flows: WholeFlows, cellOf: Int32Array) => new FlowTable(flows, cellOf, CELLS),
  matrix: (flows: WholeFlows, cellOf: Int32Array) =>
    new KernelFlowTable(flows, cellOf, CELLS, kernel.allot(cellOf.length, CELLS, 0)),
};

test.each(Object.entries(kinds))("by %s, each predicted change equals a recount", (_, create) => {
  fc.assert(
    fc.property(seededProblems, ({ problem, seed }) => {
      const random = createRandom(seed);
      const flows = toWholeFlows(problem);
      const cellOf = Int32Array.from(problem.sizes, () => random.int(CELLS));
      const cellFlows = create(flows, cellOf);
      cellFlows.reset();
      const move = (node: number, to: number) => {
        const before = recount(flows, cellOf);
        cellFlows.moved(node, cellOf[node], to);
        cellOf[node] = to;
        return recount(flows, cellOf) - before;
      };
      for (let turn = 0; turn < 20; turn++) {
        const [node, partner] = [random.int(cellOf.length), random.int(cellOf.length)];
        const [home, cell] = [cellOf[node], cellOf[partner]];
        const listed = cellFlows.focus(node, cell);
        expect(cellFlows.cells.subarray(0, listed)).toContain(cell);
        const flow = (of: number) => cellFlows.values[cellFlows.offset + of * cellFlows.stride];
        expect(flow(cell)).toBe(cellFlows.of(node, cell));
        if (home === cell) continue;
        const [gain, answer] = [
          flow(cell) - flow(home),
          cellFlows.gainInPlaceOf(partner, node, -Infinity),
        ];
        expect(cellFlows.gainInPlaceOf(partner, node, answer - 1)).toBe(answer);
        expect(move(node, cell)).toBe(gain);
        if (turn % 2) expect(move(partner, home)).toBe(answer);
      }
    }),
  );
});

test("the cost of a change in size is the change of its penalty, and never below its slope's share", () => {
  const amount = fc.integer({ min: -20, max: 20 });
  fc.assert(
    fc.property(fc.nat(20), amount, amount, fc.nat(10), (load, change, price, low) => {
      const [high, stiffness] = [low + 4, 2];
      const penalty = (size: number) => {
        const shiftedLoad = size + price / stiffness;
        return (stiffness / 2) * Math.max(0, shiftedLoad - high, low - shiftedLoad) ** 2;
      };
      const penalties = new SizePenalties(Float64Array.of(load));
      penalties.limit(0, low, high);
      penalties.set(0, price, stiffness);
      expect(penalties.cost(0, change)).toBe(penalty(load + change) - penalty(load));
      expect(penalties.cost(0, change)).toBeGreaterThanOrEqual(penalties.slope[0] * change);
    }),
  );
});

test("hot sweeps keep the sums, the cells that must stay open, and apart", () => {
  fc.assert(
    fc.property(seededProblems, fc.boolean(), ({ problem, seed }, simd) => {
      const { state, scaled, tools } = someState(problem, seed, simd);
      const { cellOf, members, workspace } = state;
      const sweeper = new Sweeper(state, scaled.baseTemperature, tools.noise);
      const vectors = workspace && new VectorSweeper(state, workspace, scaled, tools.noise);
      for (let turn = 0; turn < 6; turn++) {
        if (vectors && turn % 2) vectors.sweep(2);
        else sweeper.sweep(2, true);
        expect(state.intracell).toBe(recount(scaled.flows, cellOf));
        for (const [cell, nodes] of members.entries()) {
          expect(nodes.toSorted()).toEqual(
            [...cellOf.keys()].filter((node) => cellOf[node] === cell).sort(),
          );
          expect(state.loads[cell]).toBe(
            nodes.reduce((load, node) => load + problem.sizes[node], 0),
          );
          expect(nodes.length > 0 || cell >= problem.minCells).toBe(true);
          expect(nodes.every((node) => state.allows(cell, node, -1))).toBe(true);
        }
      }
    }),
  );
});
