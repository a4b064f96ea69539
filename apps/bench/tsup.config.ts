import { defineConfig } from "tsup";

export default defineConfig({
  entry: { bench: "src/main.ts" },
  format: "esm",
  target: "node20",
  tsconfig: "../../tsconfig.json",
  clean: true,
  // Bundled CommonJS libraries call require.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
});
