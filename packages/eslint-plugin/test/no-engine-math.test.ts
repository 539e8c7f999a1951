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
    ["const enum Flag { A = 2 ** 3 }", null, "power"],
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
