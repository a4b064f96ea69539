// Rehearses a release of the last commit in a scratch clone. It publishes nothing.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { install, pnpm, root } from "./workspace.mjs";

const cwd = mkdtempSync(join(tmpdir(), "cell-release-"));
process.on("exit", () => rmSync(cwd, { recursive: true }));
execFileSync("git", ["clone", "--quiet", root, cwd]);
install({ cwd, quiet: true });
pnpm(["exec", "changeset", "version"], { cwd });
pnpm(["exec", "turbo", "run", "build", "--concurrency=100%"], { cwd, quiet: true });
// --force, so that the registry is not asked which versions it has.
pnpm(["--recursive", "publish", "--dry-run", "--no-git-checks", "--force"], { cwd });
