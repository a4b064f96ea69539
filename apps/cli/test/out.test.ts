import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cell, EXAMPLES, folderWith } from "./cell.js";

const PUMPS = join(EXAMPLES, "pump-factory.csv");
const MACHINES = join(EXAMPLES, "machines/pump-factory.csv");
const ROUTES = "part,demand,route\nP,2,A B C D\n";

test("a solved layout evaluates to the same figures from its CSV and from its JSON", () => {
  const cwd = folderWith();
  const outs = ["csv", "html", "json", "svg", "xlsx"].map((format) => `a.${format}`);
  const json = (...args) => JSON.parse(cell([...args, "--json"], { cwd }).stdout);
  const solved = json(
    "solve",
    PUMPS,
    "--machines",
    MACHINES,
    "--max",
    "70",
    ...outs.flatMap((out) => ["--out", out]),
  );
  expect(readdirSync(cwd).sort()).toEqual(outs);
  const same = { moves: solved.moves, shared: ["Furnace"], violations: [] };
  const fromTable = json("evaluate", PUMPS, "--machines", "a.csv", "--max", "70");
  expect(fromTable).toMatchObject(same);
  expect(Object.keys(fromTable).sort()).toEqual(Object.keys(solved).sort());
  for (const flag of ["--result", "--machines"]) {
    expect(json("evaluate", PUMPS, flag, "a.json")).toMatchObject({
      ...same,
      current: { moves: solved.current.moves },
    });
  }
});

test("evaluate lists the rules that a layout breaks", () => {
  const { status, stdout } = cell([
    "evaluate",
    PUMPS,
    "--machines",
    MACHINES,
    "--max",
    "55",
    "--apart",
    "CMM,Balancer",
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Turning has size 60, above the maximum of 55[\s\S]*CMM and Balancer must be apart/,
  );
});

test("a sweep has a row for each size, the impossible ones too", () => {
  const cwd = folderWith({ "in.csv": ROUTES });
  const args = ["sweep", "in.csv", "--max", "1-4", "--min", "2"];
  const { results } = JSON.parse(cell([...args, "--json", "--out", "curve.svg"], { cwd }).stdout);
  expect(results.map(({ max, result }) => [max, result?.cost ?? result])).toEqual([
    [1, null],
    [2, 2],
    [3, 2],
    [4, 0],
  ]);
  expect(readFileSync(join(cwd, "curve.svg"), "utf8")).toContain("<svg");
  expect(cell(args, { cwd }).stdout).toMatch(
    /1 .*impossible\n.*2 .*optimal[\s\S]*At a cell size of 1: No cell/,
  );
});

test.each([
  ["report.pdf", /must end in/],
  ["absent/report.html", /no such file or folder/],
  ["in.csv", /an input/],
  ["link.csv", /an input/],
])("--out %s is refused before anything is read", (out, message) => {
  const cwd = folderWith({ "in.csv": ROUTES });
  symlinkSync("in.csv", join(cwd, "link.csv"));
  const { status, stderr } = cell(["solve", "in.csv", "--out", "fine.json", "--out", out], { cwd });
  expect(status).toBe(2);
  expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(message)]);
  expect(readdirSync(cwd).sort()).toEqual(["in.csv", "link.csv"]);
  expect(readFileSync(join(cwd, "in.csv"), "utf8")).toBe(ROUTES);
});
