import { createPlant, currentCells } from "@cell/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matchCurrent } from "../src/index.js";
import { permutations, studies } from "./studies.js";

test("making the listed moves turns today's layout into the new one", () => {
  fc.assert(
    fc.property(studies, ({ plant, cells }) => {
      fc.pre(currentCells(plant) !== null);
      const match = matchCurrent(plant, cells);
      expect(match.cells.map((cell) => cell.machines)).toEqual(cells.map((cell) => cell.machines));
      expect(new Set(match.cells.map((cell) => cell.name)).size).toBe(cells.length);
      const moves = plant.machines.flatMap(({ name, cell, shared }) => {
        const from = shared ? null : (cell ?? null);
        const to = match.cells.find((one) => one.machines.includes(name))?.name ?? null;
        return from === to ? [] : [{ machine: name, from, to }];
      });
      expect(match.relocations).toEqual(moves);
    }),
  );
});

test("no naming of the new cells moves fewer machines", () => {
  const names = ["A", "B", "C", "D", "E"];
  const namings = [...permutations(names)];
  const places = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(4)), {
    minLength: 1,
    maxLength: 40,
    size: "max",
  });
  fc.assert(
    fc.property(places, (pairs) => {
      const machines = pairs.map(([cell, place], index) => ({ name: `M${index}`, cell, place }));
      const cells = names.map((_, place) => ({
        name: String(place),
        machines: machines.filter((machine) => machine.place === place).map(({ name }) => name),
      }));
      const moved = namings.map((naming) => machines.filter((m) => naming[m.place] !== m.cell));
      expect(matchCurrent(createPlant({ machines }), cells).relocations).toHaveLength(
        Math.min(...moved.map((list) => list.length)),
      );
    }),
  );
});
