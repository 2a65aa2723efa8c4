import { defineConfig } from "vitest/config";

/** These replace globals or modules. The others share their workers, and so load the compiler once. */
const isolated = [
  "test/api/{engines,rich}.test.ts",
  "test/locale/*.test.ts",
  "test/values/date.test.ts",
  "test/codegen/edit/descriptor.test.ts",
  "test/codegen/plugin/watch.test.ts",
];

export default defineConfig({
  test: {
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 300_000,
    setupFiles: "test/support/clean-up.ts",
    projects: [
      {
        extends: true,
        test: { name: "shared", include: ["test/**/*.test.ts"], exclude: isolated, isolate: false },
      },
      { extends: true, test: { name: "isolated", include: isolated } },
    ],
  },
});
