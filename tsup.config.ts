import { existsSync } from "node:fs";
import { defineConfig } from "tsup";

// Shared by every package in packages/.
export default defineConfig({
  entry: ["src/index.ts", "src/internal.ts"].filter(existsSync),
  format: "esm",
  platform: "neutral",
  target: "es2022",
  external: [/^@cell\//],
  // `pnpm typecheck` checks the source, so writing the declarations need not.
  dts: { compilerOptions: { noCheck: true, types: [] } },
  clean: true,
});
