import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

const testsIn = (folder: string): string[] =>
  readdirSync(folder).flatMap((file) => (file.endsWith(".test.ts") ? `${folder}/${file}` : []));

export default defineConfig({
  // Tests run against the source, so that an edit needs no build.
  resolve: {
    alias: [
      { find: /^@cell\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@cell\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: "test/build.ts",
    // These tests start the built command, so no import leads from its source to them.
    watchTriggerPatterns: [
      {
        pattern: /(apps\/(?:cli|playground))\/src\//,
        testsToRun: (_, [, app]) => testsIn(`${app}/test`),
      },
    ],
    setupFiles: ["test/seed.ts"],
    // The default leaves one core idle, which on two cores is half the machine.
    maxWorkers: "100%",
    // Loading and warming the packages anew for each file would add a seventh to the run.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
