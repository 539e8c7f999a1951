import { check } from "./tester.js";

const prelude = `
import * as f from "#float";
import { from, from as lift } from "#float";
import { FloatArray } from "#float/array";
import { calc } from "#float/formula";
import { constrain, Positive, range } from "#float/strict";
`;

/** `$` is 0.1, which the fix puts in quotes. */
const quoted = (code: string): [string, string, string] => [
  code.replace("$", "0.1"),
  code.replace("$", '"0.1"'),
  "rounded",
];
const literal = (raw: string, text: string): [string, string, string] => [
  `from(${raw});`,
  `from("${text}");`,
  "rounded",
];

check("no-rounded-literal", "literals", {
  prelude,
  valid: [
    "0 -0 0.5 -.25 5. 1e22 1_000.125 0e999999999 9007199254740992 0xff 0b101 0o17 0x20000000000002 1n '0.1'",
    "0.1000000000000000055511151231257827021181583404541015625 625e-4 0.5000000000000000000000",
    `${5n ** 1074n}e-1074 ${2n ** 1023n}`,
  ].flatMap((line) => line.split(" ").map((raw) => `from(${raw});`)),
  invalid: [
    literal("0.1", "0.1"),
    literal("-0.1", "-0.1"),
    literal("+.1", ".1"),
    literal("- -(0.1)", "0.1"),
    literal("1_000.000_1", "1000.0001"),
    literal("1E23", "1E23"),
    literal("9007199254740993", "9007199254740993"),
    literal("0.50000000000000000000001", "0.50000000000000000000001"),
    literal("-0x20_0000_0000_0001", "-9007199254740993"),
    literal(`0b1${"0".repeat(52)}1`, "9007199254740993"),
    literal("5e-324", "5e-324"),
    literal("1e-999999999", "1e-999999999"),
    literal("1e400", "1e400"),
  ],
});

check("no-rounded-literal", "the kin of from", {
  prelude,
  valid: [
    "f.fromNumber(0.1); Math.abs(0.1); Array.from([0.1]); [0.1].map(String); console.log(0.1);",
    "f.approxEq(f.ONE, f.ONE, { relative: 1e-9 });",
    "from(0.1 ? 1 : 2); from([0.1].length); from(0.1 as number);",
    "(from: (x: number | string) => void) => from(0.1);",
    'import * as exact from "@binade/exact"; exact.from(0.1); [0.1].map(exact.from);',
  ],
  invalid: [
    quoted("lift($);"),
    quoted("f.fromRounded($, 'floor');"),
    quoted("from(Date.now() ? $ : 1);"),
    quoted("(x?: f.Float) => from(x ?? $);"),
    quoted("[1, $].map(from);"),
    quoted("Array.from([$], from);"),
    quoted("FloatArray.from([1, $]);"),
    quoted("FloatArray.from([$] as const);"),
    quoted("new FloatArray(1).copyFrom([$]);"),
    ["calc`2 * ${0.1}`;", 'calc`2 * ${"0.1"}`;', "rounded"],
    quoted("Positive.from($);"),
    quoted("Positive.tryFrom($);"),
    quoted("constrain(range('Small', { lt: 1 })).clamp($);"),
    quoted("<F>({ from: make }: f.FloatApi<F>) => make($);"),
    quoted("(api: f.AnyFloatApi) => api.from($);"),
    ["f.fromLossless(0.1);", null, ["lossless", 'f.fromLossless("0.1");']],
    [
      "(api: f.AnyFloatApi) => api.tryFromLossless(0.1);",
      null,
      ["lossless", '(api: f.AnyFloatApi) => api.tryFromLossless("0.1");'],
    ],
    [
      "(own: (x: f.FloatLike) => void) => own(0.1);",
      null,
      ["rounded", '(own: (x: f.FloatLike) => void) => own("0.1");'],
    ],
  ],
});

check("no-rounded-literal", "intervals", {
  prelude: 'import * as iv from "#float/interval";',
  valid: ["iv.between(0.5, 2); iv.calc`0.1`;"],
  invalid: ["iv.from($);", "iv.between(0, $);", "iv.contains(iv.ONE, $);"].map(quoted),
});

check("no-rounded-literal", "complex numbers", {
  prelude: 'import * as cx from "#float/complex";',
  valid: ["cx.complex(0.5, 2); cx.calc`0.1 * i`; const own = { re: 0.1, im: 0 };"],
  invalid: ["cx.complex(0, $);", "cx.from($);", "cx.from({ re: 1, im: $ });", "cx.fromPolar(1, $);"].map(quoted),
});
