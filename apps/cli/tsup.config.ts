import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { copyFile, cp, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { build, defineConfig } from "tsup";
import { licencesOf } from "../../scripts/licences.js";

const SITE = "../playground/dist";
const METAFILE = "dist/metafile-cjs.json";

// The command is bundled whole, so that it installs without dependencies. It is one script, so that
// V8 can save its bytecode. A module in it is still run only when it is first imported.
export default defineConfig({
  entry: ["src/main.ts"],
  format: "cjs",
  target: "node20",
  noExternal: [/./],
  clean: true,
  metafile: true,
  minifyWhitespace: true,
  esbuildOptions(options): void {
    options.lineLimit = 200;
    // A script has neither `import.meta` nor `import()`, so `load-bundle.ts` hands it both.
    options.define = { ...options.define, "import.meta.url": "bundleUrl" };
  },
  plugins: [
    {
      name: "import-module",
      renderChunk: (code) => ({ code: code.replaceAll(/(?<![\w.$])import\(/g, "importModule(") }),
    },
  ],
  async onSuccess(): Promise<void> {
    await build({
      config: false,
      entry: ["src/cli.ts", "src/worker.ts", "src/save-cache.ts"],
      format: "esm",
      target: "node20",
      splitting: false,
      silent: true,
    });
    await copyFile(createRequire(import.meta.url).resolve("highs/runtime"), "dist/highs.wasm");
    const { inputs } = JSON.parse(await readFile(METAFILE, "utf8"));
    await writeFile("dist/licences.txt", licencesOf(Object.keys(inputs)));
    // The command works without the cache, so a failure here is left for the tests to find.
    spawnSync(process.execPath, ["dist/save-cache.js"]);
    await Promise.all([METAFILE, "dist/save-cache.js"].map((file) => rm(file)));
    // Turbo builds the site first. Built alone, the command does without it.
    await rm("dist/playground", { recursive: true, force: true });
    if (existsSync(SITE)) await cp(SITE, "dist/playground", { recursive: true });
  },
});
