import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["**/*.slow.test.ts", "test/ci/**"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // nx runs the packages side by side, and the files of one package share one MPFR.
    maxWorkers: 1,
    isolate: false,
    // Node loads the built packages itself, as it does for users.
    server: { deps: { external: [/\/(dist|(packages|internal)\/[\w-]+\/lib)\//] } },
  },
});
