import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/dist/", "packages/*/lib/", ".nx/", "reexports/", "templates/.preview/", "docs/api/"]),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["**/*.ts"],
    ignores: ["**/test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["**/test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  // The API has its own isNaN and isFinite; in AssemblyScript a long literal is an exact 64-bit integer.
  { files: ["**/*.ts"], rules: { "no-redeclare": "off" } },
  { files: ["**/kernels/**"], rules: { "no-loss-of-precision": "off" } },
  // An unrolled loop treats its first and last limb like the others, and leaves the dead steps to the compiler.
  { files: ["packages/*/kernels/**"], rules: { "no-useless-assignment": "off", "prefer-const": "off" } },
);
