import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { run, runToEnd } from "@cell/model";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { anneal } from "../src/index.js";
import { Sweeper } from "../src/sweeper.js";
import { VectorSweeper } from "../src/vector-sweeper.js";
import { seededProblems, someFloor } from "./floors.js";
import { denseProblem } from "./plants.js";

afterEach(() => vi.unstubAllGlobals());

test("the committed module is what its source compiles to", () => {
  const script = fileURLToPath(new URL("../scripts/kernel.mjs", import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [script, "--check"], { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("without heat, the kernel gives each node a cell that the plain code prices best", () => {
  fc.assert(
    fc.property(seededProblems, ({ problem, seed }) => {
      const { floor, material, tools } = someFloor(problem, seed, true);
      fc.pre(floor.workspace !== null);
      new VectorSweeper(floor, floor.workspace, material, tools.noise).sweep(0);

      const plain = someFloor(problem, seed, false).floor;
      for (const [node, chosen] of floor.cellOf.entries()) {
        const [home, size] = [plain.cellOf[node], problem.sizes[node]];
        const bids = plain.members.map(
          (_, cell) =>
            plain.pulls.of(node, cell) +
            (cell === home ? plain.walls.cost(cell, -size) : -plain.walls.cost(cell, size)),
        );
        const rounding = 1e-5 * Math.max(material.usualHeat, ...bids.map(Math.abs));
        const best = [...bids.keys()].filter((cell) => bids[cell] >= Math.max(...bids) - rounding);
        const barred = !plain.mayLeave(node) || best.some((cell) => !plain.admits(cell, node, -1));
        expect(barred ? [...best, home] : best).toContain(chosen);
        if (chosen !== home) plain.relocate(node, chosen);
      }
    }),
  );
});

test("with heat, the kernel and the plain code sample layouts of one mean flow", () => {
  const meanFlow = (simd: boolean, level: number) => {
    const { floor, material, tools } = someFloor(denseProblem(30, { max: 5, cells: 6 }), 1, simd);
    const sweeper = simd
      ? new VectorSweeper(floor, floor.workspace, material, tools.noise)
      : new Sweeper(floor, material.heat, tools.noise);
    for (let cell = 0; cell < floor.cellCount; cell++)
      floor.walls.set(cell, 0, 4 * material.meanLink);
    let sum = 0;
    for (let sweep = 0; sweep < 20_000; sweep++) {
      sweeper.sweep(level, false);
      sum += floor.intracell;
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
