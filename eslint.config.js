import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import { tsImport } from "tsx/esm/api";
import typescript from "typescript-eslint";

// From its source, so that an editor can lint before the first build.
const { configs: binade } = await tsImport("./packages/eslint-plugin/src/index.ts", import.meta.url);

const APPROXIMATED = /^(a?(sin|cos|tan)h?|atan2|cbrt|exp|expm1|hypot|log|log1p|log2|log10|pow)$/;

/** What ECMAScript leaves to the engine, or some engine gets wrong. docs/generator.md has those that take types to see. */
const ENGINE_DEPENDENT = [
  {
    selector: `MemberExpression[object.name="Math"][property.name=${APPROXIMATED}]`,
    message: "Engines differ in the last bits of this function.",
  },
  {
    // What is left is a power of bigints, or `2 ** literal`, which the build works out.
    selector: `BinaryExpression[operator="**"]:not(
      [left.bigint], [right.bigint], [left.callee.name="BigInt"], [right.callee.name="BigInt"],
      [left.value=2][right.type="Literal"], [left.value=2][right.argument.type="Literal"]
    )`.replace(/\s+/g, ""),
    message: "Engines may differ in the last bits of a power of numbers. For bigints, write `n ** BigInt(k)`.",
  },
  {
    selector: 'MemberExpression[object.name="BigInt"][property.name="asUintN"]',
    message: "QuickJS gives a signed result at multiples of 32 bits. Use a mask.",
  },
  {
    selector: String.raw`Literal[regex.pattern=/\\[pP]\{/]`,
    message: "Unicode properties change with the engine's release, and Hermes 0.12 cannot load a script that has them.",
  },
];

const PASSES_ON = {
  selector: "Program:not(:has(> :not(ExportAllDeclaration, ExportNamedDeclaration[source])))",
  message: "This file only passes on the exports of others. Import them from where they are.",
};

export default defineConfig(
  globalIgnores([
    "**/dist/",
    "*/*/lib/",
    ".nx/",
    "reexports/",
    "templates/.preview/",
    "docs/api/",
    "packages/cli/test/programs/",
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["**/*.ts"],
    ignores: ["**/test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["**/test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: ["{packages/*,internal/*,templates}/src/**"],
    rules: { "no-restricted-syntax": ["error", ...ENGINE_DEPENDENT] },
  },
  {
    files: ["{packages/*,internal/*,templates}/src/**"],
    // Entries pass names on, and so do the generated files that choose a family.
    ignores: ["**/{index,internal,common-types}.ts", "packages/?(b)f[0-9]*/**", "**/generated/**"],
    rules: { "no-restricted-syntax": ["error", ...ENGINE_DEPENDENT, PASSES_ON] },
  },
  {
    files: ["examples/**/*.ts"],
    extends: [binade.recommended, binade.deterministic],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  // The API has its own isNaN and isFinite; in AssemblyScript a long literal is an exact 64-bit integer.
  { files: ["**/*.ts"], rules: { "no-redeclare": "off" } },
  { files: ["**/kernels/**"], rules: { "no-loss-of-precision": "off" } },
  // An unrolled loop treats its first and last limb like the others, and leaves the dead steps to the compiler.
  { files: ["packages/*/kernels/**"], rules: { "no-useless-assignment": "off", "prefer-const": "off" } },
);
