import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, cell, folderWith } from "./cell.js";

const ROUTES = "part,demand,route\nP,2,A B C D\n";

function shell(script: string, cwd: string) {
  return spawnSync("sh", ["-c", script, process.execPath, CLI], { cwd, encoding: "utf8" });
}

/** Runs the command on a system that refuses to replace `a.csv`, for this reason. */
function withRefusal(code: string) {
  const cwd = folderWith({
    "in.csv": ROUTES,
    "a.csv": "old",
    "refuse.cjs": `const fs = require("node:fs"), { renameSync } = fs;
      fs.renameSync = (from, to) => {
        if (to.endsWith("a.csv")) throw Object.assign(new Error("refused"), { code: "${code}" });
        renameSync(from, to);
      };`,
  });
  const env = { ...process.env, NODE_OPTIONS: "--require ./refuse.cjs" };
  return { cwd, ...cell(["solve", "in.csv", "--out", "a.csv", "--out", "b.json"], { cwd, env }) };
}

test.runIf(existsSync("/dev/full"))(
  "a full standard output is named, and files are still written",
  () => {
    const cwd = folderWith({ "in.csv": ROUTES });
    for (const args of ["solve in.csv --out a.json", "generate paper", "--help"]) {
      const { status, stderr } = shell(`"$0" "$1" ${args} > /dev/full`, cwd);
      expect(status).toBe(2);
      expect(stderr).toMatch(/Cannot write to standard output: the disk is full/);
    }
    expect(readdirSync(cwd)).toContain("a.json");
  },
);

test.runIf(process.platform !== "win32")(
  "standard output that fills part of the way is an error",
  () => {
    const script = 'ulimit -f 8; "$0" "$1" generate hidden --machines 500 > out.csv';
    const { status, stderr } = shell(script, folderWith());
    expect(status).toBe(2);
    expect(stderr).toMatch(/Cannot write to standard output: the file would be larger/);
  },
);

test("a file that fails does not drop the later ones", () => {
  const { cwd, status, stderr } = withRefusal("ENOSPC");
  expect(status).toBe(2);
  expect(stderr).toMatch(/Cannot write a.csv: the disk is full/);
  expect(readdirSync(cwd).sort()).toEqual(["a.csv", "b.json", "in.csv", "refuse.cjs"]);
});

test.each(["EBUSY", "EPERM"])("a file that is open elsewhere (%s) gets a neighbour", (code) => {
  const { cwd, status, stderr } = withRefusal(code);
  expect(status).toBe(2);
  expect(stderr).toMatch(/close it .*a-2\.csv/);
  expect(readFileSync(join(cwd, "a.csv"), "utf8")).toBe("old");
  expect(readFileSync(join(cwd, "a-2.csv"), "utf8")).toContain("machine");
});
