import { createPlant, InputError, withMachines } from "@cell/model";
import { expect, test, vi } from "vitest";
import { evaluate, plan, solverFromModule, sweep } from "../src/index.js";
import { tangle } from "./plants.js";

const LINE = createPlant({ routes: [{ part: "P", demand: 1, machines: [..."ABCD"] }] });
const today = (cells) =>
  withMachines(
    LINE,
    [..."ABCD"].map((name, at) => ({ name, cell: cells[at] })),
  );
const scripted = (step) => ({ name: "script", search: () => [{ work: 1, ...step }] });

test("today's layout stays where nothing beats it", async () => {
  for (const cells of ["xxxy", "xxyy", "xyyy"]) {
    const { current, status } = await plan(today(cells), { rules: { max: 3 } });
    expect([status, current.relocations]).toEqual(["optimal", []]);
  }
});

test("the result compares with today, and says when today breaks the rules", async () => {
  const { current, moves } = await plan(today("xyxx"), {
    rules: { max: 2 },
    costs: { intercell: 5 },
  });
  expect(moves.intercell).toBe(1);
  expect(current).toMatchObject({
    moves: { intercell: 2 },
    cost: 10,
    violations: [{ rule: "max" }],
  });
  expect(current.relocations).toEqual([{ machine: "A", from: "x", to: "y" }]);
  expect(evaluate(today("xyxx"), null, { rules: { max: 2 } }).status).toBe("invalid");
  expect(() => evaluate(LINE, null)).toThrow(InputError);
});

test("polishing is off unless asked for", async () => {
  const options = {
    rules: { max: 2 },
    solver: scripted({ assignment: [0, 1, 0, 1], repaired: [3] }),
  };
  const repair = { moved: 1, machines: ["D"] };
  expect(await plan(LINE, options)).toMatchObject({ cost: 3, polished: false, repair });
  expect(await plan(LINE, { ...options, polish: true })).toMatchObject({
    cost: 1,
    polished: true,
    repair,
  });
});

test.each([{ assignment: [0, 1, 0, 1], bound: 3 }, { impossible: true }])(
  "an outside solver's false proof is refuted: %j",
  async (step) => {
    await expect(plan(LINE, { rules: { max: 2 }, solver: scripted(step) })).rejects.toMatchObject({
      kind: "solver",
    });
  },
);

test("aborting keeps the best layout so far", async () => {
  const signal = { aborted: false };
  let seen = null;
  const onProgress = ({ intercell }) => {
    seen = intercell;
    signal.aborted = intercell !== null;
  };
  const result = await plan(tangle(60), { seconds: 1000, signal, onProgress });
  expect(result).toMatchObject({ interrupted: true, status: "feasible", cost: seen });
});

test("a proof ends a timed search", async () => {
  expect((await plan(tangle(20), { seconds: 1000 })).status).toBe("optimal");
});

test("HiGHS that cannot load costs a warning, not the layout", async () => {
  const locateFile = () => {
    throw new Error("no such file");
  };
  const { status, warnings } = await plan(tangle(80), {
    locateFile,
    options: { effort: 0.01, proof: 0.01 },
  });
  expect([status, warnings]).toEqual([
    "feasible",
    [expect.stringContaining("HiGHS could not be loaded")],
  ]);
});

test("an easy proof does not load HiGHS", async () => {
  const locateFile = vi.fn();
  expect((await plan(tangle(15), { locateFile })).status).toBe("optimal");
  expect(locateFile).not.toHaveBeenCalled();
});

test("impossible sizes are rows of a sweep", async () => {
  const rows = await sweep(LINE, [1, 2], { rules: { cells: 2 } });
  expect(rows).toMatchObject([
    { result: null, failure: { kind: "impossible" } },
    { result: { cost: 1 } },
  ]);
  await expect(sweep(LINE, [2], { rules: { cells: "fewest" } })).rejects.toThrow(InputError);
});

test("a module gives its solver by default export, factory or sole named export", async () => {
  const solver = scripted({});
  for (const exports of [
    { default: solver },
    { default: async () => solver },
    { solver, other: 1 },
  ]) {
    expect(await solverFromModule(exports, "m")).toBe(solver);
  }
  await expect(solverFromModule({ default: 1 }, "m")).rejects.toThrow("m is no solver");
  await expect(solverFromModule({ solver, rival: scripted({}) }, "m")).rejects.toThrow(
    "Make one its default",
  );
});

test("under a limit, a solver's worse layout does not replace today's", async () => {
  const plant = createPlant({
    machines: [..."AB"].map((name) => ({ name, cell: "Bay" })).concat({ name: "C", cell: "Yard" }),
    routes: [{ part: "P", demand: 5, machines: [..."ABABC"] }],
  });
  const solver = {
    name: "scatter",
    supports: ["relocate"],
    search: () => [{ work: 1, assignment: [0, 1, 2] }],
  };
  const { moves, current } = await plan(plant, { solver, rules: { max: 2, relocate: 1 } });
  expect([moves.intercell, current.relocations]).toEqual([5, []]);
});
