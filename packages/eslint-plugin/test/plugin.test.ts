import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import { expect, test } from "vitest";
import plugin from "../dist/index.js";

const { recommended, deterministic } = plugin.configs;

test("the configs turn on their rules", () => {
  expect(recommended.rules).toEqual({ "@binade/no-float-operators": "error", "@binade/no-rounded-literal": "error" });
  expect(deterministic.rules).toEqual({ "@binade/no-engine-math": "error" });
});

test.each([{}, { parser }])("with no type information, the error says what to do", (languageOptions) => {
  expect(() => new Linter().verify("1;", [{ languageOptions }, recommended], "main.js")).toThrow(
    /^Error while loading rule.*has no type information for .*main\.js.*projectService: true/,
  );
});

test("the passes of --fix suffice for every function of Math that engines approximate", () => {
  const exact = /^(abs|ceil|clz32|floor|f16round|fround|imul|max|min|random|round|sign|sqrt|sumPrecise|trunc|[A-Z].*)$/;
  const names = Object.getOwnPropertyNames(Math).filter((name) => !exact.test(name));
  const calls = (prefix: string) => names.map((name) => `${prefix}${name}(1);`).join("\n");

  const { output, messages } = new Linter().verifyAndFix(calls("Math."), [deterministic], "main.mjs");
  expect(messages).toEqual([]);
  expect(output).toBe(`import { ${names.join(", ")} } from "@binade/math";\n${calls("")}`);
});
