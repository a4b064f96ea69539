import { countMoves, createPlant, forEachMove, type Plant, placementOf } from "@cell/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse, measureLayout, partFamilies, priceMove, profileCells } from "../src/index.js";
import { permutations, studies } from "./studies.js";

const sum = <T>(rows: readonly T[], value: (row: T) => number) =>
  rows.reduce((total, row) => total + value(row), 0);

function backwardFlow(plant: Plant, order: readonly string[]) {
  const places = plant.machines.map(({ name }) => order.indexOf(name));
  let backward = 0;
  forEachMove(plant, (from, to, count) => {
    if (places[to] >= 0 && places[to] < places[from]) backward += count;
  });
  return backward;
}

test("the tables add up to the totals, heaviest first", () => {
  fc.assert(
    fc.property(studies, ({ plant, cells }) => {
      const analysis = analyse(plant, cells);
      const placement = placementOf(plant, cells);
      const { intracell, intercell } = countMoves(plant, placement);
      expect(sum(analysis.cells, (cell) => cell.inside)).toBeCloseTo(intracell);
      for (const flows of [analysis.crossings, analysis.cellFlows]) {
        const moves = flows.map((flow) => flow.moves);
        expect(sum(moves, Number)).toBeCloseTo(intercell);
        expect(moves).toEqual(moves.toSorted((a, b) => b - a));
      }
      for (const { name, incoming, outgoing } of analysis.cells) {
        const at = (end: "from" | "to") =>
          sum(analysis.cellFlows, (flow) => (flow[end] === name ? flow.moves : 0));
        expect(at("to")).toBeCloseTo(incoming);
        expect(at("from")).toBeCloseTo(outgoing);
      }
      const routed = countMoves({ ...plant, flows: [] }, placement);
      expect(sum(analysis.parts, (part) => part.moves)).toBeCloseTo(routed.total);
      expect(sum(analysis.parts, (part) => part.intercell)).toBeCloseTo(routed.intercell);
    }),
  );
});

test("families, parts and measures describe one matrix", () => {
  fc.assert(
    fc.property(studies, ({ plant, cells }) => {
      const { parts, measures } = analyse(plant, cells);
      expect(measureLayout(plant, cells)).toEqual(measures);
      const families = partFamilies(plant, cells);
      let [exceptional, voids] = [0, 0];
      for (const { name, home, away } of parts) {
        const block = cells[families.findIndex((family) => family.includes(name))];
        expect(block?.name ?? null).toBe(home);
        const visited = new Set(
          plant.routes
            .filter((route) => route.part === name)
            .flatMap((route) => route.machines.map((machine) => plant.machines[machine].name)),
        );
        expect(away).toEqual([...visited].filter((machine) => !block?.machines.includes(machine)));
        exceptional += away.length;
        voids += block?.machines.filter((machine) => !visited.has(machine)).length ?? 0;
      }
      if (parts.length === 0) expect(measures).toBeNull();
      else expect(measures).toMatchObject({ exceptionalElements: exceptional, voids });
    }),
  );
});

test("each copy saves what the best rerouting of the visits saves", () => {
  fc.assert(
    fc.property(studies, ({ plant, cells }) => {
      const { copies } = analyse(plant, cells);
      const placement = [...placementOf(plant, cells)];
      const copy = plant.machines.length;
      for (const [machine, { name }] of plant.machines.entries()) {
        for (const [index, cell] of cells.entries()) {
          if (index === placement[machine]) continue;
          const saved = sum(plant.routes, (route) => {
            // One bit for each stay at the machine; an unordered route has one stay.
            let stays = 0;
            const stayOf = route.machines.map((at, step) => {
              if (at === machine && route.machines[step - 1] !== machine) stays++;
              return route.unordered ? 0 : stays - 1;
            });
            const costs = Array.from({ length: 2 ** stays }, (_, choice) => {
              const machines = route.machines.map((at, step) =>
                at === machine && (choice >> stayOf[step]) & 1 ? copy : at,
              );
              const rerouted = { ...plant, flows: [], routes: [{ ...route, machines }] };
              return countMoves(rerouted, [...placement, index]).intercell;
            });
            return costs[0] - Math.min(...costs);
          });
          const claim = copies.find((row) => row.machine === name && row.cell === cell.name);
          expect(claim?.saved ?? 0).toBeCloseTo(saved);
        }
      }
      expect(copies.filter((row) => row.cell === row.home || !(row.saved > 0))).toEqual([]);
    }),
  );
});

test("no order of a cell's machines has less backward flow", () => {
  fc.assert(
    fc.property(studies, ({ plant }) => {
      const machines = plant.machines
        .filter((m) => !m.shared)
        .map((m) => m.name)
        .slice(0, 6);
      const [cell] = profileCells(plant, [{ name: "1", machines }]);
      const least = Math.min(...[...permutations(machines)].map((o) => backwardFlow(plant, o)));
      expect(cell.machines.toSorted()).toEqual(machines);
      expect(backwardFlow(plant, cell.machines)).toBeCloseTo(least);
      expect(cell.backward).toBeCloseTo(least);
      expect(cell.exactOrder).toBe(true);
    }),
  );
});

test("in a large cell, no single machine has a better place", () => {
  const names = Array.from({ length: 17 }, (_, machine) => `M${machine}`);
  const machine = fc.constantFrom(...names);
  const flow = fc.record({ from: machine, to: machine, flow: fc.nat(50) });
  fc.assert(
    fc.property(fc.array(flow, { minLength: 30, maxLength: 60 }), (flows) => {
      const plant = createPlant({ machines: names.map((name) => ({ name })), flows });
      const [cell] = profileCells(plant, [{ name: "1", machines: names }]);
      const moved = cell.machines.flatMap((name, from) =>
        names.map((_, to) => cell.machines.toSpliced(from, 1).toSpliced(to, 0, name)),
      );
      expect(cell.exactOrder).toBe(false);
      expect(cell.machines.toSorted()).toEqual(names.toSorted());
      expect(Math.min(...moved.map((order) => backwardFlow(plant, order)))).toBe(cell.backward);
    }),
  );
});

test("the price of a move equals a recount", () => {
  fc.assert(
    fc.property(studies, ({ plant, cells }) => {
      const placement = placementOf(plant, cells);
      const before = countMoves(plant, placement).intercell;
      for (const [machine, { name, shared }] of plant.machines.entries()) {
        const recounts = cells.map((_, cell) =>
          shared ? 0 : countMoves(plant, placement.with(machine, cell)).intercell - before,
        );
        expect(priceMove(plant, cells, name)).toEqual(recounts.map((n) => expect.closeTo(n)));
      }
    }),
  );
});
