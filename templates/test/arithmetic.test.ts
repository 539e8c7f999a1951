import { mismatches, times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { MODE, mpfr, withNumber } from "@binade/oracle/mpfr";
import { describe, expect, test } from "vitest";
import { makeCases } from "./cases.js";
import { f, layout, onBits, oracle } from "./subject.js";

const NEAREST = MODE.nearestEven;
const { precision, bias, signBit } = layout;
/** Enough bits for any sum to be exact. */
const ALL_BITS = 2 * bias + 2 * precision;

const inputs = new Inputs(layout, "sums");
const { random } = inputs;
const specials = specialValues(layout);
const { singles, pairs, triples } = makeCases("arithmetic", 2000);

const named =
  (name) =>
  (...patterns) =>
    oracle.call(name, ...patterns);
const computed =
  (computation) =>
  (...patterns) =>
    oracle.compute(computation, patterns);

function divEuclid(result, a, b) {
  if (!mpfr.mpfr_number_p(a) || mpfr.mpfr_nan_p(b) || mpfr.mpfr_zero_p(b)) return mpfr.mpfr_div(result, a, b, NEAREST);
  const gap = mpfr.mpfr_regular_p(a) && mpfr.mpfr_regular_p(b) ? mpfr.mpfr_get_exp(a) - mpfr.mpfr_get_exp(b) : 0;
  if (mpfr.mpfr_inf_p(b) && mpfr.mpfr_sgn(a) < 0) return mpfr.mpfr_set_si(result, -mpfr.mpfr_sgn(b), NEAREST);
  return withNumber(Math.max(gap, 0) + 8, (quotient) => {
    const direction = mpfr.mpfr_sgn(b) > 0 ? MODE.floor : MODE.ceil;
    mpfr.mpfr_div(quotient, a, b, direction);
    mpfr.mpfr_rint(quotient, quotient, direction);
    return mpfr.mpfr_set(result, quotient, NEAREST);
  });
}

function remEuclid(result, a, b) {
  mpfr.mpfr_fmod(result, a, b, NEAREST);
  if (mpfr.mpfr_nan_p(result) || mpfr.mpfr_sgn(result) >= 0) return mpfr.mpfr_abs(result, result, NEAREST);
  return (mpfr.mpfr_sgn(b) > 0 ? mpfr.mpfr_add : mpfr.mpfr_sub)(result, result, b, NEAREST);
}

function midpoint(result, a, b) {
  const ternary = mpfr.mpfr_add(result, a, b, NEAREST);
  mpfr.mpfr_div_2ui(result, result, 1, NEAREST);
  return ternary;
}

function fract(result, x) {
  mpfr.mpfr_trunc(result, x);
  return mpfr.mpfr_sub(result, x, result, NEAREST);
}

function sumOfSquares(result, a, b) {
  return withNumber(2 * precision, (square) => {
    mpfr.mpfr_sqr(square, b, NEAREST);
    return mpfr.mpfr_fma(result, a, a, square, NEAREST);
  });
}

// A remainder's cost grows with the gap between the exponents, so the widest formats get fewer cases.
const remainderPairs = pairs.filter((_, index) => bias < 2000 || index % 13 === 0);

describe("agrees with MPFR", () => {
  test.each([
    ["add", pairs, named("add")],
    ["sub", pairs, named("sub")],
    ["mul", pairs, named("mul")],
    ["div", pairs, named("div")],
    ["sqrt", singles, named("sqrt")],
    ["mulAdd", triples, named("fma")],
    ["rem", remainderPairs, named("fmod")],
    ["divEuclid", remainderPairs, computed(divEuclid)],
    ["remEuclid", remainderPairs, computed(remEuclid)],
    ["neg", singles, named("neg")],
    ["abs", singles, named("abs")],
    ["recip", singles, (x) => oracle.call("div", layout.one, x)],
    ["square", singles, named("sqr")],
    ["squareAdd", pairs, (a, c) => oracle.call("fma", a, a, c)],
    ["sumOfSquares", pairs, computed(sumOfSquares)],
    ["midpoint", pairs, computed(midpoint)],
    ["absSub", pairs, named("dim")],
    ["copysign", pairs, named("copysign")],
    ["signum", singles, (x) => (layout.isNaN(x) ? x : layout.one | (x & signBit))],
    ["min", pairs, named("min")],
    ["max", pairs, named("max")],
    ["minimum", pairs, (...both) => (both.includes(layout.nan) ? layout.nan : oracle.call("min", ...both))],
    ["maximum", pairs, (...both) => (both.includes(layout.nan) ? layout.nan : oracle.call("max", ...both))],
    ["floor", singles, named("rint_floor")],
    ["ceil", singles, named("rint_ceil")],
    ["trunc", singles, named("rint_trunc")],
    ["round", singles, named("rint_round")],
    ["roundTiesEven", singles, named("rint")],
    ["fract", singles, computed(fract)],
  ])("%s", (name, cases, expected) => {
    expect(mismatches(layout, cases, onBits(f[name]), expected)).toEqual([]);
  });

  test("sum", () => {
    const lists = times(200, () => {
      const terms = [...inputs.pair(), ...inputs.pair(), random.boolean() ? random.pick(specials) : inputs.any()];
      return [...terms, terms[0] ^ signBit];
    });
    const exactSum = (result, ...terms) =>
      withNumber(ALL_BITS, (total) => {
        mpfr.mpfr_set_zero(total, -1);
        for (const term of terms) mpfr.mpfr_add(total, total, term, NEAREST);
        return mpfr.mpfr_set(result, total, NEAREST);
      });
    expect(
      mismatches(
        layout,
        lists,
        onBits((...terms) => f.sum(terms)),
        computed(exactSum),
      ),
    ).toEqual([]);
  });

  test("product", () => {
    const leftToRight = (a, b, c) => oracle.call("mul", oracle.call("mul", a, b), c);
    expect(
      mismatches(
        layout,
        triples,
        onBits((...factors) => f.product(factors)),
        leftToRight,
      ),
    ).toEqual([]);
  });
});

test("mulAdd does not round twice: a tiny addend decides a product that is a tie", () => {
  // 1.5 × (1 + 3 ε) is halfway between 1.5 + 4 ε and 1.5 + 5 ε; scaled up, so that the addend is far below.
  const a = f.ldexp(f.from(1.5), bias - 1);
  const b = f.fromBits(layout.one + 3n);
  const stepsUp = (c) => f.toBits(f.mulAdd(a, b, c)) - f.toBits(a);
  expect([f.neg(f.MIN_POSITIVE_SUBNORMAL), f.ZERO, f.MIN_POSITIVE_SUBNORMAL].map(stepsUp)).toEqual([4n, 4n, 5n]);
});

test("empty sums and products, and sums of zeros", () => {
  const results = [
    f.sum([]),
    f.sum([f.NEG_ZERO, f.NEG_ZERO]),
    f.sum(new Set([f.NEG_ZERO, f.ONE, f.NEG_ONE])),
    f.product([]),
  ];
  expect(results.map(f.toNumber)).toEqual([0, -0, 0, 1]);
});

test("clamp and clampMagnitude", () => {
  const values = [-Infinity, -3, -0, 1.5, 3, NaN].map(f.fromNumber);
  expect(values.map((x) => f.toNumber(f.clamp(x, f.NEG_ONE, f.TWO)))).toEqual([-1, -1, -0, 1.5, 2, NaN]);
  expect(values.map((x) => f.toNumber(f.clampMagnitude(x, f.TWO)))).toEqual([-2, -2, -0, 1.5, 2, NaN]);

  const outOfRange = expect.objectContaining({ name: "FloatError", kind: "OutOfRange" });
  expect(() => f.clamp(f.ONE, f.TWO, f.ONE)).toThrow("clamp: the bounds 2 and 1");
  expect(() => f.clamp(f.ONE, f.NAN, f.ONE)).toThrow(outOfRange);
  expect(() => f.clamp(f.ONE, f.ONE, f.NAN)).toThrow(outOfRange);
  expect(() => f.clampMagnitude(f.ONE, f.NEG_ONE)).toThrow(outOfRange);
  expect(() => f.clampMagnitude(f.ONE, f.NAN)).toThrow(outOfRange);
});
