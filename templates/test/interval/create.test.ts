import { MODE, mpfr } from "@binade/oracle/mpfr";
import { expect, test } from "vitest";
import { oracle } from "../subject.js";
import { failureOf, f, iv, show, shown, SHOWN_EMPTY, tightest } from "./subject.js";

test("from encloses every kind of number", () => {
  const third = {
    significand: 0x5555555555555555555555555555555555555555555555555555555555555555n,
    exponent: -256,
    base: 2,
  };
  for (const [value, text] of [
    ["0.1", "0.1"],
    [0.1, "0x1.999999999999ap-4"],
    [-(10n ** 80n) - 1n, `${-(10n ** 80n) - 1n}`],
    [third, `0x${third.significand.toString(16)}p-256`],
    [{ significand: 1n, exponent: -1, base: 10 }, "0.1"],
    ["1e99999", "1e99999"],
    ["-1e-99999", "-1e-99999"],
    [f.PI, f.toHex(f.PI)],
    [-0, "0"],
  ]) {
    expect(show(iv.from(value))).toBe(tightest(text, text));
    expect(show(iv.between(value, value))).toBe(tightest(text, text));
  }
});

test("from takes the interval of any precision, and keeps its decoration", () => {
  const wide = (w0) => ({ binade: 0xf0071, w0, w1: 0, w2: 0, w3: 1 });
  const tail = "0".repeat(27);
  expect(show(iv.from({ lo: wide(0x3fff0000), hi: wide(0x7ffe0000), decoration: "com" }))).toBe(
    tightest(`0x1.${tail}1p0`, `0x1.${tail}1p16383`),
  );
  expect(show(iv.from({ lo: -0, hi: 2, decoration: "def" }))).toBe(shown(0, 2, "def"));
  expect(show(iv.from({ lo: Infinity, hi: -Infinity, decoration: "trv" }))).toBe(SHOWN_EMPTY);
});

test("between takes infinite bounds", () => {
  expect(show(iv.between(-Infinity, "inf"))).toBe(shown(-Infinity, Infinity, "dac"));
  expect(show(iv.between(-0, f.INFINITY))).toBe(shown(0, Infinity, "dac"));
});

test.each([
  ["NaN", () => iv.from(NaN)],
  ["NaN", () => iv.between(0, "nan")],
  ["NaN", () => iv.neg({ lo: f.NAN, hi: f.ONE, decoration: "com" })],
  ["OutOfRange", () => iv.from(Infinity)],
  ["OutOfRange", () => iv.between(-Infinity, -Infinity)],
  ["OutOfRange", () => iv.between(2, 1)],
  ["OutOfRange", () => iv.between(0.1, "0.1")],
  ["OutOfRange", () => iv.between(`0.1${"0".repeat(300)}1`, "0.1")],
  ["OutOfRange", () => iv.between("1e999999999", "1e999999998")],
  ["OutOfRange", () => iv.between("1e-999999999", 0)],
  ["OutOfRange", () => iv.neg({ lo: f.nextUp(f.PI), hi: f.PI, decoration: "com" })],
  ["OutOfRange", () => iv.neg({ lo: f.NEG_ONE, hi: f.neg(f.TWO), decoration: "com" })],
  ["OutOfRange", () => iv.powi(iv.ONE, 0.5)],
  ["Syntax", () => iv.between("[1, 2]", 3)],
  ...[undefined, null, true, [1, 2], { lo: 1, hi: 2 }, { lo: "1", hi: "2", decoration: "com" }].flatMap((value) => [
    ["TypeError", () => iv.from(value)],
    ["TypeError", () => iv.neg(value)],
  ]),
  ["TypeError", () => iv.between(iv.ONE, 2)],
  ["TypeError", () => iv.neg({ ...iv.ONE, decoration: "ill" })],
])("%s: %s", (kind, run) => {
  expect(failureOf(run)).toBe(kind);
});

test.runIf(f.NAME !== "f64")("an interval of f64 is no operand", () => {
  expect(failureOf(() => iv.neg({ lo: 0.1, hi: 0.2, decoration: "com" }))).toBe("TypeError");
});

test("a structured clone, and a bound of -0, work", () => {
  const x = iv.between(0, 4);
  for (const each of [structuredClone(x), { ...x, lo: f.NEG_ZERO }]) {
    expect([iv.recip(each), iv.rsqrt(each), iv.powi(each, -1)].map(show)).toEqual(
      [0.25, 0.5, 0.25].map((lo) => shown(lo, Infinity, "trv")),
    );
  }
});

test("each mathematical constant lies between the two values around it", () => {
  const pi = (mode) => f.fromBits(oracle.compute((result) => mpfr.mpfr_const_pi(result, mode), [], mode));
  expect(show(iv.PI)).toBe(show({ lo: pi(MODE.floor), hi: pi(MODE.ceil), decoration: "com" }));

  const definitions = {
    ...{ TAU: "2 * PI", E: "exp(1)", SQRT_2: "sqrt(2)", FRAC_1_SQRT_2: "rsqrt(2)", LN_2: "ln(2)", LN_10: "ln(10)" },
    ...{ LOG2_10: "log2(10)", LOG10_2: "log10(2)", FRAC_PI_2: "asin(1)", FRAC_PI_3: "acos(0.5)", FRAC_PI_4: "atan(1)" },
    ...{ FRAC_PI_6: "asin(0.5)", FRAC_PI_8: "PI / 8" },
  };
  for (const [name, text] of Object.entries(definitions))
    expect(show(iv[name]), name).toBe(show(iv.formula([], text)()));
  for (const name of ["FRAC_1_PI", "FRAC_2_PI", "FRAC_2_SQRT_PI", "LOG2_E", "LOG10_E"]) {
    expect(iv.contains(iv[name], f[name]) && f.eq(f.nextUp(iv[name].lo), iv[name].hi), name).toBe(true);
  }
});
