import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
export const EXAMPLES = fileURLToPath(new URL("../../../examples", import.meta.url));

/** Runs the built command. */
export function cell(args: string[], options = {}) {
  const env = { ...process.env, FORCE_COLOR: undefined };
  return spawnSync(process.execPath, [CLI, ...args], {
    encoding: "utf8",
    cwd: EXAMPLES,
    env,
    ...options,
  });
}

/** A folder with these files, which lasts for one test. */
export function folderWith(files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "cell-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}
