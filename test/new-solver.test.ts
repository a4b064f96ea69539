import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";

// A copy of the workspace with just what a new solver needs.
const root = mkdtempSync(join(tmpdir(), "cell-new-solver-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));
const shared = ["package.json", "tsconfig.json", "tsup.config.ts", "vitest.config.ts"];
for (const path of [
  ...shared,
  "scripts",
  "test/seed.ts",
  "test/build.ts",
  "packages/tabu/package.json",
]) {
  cpSync(path, join(root, path), { recursive: true });
}
for (const path of ["node_modules", "packages/model", "packages/repair", "packages/testkit"]) {
  symlinkSync(resolve(path), join(root, path), "junction");
}

function node(args: string[], cwd = root) {
  const env = { PATH: process.env.PATH, NO_COLOR: "1" };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: "utf8",
  });
  return { status, output: stdout + stderr };
}

const folder = join(root, "packages/ant-colony");
const properties = ["scripts/test-properties.mjs", "packages/ant-colony"];

test("a new solver builds and passes the conformance suite", () => {
  expect(node(["scripts/new-solver.mjs", "ant-colony"]).status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).name).toBe(
    "@cell/ant-colony",
  );

  const tsup = resolve("node_modules/tsup/dist/cli-default.js");
  const build = node([tsup, "--config", "../../tsup.config.ts"], folder);
  expect(build.status, build.output).toBe(0);
  expect(readFileSync(join(folder, "dist/index.d.ts"), "utf8")).toContain(
    "antColony: Solver<AntColonyOptions>",
  );

  const suite = node([...properties, "--runs", "30"]);
  expect(suite).toMatchObject({ status: 0, output: expect.stringMatching(/Tests +\d\d passed/) });
});

test("a fault in it comes with a command that replays the same case at once", () => {
  const source = join(folder, "src/ant-colony.ts");
  writeFileSync(
    source,
    readFileSync(source, "utf8").replace(
      "{ work, assignment }",
      "{ work, assignment, bound: problem.totalFlow }",
    ),
  );
  const failure = node([...properties, "--name", "true costs", "--seed", "7"]);
  expect(failure.status).toBe(1);
  const [, file, name, flags] =
    /Replay: pnpm test:properties (\S+) --name '(.*)' (.*)/.exec(failure.output) ?? [];

  const replay = node([properties[0], file, "--name", name, ...flags.split(" ")]);
  expect(replay.output).toContain("Property failed after 1 tests");
  expect(replay.output).toContain(/Counterexample: .*/.exec(failure.output)?.[0]);
});

test.each(["tabu", "../outside", "Ant", "class", "search", ""])(
  'the name "%s" is refused',
  (name) => {
    const before = readdirSync(join(root, "packages"));
    expect(node(["scripts/new-solver.mjs", name]).status).toBe(2);
    expect(readdirSync(join(root, "packages"))).toEqual(before);
  },
);
