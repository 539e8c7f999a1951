import { defineConfig } from "vitest/config";
import quick from "./vitest.config.js";

export default defineConfig({
  test: {
    ...quick.test,
    include: ["packages/*/test/**/*.slow.test.ts", "test/*.slow.test.ts"],
    exclude: [],
    testTimeout: 3_600_000,
    maxWorkers: "100%",
  },
});
