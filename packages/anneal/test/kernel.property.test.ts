import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { run, runToEnd } from "@cell/model";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { anneal } from "../src/index.js";
import { Sweeper } from "../src/sweep/sweeper.js";
import { VectorSweeper } from "../src/sweep/vector-sweeper.js";
import { denseProblem } from "./plants.js";
import { seededProblems, someState } from "./states.js";

afterEach(() => vi.unstubAllGlobals());

test("the committed module is what its source compiles to", () => {
  const script = fileURLToPath(new URL("../scripts/kernel.mjs", import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [script, "--check"], { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("at temperature 0, the kernel gives each node a cell that the plain code prices best", () => {
  fc.assert(
    fc.property(seededProblems, ({ problem, seed }) => {
      const { state, scaled, tools } = someState(problem, seed, true);
      fc.pre(state.workspace !== null);
      new VectorSweeper(state, state.workspace, scaled, tools.noise).sweep(0);

      const plain = someState(problem, seed, false).state;
      for (const [node, chosen] of state.cellOf.entries()) {
        const [home, size] = [plain.cellOf[node], problem.sizes[node]];
        const scores = plain.members.map(
          (_, cell) =>
            plain.cellFlows.of(node, cell) +
            (cell === home ? plain.penalties.cost(cell, -size) : -plain.penalties.cost(cell, size)),
        );
        const rounding = 1e-5 * Math.max(scaled.usualTemperature, ...scores.map(Math.abs));
        const best = [...scores.keys()].filter(
          (cell) => scores[cell] >= Math.max(...scores) - rounding,
        );
        const barred = !plain.mayLeave(node) || best.some((cell) => !plain.allows(cell, node, -1));
        expect(barred ? [...best, home] : best).toContain(chosen);
        if (chosen !== home) plain.moveTo(node, chosen);
      }
    }),
  );
});

test("when hot, the kernel and the plain code sample layouts of one mean flow", () => {
  const meanFlow = (simd: boolean, level: number) => {
    const { state, scaled, tools } = someState(denseProblem(30, { max: 5, cells: 6 }), 1, simd);
    const sweeper = simd
      ? new VectorSweeper(state, state.workspace, scaled, tools.noise)
      : new Sweeper(state, scaled.baseTemperature, tools.noise);
    for (let cell = 0; cell < state.cellCount; cell++)
      state.penalties.set(cell, 0, 4 * scaled.meanFlow);
    let sum = 0;
    for (let sweep = 0; sweep < 20_000; sweep++) {
      sweeper.sweep(level, false);
      sum += state.intracell;
    }
    return sum;
  };
  const [warm, hot] = [meanFlow(false, 0.7), meanFlow(false, 1.4)];
  expect(warm / hot).toBeGreaterThan(1.02);
  expect(meanFlow(true, 0.7) / warm).toBeCloseTo(1, 2);
  expect(meanFlow(true, 1.4) / hot).toBeCloseTo(1, 2);
});

test("where WebAssembly is missing, the plain code runs", () => {
  const problem = denseProblem(40, { max: 5 });
  const search = (simd: boolean) => {
    const { work, layout } = runToEnd(run(problem, anneal, { options: { simd, effort: 0.05 } }));
    return { work, layout };
  };
  expect(search(true)).not.toEqual(search(false));
  vi.stubGlobal("WebAssembly", undefined);
  expect(search(true)).toEqual(search(false));
});
