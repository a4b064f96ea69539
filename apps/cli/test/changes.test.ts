import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cell, folderWith } from "./cell.js";

const FILES = {
  "in.csv": "part,demand,route\nP,10,Saw > Lathe\nQ,6,Saw > Mill\nR,1,Lathe > Drill\n",
  "today.csv":
    "machine,cell,relocation cost,price,size\nSaw,East,5,20,4\nDrill,East,3,,4\nLathe,West,8,,4\nMill,West,9,,4\n",
};
const PLANT = ["in.csv", "--machines", "today.csv"];

function inShop(files = {}) {
  const cwd = folderWith({ ...FILES, ...files });
  const run = (command: string, flags: string) =>
    cell([command, ...PLANT, ...flags.split(" ")], { cwd });
  return { cwd, run, json: (command, flags) => JSON.parse(run(command, `${flags} --json`).stdout) };
}

test("a plain solve writes version 1 and ends by pointing to the curve", () => {
  const { run, json } = inShop();
  expect(json("solve", "--max 12")).toMatchObject({ version: 1, moves: { intercell: 1 } });
  expect(run("solve", "--max 12").stdout).toMatch(/--relocate 0-1\.\n$/);
});

test("a budget is kept, and gives the payback", () => {
  const { run, json } = inShop();
  expect(json("solve", "--max 12 --budget 4")).toMatchObject({
    version: 2,
    spent: 3,
    moves: { intercell: 16 },
  });
  expect(run("solve", "--max 12 --budget 5 --inter-cost 2").stdout.replaceAll("\n", " ")).toMatch(
    /costs 5 and saves 32 a period/,
  );
});

test("a sweep takes a range for one limit, and each row has its value", () => {
  const { run, json } = inShop();
  const { results } = json("sweep", "--max 12 --relocate 0-2");
  expect(results.map(({ max, relocate, result }) => [max, relocate, result.cost])).toEqual([
    [12, 0, 17],
    [12, 1, 1],
    [12, 2, 1],
  ]);
  expect(run("sweep", "--max 8-12 --relocate 0-2")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/just one of/),
  });
});

test("a limit that cannot mend today's cells names the least that can", () => {
  const { run } = inShop();
  for (const [flag, least] of [
    ["--relocate", 2],
    ["--budget", 11],
  ]) {
    const { status, stderr } = run("solve", `--max 4 ${flag} 1`);
    expect([status, stderr]).toEqual([3, expect.stringContaining(`works is ${flag} ${least}.`)]);
  }
});

test("a solver that declares no further rule is refused one", () => {
  const { run } = inShop({ "old.mjs": 'export default { name: "old", *search() {} };' });
  expect(run("solve", "--max 12 --relocate 1 --solver ./old.mjs")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/solver old does not support the rule "relocate"/),
  });
});

test("a purchase and its floor plan read back from the JSON and from the CSV", () => {
  const { cwd, json } = inShop();
  const solved = json("solve", "--max 8 --buy 1 --hall 12x8 --out a.json --out a.csv --out a.dxf");
  expect(solved).toMatchObject({ bought: [{ copyOf: "Saw" }], moves: { intercell: 1 } });
  expect(readFileSync(join(cwd, "a.dxf"), "utf8")).toContain("Saw #2");
  const evaluate = (...flags) =>
    JSON.parse(cell(["evaluate", "in.csv", "--json", ...flags], { cwd }).stdout);
  expect(evaluate("--result", "a.json")).toMatchObject({
    moves: solved.moves,
    floor: { ...solved.floor, travel: expect.closeTo(solved.floor.travel, 9) },
    violations: [],
  });
  const fromTable = evaluate("--machines", "a.csv", "--max", "8", "--split");
  expect(fromTable.moves).toEqual(solved.moves);
  expect(fromTable.travelToday / solved.floor.travel).toBeCloseTo(1, 2);
});

test("a hall that is too small exits 3, and one without a plan exits 4 with the cells written", () => {
  const { cwd, run } = inShop();
  expect(run("solve", "--max 8 --hall 3x3")).toMatchObject({ status: 3, stdout: "" });
  expect(run("solve", "--max 8 --hall 4x4.5 --aisle 3 --out a.csv").status).toBe(4);
  expect(readdirSync(cwd)).toContain("a.csv");
  expect(run("solve", "--out a.dxf")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--hall"),
  });
});

test("a doubt stands beside the finding", () => {
  const input =
    "part,step,machine,demand\nShaft,1,Saw,5\nShaft,2,Lathe,5\nShaft.,3,Mill,5\nShaft.,4,Drill,5\n";
  const { stdout } = cell(["solve", "-"], { input });
  expect(stdout).toMatch(/Check the input: .*Shaft\./s);
  expect(stdout).not.toContain("Proved optimal");
});
