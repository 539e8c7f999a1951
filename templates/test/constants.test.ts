import { mpfr, withNumber } from "@binade/oracle/mpfr";
import { expect, test } from "vitest";
import { f, layout, oracle } from "./subject.js";

const { bias, precision, signBit } = layout;

// Each step works in place, with 1,000 bits.
const pi = (x) => mpfr.mpfr_const_pi(x, 0);
const integer = (n) => (x) => mpfr.mpfr_set_si(x, n, 0);
const apply = (name) => (x) => mpfr[`mpfr_${name}`](x, x, 0);
const over = (n) => (x) => mpfr.mpfr_div_ui(x, x, n, 0);
const under = (n) => (x) => mpfr.mpfr_ui_div(x, n, x, 0);
const e = [integer(1), apply("exp")];

test.each([
  ["PI", [pi]],
  ["TAU", [pi, (x) => mpfr.mpfr_mul_ui(x, x, 2, 0)]],
  ["E", e],
  ["SQRT_2", [integer(2), apply("sqrt")]],
  ["FRAC_1_SQRT_2", [integer(2), apply("rec_sqrt")]],
  ...[2, 3, 4, 6, 8].map((n) => [`FRAC_PI_${n}`, [pi, over(n)]]),
  ...[1, 2].map((n) => [`FRAC_${n}_PI`, [pi, under(n)]]),
  ["FRAC_2_SQRT_PI", [pi, apply("sqrt"), under(2)]],
  ...[2, 10].map((n) => [`LN_${n}`, [integer(n), apply("log")]]),
  ...[2, 10].map((n) => [`LOG${n}_E`, [...e, apply(`log${n}`)]]),
  ["LOG2_10", [integer(10), apply("log2")]],
  ["LOG10_2", [integer(2), apply("log10")]],
])("%s is correctly rounded", (name, steps) => {
  const expected = withNumber(1000, (x) => {
    for (const step of steps) step(x);
    return oracle.compute((result) => mpfr.mpfr_set(result, x, 0), []);
  });
  expect(f.toBits(f[name])).toBe(expected);
});

test.each([
  ["ZERO", 0n],
  ["NEG_ZERO", signBit],
  ["ONE", oracle.parse("1")],
  ["NEG_ONE", oracle.parse("-1")],
  ["TWO", oracle.parse("2")],
  ["EPSILON", oracle.call("sub", layout.one + 1n, layout.one)],
  ["MIN", signBit + layout.infinity - 1n],
  ["MAX", layout.infinity - 1n],
  ["MIN_POSITIVE", oracle.parse(`0x1p${1 - bias}`)],
  ["MIN_POSITIVE_SUBNORMAL", 1n],
  ["MAX_SAFE_INTEGER", oracle.parse(String(2n ** BigInt(precision) - 1n))],
  ["INFINITY", layout.infinity],
  ["NEG_INFINITY", signBit + layout.infinity],
  ["NAN", layout.nan],
])("%s has the right pattern", (name, pattern) => {
  expect(f.toBits(f[name])).toBe(pattern);
});

test("the format's parameters follow C's definitions", () => {
  expect(f).toMatchObject({
    RADIX: 2,
    DIGITS: Math.floor((precision - 1) * Math.log10(2)),
    MIN_EXP: 2 - bias,
    MAX_EXP: bias + 1,
    MIN_10_EXP: Math.ceil((1 - bias) * Math.log10(2)),
    MAX_10_EXP: Math.floor((bias + Math.log2(2 - 2 ** (1 - precision))) * Math.log10(2)),
  });
});
