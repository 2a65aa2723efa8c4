import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["integration/*.test.ts", "integration/stress/*.test.ts"],
    setupFiles: "test/support/clean-up.ts",
    globalSetup: "integration/support/pack.ts",
    testTimeout: 600_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
});
