import { check } from "./tester.js";

const RULE = "no-engine-math";
const importing = (clauses: string, code: string) => `import { ${clauses} } from "@binade/math";\n${code}`;

check(RULE, "functions", {
  tsconfig: null,
  valid: [
    "Math.sqrt(2); Math.abs(-1); Math.fround(Math.PI); Math.random();",
    "(Math) => Math.sin(1);",
    importing("Math", "Math.sin(1);"),
    "Math.sin = (x) => x;",
  ],
  invalid: [
    ["Math.sin(1);", importing("sin", "sin(1);"), "function"],
    ['[1].map(globalThis.Math["log"]);', importing("log", "[1].map(log);"), "function"],
    ["const sin = Math.sin;", importing("sin as mathSin", "const sin = mathSin;"), "function"],
    [importing("cos", "Math.sin(1);"), importing("cos, sin", "sin(1);"), "function"],
    ['import * as m from "@binade/math"; Math.exp(1);', 'import * as m from "@binade/math"; m.exp(1);', "function"],
    [
      'import "binade/f32";\nMath.exp(1);',
      'import "binade/f32";\nimport { exp } from "binade/math";\nexp(1);',
      "function",
    ],
    [
      "#!/bin/node\n// @ts-check\n/** One. */\nconst e = Math.exp(1);",
      `#!/bin/node\n// @ts-check\n${importing("exp", "/** One. */\nconst e = exp(1);")}`,
      "function",
    ],
    ['"use client";\nMath.exp(1);', `"use client";\n${importing("exp", "exp(1);")}`, "function"],
    ["const { cos, floor } = Math; const M = Math; M.tan(1);", null, "function", "function"],
    ["module.exports = Math.sin(1);", null, "function"],
  ],
});

check(RULE, "powers, with types", {
  prelude: importing("pow", "declare let x: number, n: bigint, v: { x: number; y: { x: number } }, xs: number[];\n"),
  valid: ["2n ** 3n; n ** n; n **= n;", "<T extends bigint>(t: T) => t ** t;", "Math.sqrt(x);"],
  invalid: [
    ["(-x) ** (x, 0.5);", "pow(-x, (x, 0.5));", "power"],
    ["x **= x++;", "x = pow(x, x++);", "power"],
    ["v.x **= 2; xs[x] **= 2;", "v.x = pow(v.x, 2); xs[x] = pow(xs[x], 2);", "power", "power"],
    ["v.y.x **= 2;", null, ["power", "v.y.x = pow(v.y.x, 2);"]],
    ["xs[x++] **= 2;", null, "power"],
    ["(a: any) => a ** a;", null, ["power", "(a: any) => pow(a, a);"]],
    ["const enum Flag { A = 2 ** 0.5 }", null, "power"],
    ["Math.pow(x, x);", "pow(x, x);", "function"],
  ],
});

check(RULE, "powers, with no types", {
  tsconfig: null,
  valid: ["2n ** 3n;", "(a) => a ** -1n;", "(a, b) => BigInt(a) ** b;", "const TEN = 10n; (a) => TEN ** a;"],
  invalid: [
    ["(a) => a ** 2;", importing("pow", "(a) => pow(a, 2);"), "power"],
    ["(a, b) => a ** b;", null, ["power", importing("pow", "(a, b) => pow(a, b);")]],
  ],
});

check(RULE, "powers that need no rounding", {
  tsconfig: null,
  valid: [
    "2 ** 32; 2 ** 53 - 1; 2 ** -1022; 2 ** 1023; (-2) ** 31; 0.5 ** -3; 1024 ** 3; 10 ** 22; 3 ** 33; 1.5 ** 2; 7 ** 0;",
    "const BITS = 8; 2 ** (4 * BITS); Math.pow(2, BITS);",
  ],
  invalid: ["10, 23", "10, -1", "3, 34", "2, 0.5", "2, -1023", "2, 1024", "0.1, 2", "3, 1e9"].flatMap((operands) => [
    [`${operands.replace(",", " **")};`, importing("pow", `pow(${operands});`), "power"],
    [`Math.pow(${operands});`, importing("pow", `pow(${operands});`), "function"],
  ]),
});

// In one piece, vitest would obey it.
const ENVIRONMENT = ["@vitest", "environment jsdom"].join("-");

check(RULE, "comments at the top", {
  tsconfig: null,
  invalid: [
    ...[
      "/** @jsxImportSource preact */",
      `/**\n * Tests the page.\n * ${ENVIRONMENT}\n */`,
      "/**@jsx h*/",
      `// ${ENVIRONMENT}`,
      "/** @license MIT */",
      '/// <reference lib="dom" />',
    ].map((pragma) => [`${pragma}\nMath.sin(1);`, `${pragma}\n${importing("sin", "sin(1);")}`, "function"]),
    ...["/** See {@link f}. @param {number} x */", "// prettier-ignore", "/* @__NO_SIDE_EFFECTS__ */"].map((note) => [
      `/** @flow */\n${note}\nconst f = (x) => Math.sin(x);`,
      `/** @flow */\n${importing("sin", `${note}\nconst f = (x) => sin(x);`)}`,
      "function",
    ]),
  ],
});

check(RULE, "a file that may be a classic script", {
  tsconfig: null,
  extension: "js",
  invalid: [
    ["var y = Math.sin(1);", null, ["function", importing("sin", "var y = sin(1);")]],
    ["export const y = Math.sin(1);", importing("sin", "export const y = sin(1);"), "function"],
  ],
});

check(RULE, "functions that run elsewhere", {
  tsconfig: null,
  prelude: importing("sin", ""),
  invalid: [
    ...[
      "page.evaluate(() => Math.sin(1));",
      'page.$$eval("p", (ps) => ps.map(() => Math.sin(1)));',
      "function f() { return Math.sin(1); } page.waitForFunction(f);",
      "const f = () => Math.sin(1); const g = f; driver.executeScript(g);",
      "chrome.scripting.executeScript({ func() { Math.sin(1); } });",
      "const f = () => Math.sin(1); new Blob([`(${f})()`]);",
      "class A { f() { Math.sin(1); } } new Worker(A.toString(), { eval: true });",
      '"(" + function () { Math.sin(1); } + ")()";',
      '() => { "worklet"; Math.sin(1); };',
    ].map((code) => [code, null, ["function", code.replace("Math.", "")]]),
    ...[
      "page.evaluate((x) => x, Math.sin(1));",
      "test(() => xs.map((x) => Math.sin(x)));",
      "function f(x) { return `${x}` + f(Math.sin(x)); } `${f(1)}`;",
    ].map((code) => [code, code.replace("Math.", ""), "function"]),
  ],
});
