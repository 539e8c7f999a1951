import { allPairs, mismatches, times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { LAYOUTS } from "@binade/oracle/layout";
import { MODE, Oracle } from "@binade/oracle/mpfr";
import { Random } from "@binade/oracle/random";
import { describe, expect, test } from "vitest";
import * as exact from "../dist/internal.js";

test("bitLength and isqrt hold beside powers of two and squares", () => {
  const random = new Random("bigint");
  for (let length = 1; length < 1200; length++) {
    const power = 1n << BigInt(length);
    for (const n of [power - 1n, power, power + 1n, random.bits(length) + 1n]) {
      expect(exact.bitLength(n)).toBe(n.toString(2).length);
      expect([n * n - 1n, n * n, n * n + 2n * n].map(exact.isqrt)).toEqual([n - 1n, n, n]);
    }
  }
});

test("bitLength holds for long integers", () => {
  for (const length of [2047, 2048, 2049, 4096, 65_536, 100_001]) {
    const power = 1n << BigInt(length);
    expect([power - 1n, power].map(exact.bitLength)).toEqual([length, length + 1]);
  }
});

test("shortestPlace has the logarithms right over the range of f256", () => {
  const isRight = (last) =>
    exact.shortestPlace(last, false) === Math.floor(last * Math.log10(2)) &&
    exact.shortestPlace(last, true) === Math.floor((last + Math.log2(3 / 4)) * Math.log10(2));
  expect(times(600_000, (index) => index - 300_000).filter((last) => !isRight(last))).toEqual([]);
});

describe.each(Object.entries(LAYOUTS))("rounding into %s", (name, layout) => {
  const format = exact.encodedFormat(layout.bits - layout.precision, layout.precision);
  const oracle = new Oracle(layout);
  const inputs = new Inputs(layout, name);
  const pairs = [...allPairs(specialValues(layout)), ...times(1000, () => inputs.pair())];

  test.each([
    ["add", exact.add],
    ["add", exact.shortAdd],
    ["mul", exact.mul],
    ["div", exact.div],
    ["fmod", exact.rem],
    ["remainder", exact.remainder],
  ])("%s agrees with MPFR", (operation, compute) => {
    const ours = (a, b) => {
      const result = compute(exact.decode(a, format), exact.decode(b, format), format.precision);
      return exact.encode(exact.round(result, format), format);
    };
    expect(mismatches(layout, pairs, ours, (a, b) => oracle.call(operation, a, b))).toEqual([]);
  });

  test.each(["nearestEven", "trunc", "floor", "ceil"])("products round by %s as in MPFR", (rounding) => {
    const product = (a, b) => exact.mul(exact.decode(a, format), exact.decode(b, format));
    const ours = (a, b) => exact.encode(exact.round(product(a, b), format, rounding), format);
    const theirs = (a, b) => {
      const { negative, significand, exponent } = product(a, b);
      return oracle.parse(`${negative ? "-" : ""}0x${significand.toString(16)}p${exponent}`, MODE[rounding]);
    };
    const finitePairs = pairs.filter((pair) => pair.every((pattern) => layout.isFinite(pattern)));
    expect(mismatches(layout, finitePairs, ours, theirs)).toEqual([]);
  });
});
