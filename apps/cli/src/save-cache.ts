// Run by the build. V8 compiles a function when it is first called, so this solves a plant first.

import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadBundle } from "./load-bundle.js";

const sample = fileURLToPath(new URL("sample.csv", import.meta.url));
const { runCommand, saveCache } = loadBundle();
await runCommand(["generate", "--out", sample]);
await runCommand(["solve", sample]);
saveCache();
rmSync(sample, { force: true });
