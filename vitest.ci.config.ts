import { defineConfig } from "vitest/config";
import quick from "./vitest.config.js";

// The tests that need more than Node: a registry on loopback, other engines, a C compiler and NumPy.
export default defineConfig({
  test: {
    ...quick.test,
    include: ["test/ci/**/*.test.ts"],
    exclude: ["**/node_modules/**"],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
