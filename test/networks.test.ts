import { readOut } from "@cell/energy";
import { hiddenCellsPlant, jobShopPlant, paperPlant } from "@cell/generate";
import { createHopfield, hopfield } from "@cell/hopfield";
import {
  countMoves,
  createLayout,
  createPlant,
  createProblem,
  ImpossibleError,
  placementOf,
  run,
  runToEnd,
  solve,
} from "@cell/model";
import { createPmfa, pmfa } from "@cell/pmfa";
import { tabu } from "@cell/tabu";
import { describe, expect, test } from "vitest";

const plantOf = (links, machines = []) =>
  createPlant({ machines, flows: links.map(([[from, to], flow]) => ({ from, to, flow })) });
const pairs = (flow) => [
  ["AB", flow],
  ["CD", flow],
  ["EF", flow],
  ["BC", flow / 100],
];
const sized = (size) => [..."ABCDEF"].map((name) => ({ name, size }));
const groups = ({ cells }) => cells.map(({ machines }) => machines.toSorted().join("")).sort();

describe.each([
  ["pmfa", pmfa, createPmfa, {}],
  ["pmfa, fixed", pmfa, createPmfa, { sizePenalty: "fixed" }],
  ["hopfield", hopfield, createHopfield, {}],
])("%s", (_name, solver, create, options) => {
  const cellsFor = (plant, rules, chosen = solver) =>
    solve(createProblem(plant, rules), chosen, { options });

  test.each([1e-12, 100, 1e12, 1e100])("three pairs with flows of %d get three cells", (flow) => {
    const solution = cellsFor(plantOf(pairs(flow)), { max: 3 });
    expect(groups(solution)).toEqual(["AB", "CD", "EF"]);
    expect(solution.repaired).toEqual([]);
  });

  test.each([
    ["zero flow", plantOf([], sized(1)), { max: 2 }, 3],
    ["one cell", plantOf(pairs(1)), { max: 6 }, 1],
    ["one machine", plantOf([], [{ name: "A" }]), {}, 1],
    ["a cell each", plantOf(pairs(1)), { max: 1 }, 6],
    ["sizes of 0", plantOf(pairs(1), sized(0)), { cells: 2 }, 2],
    ["tiny sizes", plantOf(pairs(1e100), sized(1e-200)), { max: 2e-200 }, 3],
    ["huge sizes", plantOf(pairs(1e-300), sized(1e100)), { max: 2e100 }, 3],
  ])("%s gives finite states and a layout", (_case, plant, rules, cellCount) => {
    const steps = [...run(createProblem(plant, rules), solver, { options })];
    for (const { temperature, energy, activations } of steps.map(({ network }) => network)) {
      expect([temperature, energy, ...activations].every(Number.isFinite)).toBe(true);
    }
    expect(steps.at(-1).layout.cellCount).toBe(cellCount);
  });

  test("the energy alone parts a heavy pair that is apart, or pinned to two cells", () => {
    const pins = [
      { name: "A", pin: "East" },
      { name: "B", pin: "West" },
    ];
    const apart = cellsFor(plantOf(pairs(100)), { max: 4, apart: [["A", "B"]] });
    const pinned = cellsFor(plantOf(pairs(100), pins), { max: 4 });
    expect([apart.repaired, pinned.repaired]).toEqual([[], []]);
  });

  test("the energy alone weighs machines by their size", () => {
    const machines = [..."ABCD"].map((name) => ({ name, size: name === "A" ? 3 : 1 }));
    const ring = ["AB", "BC", "CD", "DA"].map((link) => [link, 5]);
    const solution = cellsFor(plantOf(ring, machines), { min: 3, max: 3 });
    expect(solution.repaired).toEqual([]);
  });

  test("repair's proof is passed on", () => {
    const machines = [..."ABCDE"].map((name) => ({ name }));
    const apart = ["AB", "BC", "CD", "DE", "EA"].map((pair) => [...pair]);
    const problem = createProblem(plantOf([], machines), { cells: 2, apart });
    expect(() => solve(problem, solver, { options })).toThrow(ImpossibleError);
  });

  test.each([
    [3, "ABCD"],
    [5, "ABEF"],
  ])("a user's term that draws A to machine %i gives %s", (partner, cell) => {
    const problem = createProblem(plantOf(pairs(100)), { max: 4 });
    const [one, other] = [problem.nodeOf[0], problem.nodeOf[partner]];
    const rowOf = ({ activations, cellCount }, node) =>
      activations.subarray(node * cellCount, (node + 1) * cellCount);
    const term = {
      value: (state) =>
        -rowOf(state, one).reduce((sum, x, k) => sum + x * rowOf(state, other)[k], 0),
      addGradient(state, node, weight, row) {
        if (node !== one && node !== other) return;
        for (const [cell, x] of rowOf(state, one + other - node).entries()) row[cell] -= weight * x;
      },
    };
    const solution = solve(problem, create({ terms: [{ term, weight: 30 }] }), { options });
    expect(groups(solution)).toContain(cell);
  });

  test.each([0, 2e4, Infinity])(
    "after %d work, only the reported nodes leave the read-out",
    (work) => {
      const { plant, rules } = paperPlant({ machines: 28 });
      const problem = createProblem(plant, rules);
      const { network, layout, repaired } = runToEnd(run(problem, solver, { options, work }));
      const labels = readOut({ problem, ...network });
      const stayed = [...labels.keys()].filter((node) => !repaired.includes(node));
      const among = (cells) =>
        createLayout(
          { ...problem, nodeCount: stayed.length },
          stayed.map((node) => cells[node]),
        ).assignment;
      expect(among(layout.assignment)).toEqual(among(labels));
      if (work === 0) expect(repaired.length).toBeGreaterThan(0);
      if (work === Infinity) expect(network.saturation).toBeGreaterThan(0.9);
    },
  );

  test("it finds most of the hidden cells among 1,000 machines, in over 99 columns", () => {
    const { plant, rules, hidden } = hiddenCellsPlant({ machines: 1000, parts: 2500, max: 8 });
    const problem = createProblem(plant, rules);
    const quick = solver === hopfield ? { sweeps: 2, growth: 1.15 } : options;
    const { moves, repaired } = solve(problem, solver, { options: quick });
    expect(problem.minCells).toBeGreaterThan(99);
    expect(
      moves.intracell / countMoves(plant, placementOf(plant, hidden)).intracell,
    ).toBeGreaterThan(_name === "pmfa" ? 0.95 : 0.75);
    expect(repaired.length).toBeLessThan(150);
  });
});

describe.each([pmfa, hopfield])("$name under a limit, without repair", (solver) => {
  /** A, B and C belong in the next cell, where they would save 30, 20 and 10 moves. */
  const strays = (changes = {}) =>
    plantOf(
      [
        ["PQ", 100],
        ["RS", 100],
        ["TU", 100],
        ["AR", 30],
        ["BT", 20],
        ["CP", 10],
      ],
      Object.entries({ North: "PQA", East: "RSB", West: "TUC" }).flatMap(([cell, names]) =>
        [...names].map((name) => ({
          name,
          cell,
          relocationCost: name === "A" ? 5 : 2,
          ...changes[name],
        })),
      ),
    );

  test.each([
    ["no move", { max: 4, relocate: 0 }, {}, ["APQ", "BRS", "CTU"]],
    ["the best move", { max: 4, relocate: 1 }, {}, ["ABRS", "CTU", "PQ"]],
    ["the best two", { max: 4, relocate: 2 }, {}, ["ARS", "BCTU", "PQ"]],
    ["a rotation among full cells", { max: 3, relocate: 3 }, {}, ["ARS", "BTU", "CPQ"]],
    ["the moves that it can afford", { max: 4, budget: 4 }, {}, ["ACPQ", "BTU", "RS"]],
    ["a move within both limits", { max: 4, budget: 4, relocate: 1 }, {}, ["APQ", "BCTU", "RS"]],
    [
      "the move that a pin forces",
      { max: 4, relocate: 1 },
      { C: { pin: "East" } },
      ["APQ", "BCRS", "TU"],
    ],
  ])("it makes %s", (_name, rules, changes, expected) => {
    const solution = solve(createProblem(strays(changes), rules), solver);
    expect(groups(solution)).toEqual(expected);
    expect(solution.repaired).toEqual([]);
  });
});

test("Potts annealing needs no full table, and refuses one that is too large only if it is read", () => {
  const machines = Array.from({ length: 8000 }, (_, at) => ({ name: `M${at}` }));
  const problem = createProblem(plantOf(pairs(1), machines), { max: 2 });
  const { network } = run(problem, pmfa).next().value;
  expect(network.cellCount).toBeGreaterThan(4000);
  expect(() => network.activations).toThrow("past the limit of 25,000,000 neurons");
});

test("on very uneven flows, Potts annealing comes near tabu search", () => {
  const problem = createProblem(jobShopPlant().plant, { max: 7 });
  const best = solve(problem, tabu, { work: 5e6 }).moves.intracell;
  expect(solve(problem, pmfa).moves.intracell / best).toBeGreaterThan(0.96);
});

test("on the paper's kind of plant, each network comes near tabu search", () => {
  const problems = [20, 30, 40, 50].flatMap((machines) =>
    [1, 2, 3].map((seed) => {
      const { plant, rules } = paperPlant({ machines, seed });
      return createProblem(plant, rules);
    }),
  );
  const inside = (solver, settings) =>
    problems.reduce((sum, problem) => sum + solve(problem, solver, settings).moves.intracell, 0);
  const best = inside(tabu, { work: 2e6 });
  expect(inside(pmfa) / best).toBeGreaterThan(0.975);
  expect(inside(pmfa, { options: { sizePenalty: "fixed" } }) / best).toBeGreaterThan(0.939);
  expect(inside(hopfield) / best).toBeGreaterThan(0.93);
});
