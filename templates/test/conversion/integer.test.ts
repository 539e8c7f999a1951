import { outcome } from "@binade/oracle/failure";
import { specialValues } from "@binade/oracle/inputs";
import { CASTS, expectedCast, INTEGER_BOUNDS } from "@binade/oracle/integers";
import { Layout } from "@binade/oracle/layout";
import { expect, test } from "vitest";
import * as float from "../../dist/index.js";

const { from, fromBits, toBigInt, toBits, toInt, tryToInt } = float;
const layout = Layout.of(float);

/** A finite pattern under each rounding; `exact` is `undefined` for a fraction. */
function integers(pattern: bigint) {
  const { negative, significand, exponent } = layout.unpack(pattern);
  const one = 1n << BigInt(Math.max(-exponent, 0));
  const scaled = significand << BigInt(Math.max(exponent, 0));
  const rest = scaled % one;
  const inner = scaled / one;
  const choose = (outwards: boolean) => (negative ? -1n : 1n) * (outwards ? inner + 1n : inner);
  return {
    trunc: choose(false),
    floor: choose(negative && rest > 0n),
    ceil: choose(!negative && rest > 0n),
    nearestAway: choose(2n * rest >= one),
    nearestEven: choose(2n * rest + (inner % 2n) > one),
    exact: rest === 0n ? choose(false) : undefined,
  };
}

/** The values nearest to each quarter around `bound`, and their neighbours. */
function around(bound: bigint): bigint[] {
  return [-4n, -2n, -1n, 0n, 1n, 2n, 4n]
    .map((quarters) => from({ significand: 4n * bound + quarters, exponent: -2, base: 2 }))
    .flatMap((x) => [float.nextDown(x), x, float.nextUp(x)].map(toBits));
}

test.each(CASTS)("toInt to $type under $overflow, at and beside both bounds", ({ type, overflow }) => {
  const patterns = new Set([...INTEGER_BOUNDS[type].flatMap(around), ...specialValues(layout)]);
  const actual = [];
  const expected = [];
  for (const pattern of [...patterns].filter((candidate) => layout.isFinite(candidate))) {
    const x = fromBits(pattern);
    const rounded = integers(pattern);
    // Printing the greatest and least wide values for every message would take seconds.
    if (Math.abs(layout.unpack(pattern).exponent) > 2000) continue;
    for (const [round, n] of Object.entries(rounded)) {
      const result = tryToInt(x, type, { round, overflow });
      actual.push(result.ok ? result.value : result.error.kind);
      expected.push(n === undefined ? "Inexact" : expectedCast(n, type, overflow));
    }
    actual.push(outcome(() => toInt(x, type)));
    expected.push(expectedCast(rounded.trunc, type, "error"));
  }
  expect(actual).toEqual(expected);
});

test("toBigInt truncates any finite value", () => {
  for (const pattern of specialValues(layout).filter((candidate) => layout.isFinite(candidate))) {
    expect(toBigInt(fromBits(pattern))).toBe(integers(pattern).trunc);
  }
  const kinds = [NaN, Infinity, -Infinity].map((value) => outcome(() => toBigInt(from(value))));
  expect(kinds).toEqual(["NaN", "PosOverflow", "NegOverflow"]);
});

test("the ends of the range round and fit like any value", () => {
  expect(toInt(from(-0.5), "u8")).toBe(0);
  expect(toInt(float.MIN_POSITIVE_SUBNORMAL, "u8", { round: "ceil" })).toBe(1);
  expect(toInt(float.MIN, "i8", { overflow: "saturate" })).toBe(-128);
  expect(outcome(() => toInt(from(2 ** 63), "i64"))).toBe("PosOverflow");
});

test("NaN always fails, and an infinity only saturates", () => {
  for (const { type, overflow } of CASTS) {
    for (const round of ["trunc", "nearestAway", "exact"]) {
      const outcomes = [NaN, -Infinity, Infinity].map((x) => outcome(() => toInt(from(x), type, { round, overflow })));
      const treatment = overflow === "saturate" ? overflow : "error";
      expect(outcomes).toEqual(["NaN", ...[-1n, 1n].map((sign) => expectedCast(sign << 200n, type, treatment))]);
    }
  }
});

test("a failure names the operation, the value and the bound", () => {
  expect(() => toInt(from(-1.5), "u8")).toThrow("toInt: -1.5 does not fit u8: the least u8 is 0");
});

test("bad arguments throw, from tryToInt too", () => {
  for (const convert of [toInt, tryToInt]) {
    expect(() => convert(float.ONE, "int")).toThrow(/integer type must be one of .*, not "int"/);
    expect(() => convert(float.ONE, "u8", { round: "up" })).toThrow(/round must be one of .*, not "up"/);
    expect(() => convert(float.ONE, "u8", { rounding: "ceil" })).toThrow(/option must be one of .*, not "rounding"/);
    expect(() => convert(float.ONE, "safe", { overflow: "wrap" })).toThrow(/for "safe"/);
    expect(() => convert("1", "u8")).toThrow(TypeError);
    expect(() => convert(float.ONE)).toThrow(TypeError);
  }
});
