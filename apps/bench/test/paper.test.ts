import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { paperInstances } from "@cell/generate";
import { expect, onTestFinished, test } from "vitest";
import { METHODS, runInstance } from "../src/paper/experiment.js";
import { paperFindings } from "../src/paper/findings.js";
import { methodsWith } from "../src/paper/outside.js";
import { RATIOS, SECONDS } from "../src/paper/published.js";
import { chosenInstances } from "../src/paper-plants.js";
import { mean, median } from "../src/statistics.js";

test("the published tables agree with their own averages", () => {
  for (const published of [RATIOS, SECONDS]) {
    for (const column of [0, 1, 2]) {
      const average = (labels: string[]) => mean(labels.map((label) => published[label][column]));
      const groups = ["I", "II", "III", "IV"];
      for (const group of groups) {
        const parts = [10, 25, 50].map((delta) => `${group}, δ ${delta}`);
        expect(Math.abs(average(parts) - published[group][column])).toBeLessThan(0.001);
      }
      expect(Math.abs(average(groups) - published.Average[column])).toBeLessThan(0.001);
    }
  }
});

test("a subset holds the same plants as the whole experiment", () => {
  const subset = chosenInstances({ groups: ["II"], each: 2, seed: 1 });
  expect(subset).toHaveLength(6);
  expect(paperInstances()).toEqual(expect.arrayContaining(subset));
});

test("no method passes the proved optimum, and only the networks report repair", async () => {
  const rows = await runInstance({ ...paperInstances()[0], machines: 12, parts: 24 }, 100);
  expect(rows.map(({ repaired }) => repaired !== null)).toEqual([false, true, true, true]);
  for (const { intracell, best, ceiling, proved } of rows) {
    expect(proved).toBe(true);
    expect(intracell).toBeLessThanOrEqual(best);
    expect(best).toBeLessThanOrEqual(ceiling as number);
  }
});

test("the tables set each figure beside the paper's", () => {
  const rows = METHODS.map(({ name }, at) => ({
    ...paperInstances()[0],
    method: name,
    intracell: [800, 400, 600, 700][at],
    seconds: [1, 5, 0.1, 0.2][at],
    repaired: [null, 3, 1, 0][at],
    work: 1,
    best: 800,
    ceiling: 1000,
    proved: false,
  }));
  const { sections, plot } = paperFindings(rows);
  const text = sections.join("\n").replace(/ +/g, " ");
  expect(text).toContain("| I, δ 10 | 1.0000 (1.000) | 0.5000 (0.955) | 0.7500 (0.940) | 0.8750 |");
  expect(text).toContain("| Potts fixed | 10.0 (7.8) | 50.0 (49.9) |");
  expect(text).toContain("| I | 1 of 1 (3.0) | 1 of 1 (1.0) | 0 of 1 (–) |");
  expect(text).toContain("| Average | 0.8000 | 0.4000 | 0.6000 | 0.7000 |");
  expect(text).toContain("0 of 1 optima were proved. The others count against their proved bound");
  expect(plot).not.toContain("NaN");
});

function solverFile(source: string): string {
  const folder = mkdtempSync(join(tmpdir(), "cell-solver-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "solver.mjs"), source);
  return join(folder, "solver.mjs");
}
const SMALL = { ...paperInstances()[0], machines: 9, parts: 18 };

test("solvers from outside get a column each in the tables and a line in the plot", async () => {
  const file = solverFile(`export default {
    name: "<dealt>",
    *search({ sizes, minCells }) {
      yield { work: 1, assignment: sizes.map((_, node) => node % minCells) };
    },
  };`);
  const rows = await runInstance(SMALL, 100, await methodsWith([file, file]));
  const { sections, plot } = paperFindings(rows);
  const ratio = (rows[4].intracell / (rows[4].ceiling as number)).toFixed(4);
  const optimumTable = sections.at(-2)?.replace(/ +/g, " ");
  expect(optimumTable).toContain("| Potts default | <dealt> | <dealt> 2 |");
  expect(optimumTable).toContain(`| ${ratio} | ${ratio} |`);
  expect(sections[1]).toContain("on 1 plants");
  expect(plot).toContain("&#60;dealt&#62; 2");
});

test("a solver that is missing, or that fails, is named with its plant", async () => {
  await expect(methodsWith([tmpdir()])).rejects.toThrow("There is no solver file at");
  const methods = await methodsWith([solverFile('export default { name: "idle", *search() {} };')]);
  await expect(runInstance(SMALL, null, methods.slice(-1))).rejects.toThrow(
    "idle gave no layout for the plant I-d10-01",
  );
});

test("the median of an even count lies midway", () => {
  expect([median([10, 2, 1]), median([10, 2, 1, 4])]).toEqual([2, 3]);
});
