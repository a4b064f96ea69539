import { countMoves, createPlant, placementOf } from "@cell/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeOverfull, describeStep, machinesToMove, orderOfWork } from "../src/internal.js";
import { resultOf } from "./results.js";
import { studies } from "./studies.js";

test("the steps make every relocation once, the most valuable first, and add up to the saving", () => {
  fc.assert(
    fc.property(studies, fc.integer({ min: 3, max: 6 }), ({ plant, cells }, max) => {
      const result = resultOf(plant, cells, max);
      const steps = orderOfWork(plant, result);
      const made = steps.flatMap(({ relocations }) => relocations);
      expect(made).toHaveLength(machinesToMove(result).length);
      expect(new Set(made)).toEqual(new Set(machinesToMove(result)));
      if (!result.current) return;

      const after = (done) => {
        const to = new Map(
          done.flatMap((step) => step.relocations.map((it) => [it.machine, it.to])),
        );
        return plant.machines.map(({ name, cell = null, shared }) =>
          shared ? null : to.has(name) ? to.get(name) : cell,
        );
      };
      const saving = (done) => {
        const places = after(done);
        const placement = places.map((cell) => (cell === null ? -1 : places.indexOf(cell)));
        return result.current.moves.intercell - countMoves(plant, placement).intercell;
      };
      const size = (done, cell) =>
        after(done).reduce((sum, it, at) => sum + (it === cell ? plant.machines[at].size : 0), 0);

      for (const [at, step] of steps.entries()) {
        const [before, done] = [steps.slice(0, at), steps.slice(0, at + 1)];
        expect(step.savedSoFar).toBeCloseTo(saving(done));
        expect(step.saved).toBeCloseTo(saving(done) - saving(before));
        for (const later of steps.slice(at + 1)) {
          expect(saving([...before, later])).toBeLessThan(step.savedSoFar + 1e-6);
        }
        const overfull = result.cells
          .map(({ name }) => name)
          .filter((cell) => size(done, cell) > Math.max(max, size(before, cell)))
          .map((cell) => {
            const fits = steps.findIndex(
              (_, end) => end > at && size(steps.slice(0, end + 1), cell) <= max,
            );
            return { cell, size: size(done, cell), until: fits < 0 ? null : fits + 1 };
          });
        expect(new Set(step.overfull)).toEqual(new Set(overfull));
      }
      expect(steps.reduce((sum, { saved }) => sum + saved, 0)).toBeCloseTo(
        result.current.moves.intercell - countMoves(plant, placementOf(plant, cells)).intercell,
      );
    }),
  );
});

/** Machines have one letter each: "AB CD" is two cells. */
function stepsOf(today, proposed, flows, max, fields = {}) {
  const plant = createPlant({
    machines: today
      .split(" ")
      .flatMap((cell, at) =>
        [...cell].map((name) => ({ name, cell: `Bay ${at + 1}`, ...fields[name] })),
      ),
    flows: Object.entries(flows).map(([[from, to], flow]) => ({ from, to, flow })),
  });
  const cells = proposed.split(" ").map((cell) => ({ name: cell, machines: [...cell] }));
  return orderOfWork(plant, resultOf(plant, cells, max)).map((step) =>
    [...describeStep(step), ...step.overfull.map(describeOverfull), step.saved].join(" "),
  );
}

test("two machines of full cells trade places in one step, and so does a ring of three", () => {
  expect(stepsOf("ABC DEF", "ABF DEC", { AF: 5, DC: 3 }, 3)).toEqual([
    "Move F from Bay 2 to Bay 1. Move C from Bay 1 to Bay 2. 8",
  ]);
  expect(stepsOf("ABC DEF GHI", "ABI DEC GHF", { AI: 5, DC: 3, GF: 1 }, 3)).toHaveLength(1);
  expect(stepsOf("ABC DEF", "ABF DEC", { AF: 5, DC: 3 }, 4)).toHaveLength(2);
});

test("a ring that is too long for one step says which cell is over its limit, and until when", () => {
  const flows = { AO: 50, DC: 4, GF: 3, JI: 2, ML: 1 };
  const steps = stepsOf("ABC DEF GHI JKL MNO", "ABO DEC GHF JKI MNL", flows, 3);
  expect(steps[0]).toBe(
    "Move O from Bay 5 to Bay 1. Bay 1 is over its limit, at size 4, until step 2. 50",
  );
  expect(steps).toHaveLength(2);
});

test("the machines that open a cell are one step, ahead of one that saves less", () => {
  expect(stepsOf("ABC DEFG", "ABE CF DG", { CF: 90, AC: 2, DF: 2, AE: 5 }, 4)[0]).toMatch(/ 86$/);
});

test("a cell that a pin renames is still the cell that its machines stand in", () => {
  expect(stepsOf("ABC DE", "AB CDE", { AC: 1, CD: 9 }, 3, { A: { pin: "Clean room" } })).toEqual([
    "Move C from Bay 1 to Bay 2. 8",
  ]);
});
