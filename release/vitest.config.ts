import { defineConfig } from "vitest/config";

// These tests install packed tarballs outside the checkout, so they need a build and the registry.
export default defineConfig({
  test: {
    include: ["release/*.test.ts"],
    globalSetup: "release/pack.ts",
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
