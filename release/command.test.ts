import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { blocks, ROOT, read, tarball, User } from "./user.js";

const user = new User();
const solve = (...args) => JSON.parse(user.run("cell", "solve", ...args, "--json"));

beforeAll(() => {
  user.install(process.env.CELL_INSTALL_FROM ?? tarball("cli"));
  cpSync(join(ROOT, "examples"), join(user.home, "examples"), { recursive: true });
  cpSync(join(ROOT, "release/fixtures"), user.home, { recursive: true });
});
afterAll(() => user.leave());

test("it solves a workbook with a proof, and writes the reports", () => {
  const result = solve(
    "pump-factory.xlsx",
    "--threads",
    "2",
    "--time",
    "60",
    "--out",
    "a.html",
    "--out",
    "a.xlsx",
  );
  expect(result).toMatchObject({ status: "optimal", warnings: [] });
  expect(read(user.home, "a.html")).toContain("Pressure test");
  expect(read(user.home, "a.xlsx").slice(0, 2)).toBe("PK");
});

test("it finds HiGHS", () => {
  expect(solve("pump-factory.xlsx", "--solver", "exact", "--set", "method=partition").status).toBe(
    "optimal",
  );
});

test("its threads start", () => {
  const rows = Array.from({ length: 400 }, (_, at) => `M${at % 97},M${(at * at) % 101},${at}`);
  user.write("flows.csv", `from,to,flow\n${rows.join("\n")}`);
  expect(
    solve("flows.csv", "--threads", "2", "--set", "proof=0", "--set", "effort=0.05").warnings,
  ).toEqual([]);
});

test("it loads a solver from outside", () => {
  user.write(
    "alone.mjs",
    'export default { name: "alone", *search(p) { yield { work: 1, assignment: [...p.sizes.keys()] }; } };',
  );
  expect(solve("examples/workshop.csv", "--solver", "./alone.mjs")).toMatchObject({
    solver: "alone",
    cost: 1370,
  });
});

test("it serves the playground", async () => {
  const server = spawn("cell", ["playground", "--port", "0"], { cwd: user.home, env: user.env });
  onTestFinished(() => void server.kill());
  const [address] = /http:\/\/127\.0\.0\.1:\d+\S*/.exec(String(await once(server.stdout, "data")));
  const page = await (await fetch(address)).text();
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(page);
  expect((await fetch(new URL(script, address))).headers.get("content-type")).toContain(
    "javascript",
  );
});

const pages = [
  "README.md",
  "apps/cli/README.md",
  ...readdirSync(join(ROOT, "docs")).map((file) => `docs/${file}`),
];
const commandsOf = (page) =>
  blocks(read(ROOT, page), "sh")
    .flatMap((block) => block.replaceAll("\\\n", "").split("\n"))
    .map((line) => line.replace(/^npm start -s -- /, "cell "))
    .filter((line) => /^(cd examples|cell (?!playground))/.test(line));

test.each(pages.filter((page) => page.endsWith(".md") && commandsOf(page).length > 0))(
  "the commands in %s run",
  (page) => {
    user.run("bash", "-e", "-o", "pipefail", "-c", commandsOf(page).join("\n"));
  },
);
