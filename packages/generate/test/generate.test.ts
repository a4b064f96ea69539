import { hiddenCellsPlant, jobShopPlant, paperInstances, paperPlant } from "@cell/generate";
import { countMoves, InputError, placementOf, similarity } from "@cell/model";
import { expect, test } from "vitest";

const range = (values: number[]) => [Math.min(...values), Math.max(...values)];

test("the experiment has ten different plants for each size of Table 1 and each δ", () => {
  const instances = paperInstances();
  expect(new Set(instances.map(({ name }) => name)).size).toBe(120);
  expect(new Set(instances.map(({ seed }) => seed)).size).toBe(120);
  expect([...new Set(instances.map((it) => `${it.group} ${it.machines} ${it.parts}`))]).toEqual([
    "I 20 40",
    "II 30 60",
    "III 40 80",
    "IV 50 100",
  ]);
  expect(instances.filter((it) => it.group === "II" && it.delta === 25)).toHaveLength(10);
});

test("the paper's routes have 2 to 10 operations, and demand spans 100 ± δ", () => {
  const { plant, rules } = paperPlant({ machines: 50, parts: 2000, delta: 25 });
  expect(range(plant.routes.map(({ machines }) => machines.length))).toEqual([2, 10]);
  expect(range(plant.routes.map(({ demand }) => demand))).toEqual([75, 125]);
  const stays = plant.routes.filter(({ machines }) =>
    machines.some((it, at) => it === machines[at + 1]),
  );
  expect(stays).toEqual([]);
  expect(rules).toEqual({ min: 2, max: 7, cells: 8 });
});

test("the hidden cells keep far more flow inside than cells by name do", () => {
  const { plant, hidden } = hiddenCellsPlant();
  const moves = countMoves(plant, placementOf(plant, hidden));
  const byName = countMoves(
    plant,
    plant.machines.map((_, at) => Math.floor(at / 12)),
  );
  expect(moves.intracell / moves.total).toBeGreaterThan(0.35);
  expect(byName.intracell / moves.total).toBeLessThan(0.05);
});

test("in the job shop, a tenth of the linked pairs carry over two thirds of the flow", () => {
  const { plant } = jobShopPlant();
  expect([plant.machines.length, plant.routes.length]).toEqual([130, 3000]);
  const flows = similarity(plant).weight.sort().reverse();
  const sum = (values: Float64Array) => values.reduce((total, value) => total + value);
  expect(sum(flows.subarray(0, flows.length / 10)) / sum(flows)).toBeGreaterThan(2 / 3);
});

test.each([
  [() => paperPlant({ machines: 1e9 }), /machines must be a whole number from 2 to 50,000/],
  [() => jobShopPlant({ parts: 1e9 }), /parts must be a whole number from 65 to 1,000,000/],
  [() => hiddenCellsPlant({ machines: 2.5 }), /not 2.5/],
  [() => hiddenCellsPlant({ max: 0 }), /hidden cell/],
  [() => paperPlant({ delta: 100 }), /Delta/],
  [() => paperPlant({ seed: -1 }), /seed/],
])("bad option %# is refused", (generate, message) => {
  expect(generate).toThrow(InputError);
  expect(generate).toThrow(message);
});
