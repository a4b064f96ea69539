import { createPlant, ImpossibleError, type MachineInput, NotFoundError } from "@cell/model";
import DxfParser from "dxf-parser";
import { describe, expect, test } from "vitest";
import { checkHall, floorDxf, planFloor, searchFloor } from "../src/index.js";
import { faultsOf } from "./faults.js";

const numbered = (prefix: string, count: number, data: (at: number) => Partial<MachineInput>) =>
  Array.from({ length: count }, (_, at) => ({ name: `${prefix}${at}`, ...data(at) }));

/** Machines that pass one move along, in the order given. */
const line = (machines: MachineInput[], idle: MachineInput[] = []) =>
  createPlant({
    machines: [...machines, ...idle],
    flows: machines
      .slice(1)
      .map(({ name }, at) => ({ from: machines[at].name, to: name, flow: 1 })),
  });

const cellsOf = (machines: MachineInput[], size: number) =>
  Array.from({ length: Math.ceil(machines.length / size) }, (_, at) => ({
    name: `Cell of ${machines[at * size].name}`,
    machines: machines.slice(at * size, (at + 1) * size).map(({ name }) => name),
  }));

describe("a plan", () => {
  test("is compact in a vast hall, and turns a machine of fixed shape", () => {
    const machines = numbered("M", 4, (at) =>
      at % 2 ? { width: 1, depth: 5 } : { width: 5, depth: 1 },
    );
    const plan = planFloor(line(machines), cellsOf(machines, 2), {
      width: 900,
      depth: 900,
      aisle: 2,
    });
    // Side by side: 1 within each cell, and 1 plus the aisle between them.
    expect(plan.travel).toBeGreaterThan(5 - 1e-6);
    expect(plan.travel).toBeLessThan(5.05);
  });

  test("goes to each of two docks that are far apart", () => {
    const docks = numbered("Dock", 2, (at) => ({
      size: 0,
      shared: true,
      x: 100 * at,
      y: 20 + 30 * at,
    }));
    const machines = numbered("M", 2, () => ({ width: 2, depth: 2 }));
    const flows = [0, 1].map((at) => ({ from: `Dock${at}`, to: `M${at}`, flow: 1 }));
    const plant = createPlant({ machines: [...machines, ...docks], flows });
    expect(planFloor(plant, cellsOf(machines, 1), { width: 100, depth: 60 }).travel).toBeLessThan(
      2.5,
    );
  });

  test.each([
    ["areas whose sum is rounded up", numbered("M", 6, () => ({ size: 0.1 })), [], 1, 0.6],
    ["fixed shapes", numbered("M", 6, (at) => ({ width: at < 2 ? 4 : 2, depth: 2 })), [], 8, 4],
    [
      "areas around a furnace",
      numbered("M", 4, (at) => ({ size: at < 2 ? 12 : 30 })),
      [{ name: "Furnace", shared: true, x: 2, y: 2, width: 4, depth: 4 }],
      10,
      10,
    ],
  ])("fills a hall exactly with %s", (_, machines, fixed, width, depth) => {
    const [plant, cells] = [line(machines, fixed), cellsOf(machines, 2)];
    expect(faultsOf(plant, cells, planFloor(plant, cells, { width, depth }))).toEqual([]);
  });

  test.each([3, 1000])("is not spoilt by 200 idle machines, in cells of %i", (size) => {
    const machines = numbered("M", 3, () => ({ width: 2, depth: 2 }));
    const idle = numbered("Idle", 200, (at) => ({ size: 1 + (at % 7) }));
    const [plant, cells] = [line(machines, idle), cellsOf([...machines, ...idle], size)];
    const plan = planFloor(plant, cells, { width: 90, depth: 60, aisle: 1 });
    expect(faultsOf(plant, cells, plan)).toEqual([]);
    expect(plan.travel).toBeLessThan(4.1);
  });

  test("depends on the seed alone", () => {
    const machines = numbered("M", 3, (at) => ({ size: 3 + at }));
    const plan = (seed: number) =>
      planFloor(line(machines), cellsOf(machines, 2), { width: 9, depth: 7, aisle: 1 }, { seed });
    expect(plan(7)).toEqual(plan(7));
    expect(plan(8)).not.toEqual(plan(7));
  });

  test("is completed within a few steps of a stop", () => {
    const machines = numbered("M", 60, (at) => ({ size: 4 + (at % 5) }));
    const [plant, cells] = [line(machines), cellsOf(machines, 5)];
    const signal = { aborted: false };
    const steps = searchFloor(plant, cells, { width: 33, depth: 25, aisle: 1 }, { signal });
    let [step, count] = [steps.next(), 0];
    for (signal.aborted = true; !step.done; step = steps.next()) count++;
    expect(count).toBeLessThan(10);
    expect(step.value.plan && faultsOf(plant, cells, step.value.plan)).toEqual([]);
  });
});

describe("a hall that will not do", () => {
  const squares = numbered("M", 2, () => ({ size: 16 }));

  test("is refused with the arithmetic where it is too small", () => {
    const check = () => checkHall(line(squares), { width: 6, depth: 5 });
    expect(check).toThrow(ImpossibleError);
    expect(check).toThrow("6 × 5 = 30 of floor, and the machines take 32, which is 2 more");
  });

  test.each([
    [{ width: 0, depth: 9 }, "width must be a number above 0"],
    [{ width: 9, depth: Number.NaN }, "depth must be a number"],
    [{ width: 9, depth: 9, aspect: 0.5 }, "aspect must be a number from 1"],
    [{ width: 9, depth: 9, aisle: -1 }, "aisle must be a number from 0"],
  ])("is refused for a bad measure: %j", (hall, message) => {
    expect(() => checkHall(line(squares), hall)).toThrow(message);
  });

  test.each([
    [{ width: 7, depth: 7, aspect: 1 }, /was found.*allow a larger aspect \(now 1\)/],
    [{ width: 20, depth: 2 }, /M0, of size 16, does not fit.*Allow an aspect of 4,/],
    [{ width: 8, depth: 4, aisle: 1 }, /at least 50 of floor.*9 × 5 = 45\. Narrow the aisles/],
  ])("gets advice where no plan fits: %j", (hall, advice) => {
    const plan = () => planFloor(line(squares), cellsOf(squares, 1), hall);
    expect(plan).toThrow(NotFoundError);
    expect(plan).toThrow(advice);
  });

  test("names the fixed machines that overlap or lie outside, with their rows", () => {
    const fixed = numbered("F", 3, (at) => ({ size: 4, shared: true, x: [3, 4, 10][at], y: 3 }));
    expect(() =>
      checkHall(line(fixed), { width: 9, depth: 9 }, (name) => `row of ${name}`),
    ).toThrow(
      /F0 \(row of F0.*F1 \(row of F1.*overlap\. F2 \(row of F2.*outside the hall of 9 × 9/,
    );
  });

  test("is not refused for a fixed machine that fits beside its wall when narrowed", () => {
    const plant = line([{ name: "Oven", size: 8, shared: true, x: 1, y: 4 }]);
    const [oven] = planFloor(plant, [], { width: 9, depth: 9 }).machines;
    expect(oven).toEqual({ name: "Oven", x: 1, y: 4, width: 2, depth: 4 });
  });
});

test("the DXF reads back with its layers, shapes and names", async () => {
  const names = ["Fräse 旋盤", "A\n0\nEOF", "5%%d ^J \\U+0041 %<\\AcVar Login>%"];
  const file = await floorDxf({
    hall: { width: 20, depth: 10, aspect: 3, aisle: 1 },
    travel: 0,
    cells: [{ name: "Gears", x: 4, y: 3, width: 6, depth: 2 }],
    machines: [
      { name: names[0], x: 2, y: 3, width: 2, depth: 2 },
      { name: names[1], x: 5, y: 3, width: 4, depth: 2 },
      { name: names[2], x: 0, y: 8, width: 0, depth: 0 },
    ],
  });
  const drawing = new DxfParser().parseSync(file);
  const on = (layer: string): Record<string, unknown>[] =>
    drawing.entities.filter((entity) => entity.layer === layer);
  const corners = (layer: string) => on(layer)[0].vertices.flatMap(({ x, y }) => [x, y]);
  expect(Object.keys(drawing.tables.layer.layers)).toEqual([
    "0",
    "HALL",
    "CELLS",
    "MACHINES",
    "LABELS",
  ]);
  expect(drawing.tables.viewPort.viewPorts[0].center).toMatchObject({ x: 10, y: 5 });
  expect(corners("HALL")).toEqual([0, 0, 20, 0, 20, 10, 0, 10]);
  expect(corners("CELLS")).toEqual([1, 2, 7, 2, 7, 4, 1, 4]);
  expect(corners("MACHINES")).toEqual([1, 2, 3, 2, 3, 4, 1, 4]);
  expect(on("MACHINES")).toMatchObject([
    { shape: true },
    { shape: true },
    { position: { x: 0, y: 8 } },
  ]);
  expect(on("LABELS").map(({ text }) => text)).toEqual([
    names[0],
    "A\\u000a0\\u000aEOF",
    "5%%%%%%d ^ J \\U+005CU+0041 %%%<\\AcVar Login>%",
    "Gears",
  ]);
});
