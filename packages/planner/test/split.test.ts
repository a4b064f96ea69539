import { countMoves, createPlant, createRandom, placementOf } from "@cell/model";
import { routedPlant } from "@cell/model/internal";
import { expect, test, vi } from "vitest";
import { plan, serveSearches } from "../src/index.js";
import { evaluateSplit } from "../src/split/index.js";

const SHOP = createPlant({
  machines: [
    { name: "Saw", cell: "Front", relocationCost: 10, price: 50 },
    { name: "Lathe", count: 2, cell: "Turning", relocationCost: 20 },
    { name: "Mill", cell: "Back", relocationCost: 30 },
    { name: "Drill", cell: "Back", relocationCost: 5 },
  ],
  routes: [
    { part: "Shaft", demand: 80, machines: ["Saw", "Lathe", "Mill"], hours: [1, 80, 1] },
    { part: "Bush", demand: 20, machines: ["Saw", "Lathe", "Drill"], hours: [1, 20, 1] },
  ],
});
const QUICK = { rules: { split: true, max: 6 }, options: { effort: 0.01 } };

/** A job shop with three machines of each type. */
function jobShop(types) {
  const random = createRandom(1);
  return createPlant({
    machines: Array.from({ length: types }, (_, type) => ({ name: `T${type}`, count: 3 })),
    routes: Array.from({ length: 40 }, (_, part) => ({
      part: `P${part}`,
      demand: 1 + random.int(50),
      machines: Array.from({ length: 4 }, () => `T${random.int(types)}`),
    })),
  });
}

test("the work that a cell's lathe cannot take overflows to the other", async () => {
  const result = await plan(SHOP, { rules: { split: true, max: 3 } });
  // A lathe takes 62.5 of the 100 hours, so 17.5 shafts cross twice, and each bush once.
  expect(result).toMatchObject({ status: "optimal", version: 2, bought: [] });
  expect(result.moves.intercell).toBeCloseTo(55, 9);
  expect(result.routing.map(({ share }) => share)).toEqual(
    [62.5 / 80, 17.5 / 80, 1].map((share) => expect.closeTo(share, 9)),
  );
  for (const [layout, { cells, moves }] of [
    ["proposed", result],
    ["today", result.current],
  ]) {
    const routed = routedPlant(SHOP, result, layout);
    expect(countMoves(routed, placementOf(routed, cells))).toEqual(moves);
  }
});

test("a budget pays for a purchase, and evaluating the answer gives the same figures", async () => {
  const result = await plan(SHOP, {
    rules: { split: true, max: 3, budget: 200, headroom: "none" },
  });
  expect(result).toMatchObject({ bought: [{ machine: "Saw #2", copyOf: "Saw" }], spent: 85 });
  expect(result.moves.intercell).toBe(0);
  const again = await evaluateSplit(SHOP, result.cells, { rules: result.rules });
  for (const field of ["cells", "moves", "routing", "loads", "bought", "spent", "current"]) {
    expect(again[field]).toEqual(result[field]);
  }
  const { violations } = await evaluateSplit(SHOP, result.cells, {
    rules: { split: true, budget: 84 },
  });
  expect(violations.map(({ rule }) => rule)).toEqual(["budget"]);
});

test("a result whose rules name a purchase evaluates under those rules", async () => {
  const cells = [
    { name: "A", machines: ["Saw", "Saw #2", "Lathe #1", "Mill"] },
    { name: "B", machines: ["Lathe #2", "Drill"] },
  ];
  const saved = await evaluateSplit(SHOP, cells, {
    rules: { split: true, buy: 1, apart: [["Saw", "Drill"]] },
  });
  expect(saved.rules.apart).toContainEqual(["Saw #2", "Drill"]);
  const { rules, violations } = await evaluateSplit(SHOP, cells, { rules: saved.rules });
  expect({ rules, violations }).toEqual({ rules: saved.rules, violations: [] });
});

test("a machine that was bought earlier lowers no even share", async () => {
  const machines = [
    ...SHOP.machines,
    { name: "New", type: "Lathe", copyOf: "Lathe #1", cell: "Back" },
  ];
  const { loads } = await evaluateSplit(
    { ...SHOP, machines: createPlant({ machines }).machines },
    null,
  );
  expect(loads.filter(({ type }) => type === "Lathe").map((it) => it.capacity)).toEqual([
    125, 62.5,
  ]);
});

test("a rule that names a type holds for each of its machines", async () => {
  const { cells } = await plan(SHOP, { rules: { buy: 1, max: 5, apart: [["lathe", "Saw"]] } });
  const cellOf = (name) => cells.find(({ machines }) => machines.includes(name));
  for (const lathe of ["Lathe #1", "Lathe #2"]) {
    expect(cellOf(lathe).machines.filter((name) => name.startsWith("Saw"))).toEqual([]);
  }
});

test("a limit that is too low is named", async () => {
  await expect(plan(SHOP, { rules: { split: true, max: 1, relocate: 1 } })).rejects.toThrow(
    "--relocate 2",
  );
});

test("with one machine of each type, the result is that of a plain solve", async () => {
  const plant = jobShop(14);
  const single = { ...plant, machines: plant.machines.map(({ count: _, ...machine }) => machine) };
  const { cells, moves, status, bound } = await plan(single, { rules: { max: 5 } });
  expect(await plan(single, { rules: { max: 5, split: true } })).toMatchObject({
    cells,
    moves,
    status,
    bound,
  });
});

test("one seed gives one answer on any number of threads, and an incumbent is matched", async () => {
  const spawnThread = vi.fn(({ onMessage }) => {
    const receive = serveSearches((reply) => onMessage(structuredClone(reply)));
    return { postMessage: (request) => receive(structuredClone(request)), terminate() {} };
  });
  const plant = jobShop(8);
  const { cells, routing, work, moves, status } = await plan(plant, QUICK);
  expect(status).toBe("feasible");
  expect(await plan(plant, { ...QUICK, threads: 3, spawnThread })).toMatchObject({
    cells,
    routing,
    work,
  });
  expect(spawnThread).toHaveBeenCalled();

  const stopped = await plan(plant, {
    ...QUICK,
    seed: 2,
    incumbent: cells,
    signal: { aborted: true },
  });
  expect(stopped.interrupted).toBe(true);
  expect(stopped.moves.intercell).toBeLessThanOrEqual(moves.intercell + 1e-9);
});

test("where no machine may move, today's layout is optimal however large the plant", async () => {
  const names = Array.from({ length: 12 }, (_, at) => `M${at}`);
  const plant = createPlant({
    machines: names.map((name, at) => ({ name, count: 2, cell: `Bay ${at % 4}` })),
    routes: [{ part: "P", demand: 1, machines: names }],
  });
  const options = { rules: { max: 6, split: true, relocate: 0 }, options: { effort: 0.01 } };
  expect(await plan(plant, options)).toMatchObject({ status: "optimal", bound: { intercell: 11 } });
});

test("counted shared machines stay where their row stands", async () => {
  const plant = createPlant({
    machines: [{ name: "Oven", count: 2, shared: true, size: 4, x: 8, y: 1 }],
    routes: [{ part: "P", demand: 1, machines: ["Saw", "Oven"] }],
  });
  const { floor } = await plan(plant, { rules: { split: true }, hall: { width: 12, depth: 8 } });
  const ovens = floor.machines.filter(({ name }) => name.startsWith("Oven"));
  expect(ovens.map(({ x, y }) => [x, y])).toEqual([
    [7, 1],
    [9, 1],
  ]);
});
