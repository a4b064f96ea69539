import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../apps/cli/test/cell.js";

const FAULTS = [
  [{ "@cell/tabu": "*" }, "", "may not depend on @cell/tabu"],
  [{}, 'import "@cell/tabu";', "does not declare"],
  [{}, 'await import("../../tabu/src/index.js");', "reaches out"],
  [{}, 'import "node:fs";', "browsers lack"],
] as const;

test("the dependency check names each solver that uses what it may not", () => {
  const root = folderWith();
  for (const [at, [dependencies, source]] of FAULTS.entries()) {
    const folder = join(root, `packages/new${at}`);
    mkdirSync(join(folder, "src"), { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies }));
    writeFileSync(join(folder, "src/index.ts"), source);
  }
  const { status, stdout } = spawnSync(process.execPath, ["scripts/check-dependencies.mjs", root], {
    encoding: "utf8",
  });
  expect(status).toBe(1);
  for (const [at, [, , message]] of FAULTS.entries())
    expect(stdout).toMatch(new RegExp(`new${at}.*${message}`));
});
