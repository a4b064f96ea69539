import { existsSync } from "node:fs";
import { copyFile, cp, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { defineConfig } from "tsup";

const SITE = "../playground/dist";

// The command is bundled whole, so that it installs without dependencies, and split, so that each
// run loads only what it uses.
export default defineConfig({
  entry: ["src/cli.ts", "src/worker.ts"],
  format: "esm",
  target: "node20",
  noExternal: [/./],
  splitting: true,
  clean: true,
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  async onSuccess(): Promise<void> {
    await copyFile(createRequire(import.meta.url).resolve("highs/runtime"), "dist/highs.wasm");
    // Turbo builds the site first. Built alone, the command does without it.
    await rm("dist/playground", { recursive: true, force: true });
    if (existsSync(SITE)) await cp(SITE, "dist/playground", { recursive: true });
  },
});
