import { existsSync } from "node:fs";
import { copyFile, cp, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { defineConfig } from "tsup";
import { licencesOf } from "../../scripts/licences.js";

const SITE = "../playground/dist";
const METAFILE = "dist/metafile-esm.json";

// The command is bundled whole, so that it installs without dependencies, and split, so that each
// run loads only what it uses.
export default defineConfig({
  entry: ["src/cli.ts", "src/worker.ts"],
  format: "esm",
  target: "node20",
  noExternal: [/./],
  splitting: true,
  clean: true,
  metafile: true,
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  async onSuccess(): Promise<void> {
    await copyFile(createRequire(import.meta.url).resolve("highs/runtime"), "dist/highs.wasm");
    const { inputs } = JSON.parse(await readFile(METAFILE, "utf8"));
    await writeFile("dist/licences.txt", licencesOf(Object.keys(inputs)));
    await rm(METAFILE);
    // Turbo builds the site first. Built alone, the command does without it.
    await rm("dist/playground", { recursive: true, force: true });
    if (existsSync(SITE)) await cp(SITE, "dist/playground", { recursive: true });
  },
});
