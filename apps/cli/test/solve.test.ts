import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, cell, EXAMPLES, folderWith } from "./cell.js";

const WORKSHOP = join(EXAMPLES, "workshop.csv");
const PUMPS = ["pump-factory.csv", "--machines", "machines/pump-factory.csv", "--max", "70"];
const routes = (...rows) => `part,demand,route\n${rows.join("\n")}\n`;

test("the workshop's optimum is printed, with only the reading on standard error", () => {
  const { status, stdout, stderr } = cell(["solve", "workshop.csv", "--max", "5"]);
  expect(status).toBe(0);
  expect(stdout).toContain("Saw, Lathe, Mill, Grinder, Drill");
  expect(stdout).toMatch(/Proved optimal[\s\S]*50 between cells[\s\S]*at most 5/);
  expect(stderr.trim().split("\n")).toHaveLength(1);
});

test("JSON comes from standard input, with the costs", () => {
  const args = ["solve", "-", "--max", "5", "--json", "--intra-cost", "1", "--inter-cost", "3"];
  expect(JSON.parse(cell(args, { input: readFileSync(WORKSHOP) }).stdout)).toMatchObject({
    format: "cell-result",
    version: 1,
    status: "optimal",
    moves: { total: 1370, intracell: 1320, intercell: 50 },
    cost: 1470,
    bound: { intercell: 50 },
    current: null,
  });
});

test("with today's layout the summary leads with the saving, within 80 columns", () => {
  const lines = cell(["solve", ...PUMPS]).stdout.split("\n");
  expect(lines[0]).toMatch(/cuts intercell moves/);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
});

test("long, wide and control characters neither overflow nor reach the terminal", () => {
  const input = routes(`P,1,${"旋盤".repeat(50)} > A\u009b2J > ${"x".repeat(200)}`);
  const { stdout, stderr } = cell(["solve", "-"], { input });
  expect(stdout + stderr).not.toContain("\u009b");
  expect(stdout.split("\n").filter((line) => line.replace(/[旋盤]/g, "..").length > 80)).toEqual(
    [],
  );
});

test("NO_COLOR wins over colour", () => {
  const coloured = (env) => cell(["solve", WORKSHOP], { env }).stdout.includes("\u001b[");
  expect([coloured({ FORCE_COLOR: "1" }), coloured({ FORCE_COLOR: "1", NO_COLOR: "1" })]).toEqual([
    true,
    false,
  ]);
});

test("a name with a comma is quoted as in CSV", () => {
  const args = ["solve", "-", "--max", "2", "--json", "--together", '"Saw, large",C'];
  const { cells } = JSON.parse(cell(args, { input: routes('P,1,"Saw, large > B > C"') }).stdout);
  expect(cells[0].machines).toEqual(["Saw, large", "C"]);
});

test.each([
  [["solve", "absent.csv"], 2, /absent\.csv.*no such file/],
  [["solve", WORKSHOP, "--mxa", "5"], 2, /--mxa[\s\S]*--max/],
  [["solve", WORKSHOP, "--max", "five"], 2, /five.*Give a number/],
  [["solve", WORKSHOP, "--cells", "0"], 2, /number of cells/],
  [["solve", WORKSHOP, "--time", "0"], 2, /time limit/],
  [["solve", WORKSHOP, "--solver", "taboo"], 2, /Did you mean "tabu"/],
  [["solve", WORKSHOP, "--set", "efort=2"], 2, /Did you mean "effort"/],
  [["solve", WORKSHOP, "--intra-cost", "2"], 2, /above the intercell cost/],
  [["solve", WORKSHOP, "--apart", "Saw,Lahte"], 2, /Did you mean "Lathe"/],
  [["solve", WORKSHOP, "--max", "4", "--cells", "2"], 3, /a maximum of 5, or 3 cells/],
  [[], 2, /Usage/],
])("%j exits %i", (args, exit, message) => {
  const { status, stdout, stderr } = cell(args);
  expect([status, stdout]).toEqual([exit, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain("\n    at ");
});

test.each([
  ["export default 42", 2, /is no solver/],
  ["this is not JavaScript", 2, /could not be loaded/],
  ['export default { name: "x", *search() { throw new Error("oops"); } }', 2, /x failed: oops/],
  [
    'export default { name: "x", *search(p) { yield { work: 1, assignment: p.sizes }; } }',
    2,
    /invalid layout/,
  ],
  ['export default { name: "x", *search() {} }', 4, /one may exist/],
])("the outside solver %s exits %i", (source, exit, message) => {
  const { status, stderr } = cell(["solve", WORKSHOP, "--solver", "./x.mjs"], {
    cwd: folderWith({ "x.mjs": source }),
  });
  expect(status).toBe(exit);
  expect(stderr).toMatch(message);
});

test("a solver is found as a package of the user's folder, with its options", () => {
  const cwd = folderWith();
  const home = join(cwd, "node_modules/deal");
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, "package.json"), '{ "exports": { "import": "./main.mjs" } }');
  writeFileSync(
    join(home, "main.mjs"),
    `export const deal = { name: "deal", options: { hands: { description: "Cells", default: 2 } },
      *search({ sizes }, { options }) { yield { work: 1, assignment: sizes.map((_, node) => node % options.hands) }; } };`,
  );
  const { stdout } = cell(["solve", WORKSHOP, "--solver", "deal", "--set", "hands=3", "--json"], {
    cwd,
  });
  expect(JSON.parse(stdout)).toMatchObject({
    solver: "deal",
    options: { hands: 3 },
    cells: { length: 3 },
  });
  expect(cell(["solvers", "deal"], { cwd }).stdout).toContain("hands=2");
});

test("Ctrl-C prints the best layout so far, and exits 130", async () => {
  const source = `export default { name: "endless", *search({ sizes }) {
    console.error("searching");
    for (;;) yield { work: 1, assignment: sizes.map((_, node) => node % 2) };
  } }`;
  const args = [CLI, "solve", WORKSHOP, "--solver", "./x.mjs", "--json"];
  const child = spawn(process.execPath, args, { cwd: folderWith({ "x.mjs": source }) });
  child.stderr.on("data", (text) => text.includes("searching") && child.kill("SIGINT"));
  const [chunks, [status]] = await Promise.all([child.stdout.toArray(), once(child, "exit")]);
  expect(status).toBe(130);
  expect(JSON.parse(chunks.join(""))).toMatchObject({ interrupted: true, cells: { length: 2 } });
});

test("a closed pipe is no error, and the files are still written", async () => {
  const cwd = folderWith();
  const child = spawn(process.execPath, [CLI, "solve", WORKSHOP, "--out", "cells.json"], { cwd });
  child.stdout.destroy();
  expect((await once(child, "exit"))[0]).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, "cells.json"), "utf8")).format).toBe("cell-result");
});

test("real threads give the answer of one", () => {
  const rows = Array.from(
    { length: 400 },
    (_, at) => `P${at},${1 + (at % 17)},M${at % 97} M${(at * at) % 101}`,
  );
  const args = ["solve", "-", "--json", "--set", "effort=0.05", "--set", "proof=0", "--threads"];
  const [one, three] = ["1", "3"].map((threads) =>
    JSON.parse(cell([...args, threads], { input: routes(...rows) }).stdout),
  );
  expect(three).toEqual({ ...one, seconds: three.seconds });
});

test("the solvers are listed with their options", () => {
  expect(cell(["solvers"]).stdout).toMatch(
    /auto:[\s\S]*tabu:[\s\S]*pmfa:[\s\S]*size-penalty=[\s\S]*exact:/,
  );
});
