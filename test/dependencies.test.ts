import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../apps/cli/test/cell.js";

test.each([
  [{ "@cell/tabu": "*" }, "", /may not depend on @cell\/tabu/],
  [{}, 'import "@cell/tabu";', /does not declare/],
  [{}, 'await import("../../tabu/src/index.js");', /reaches out/],
  [{}, 'import "node:fs";', /browsers lack/],
])("the dependency check refuses a solver with %j and %s", (dependencies, source, message) => {
  const root = folderWith();
  mkdirSync(join(root, "packages/new/src"), { recursive: true });
  writeFileSync(join(root, "packages/new/package.json"), JSON.stringify({ dependencies }));
  writeFileSync(join(root, "packages/new/src/index.ts"), source);
  const { status, stdout } = spawnSync(process.execPath, ["scripts/check-dependencies.mjs", root], {
    encoding: "utf8",
  });
  expect(status).toBe(1);
  expect(stdout).toMatch(message);
});
