import * as fallback from "../fallback.js";
import { type Ball, mul, plus, point, times } from "./ball.js";
import { expBall, roundExp } from "./kernels/exp.js";
import { evaluate } from "./polynomial.js";
import { roundMultiple } from "./proportional.js";
import { isSettled, round } from "./rounding.js";
import { EXPM1_SERIES, LN_10, LN_10_FACTOR, LN_2, LN_2_FACTOR } from "./tables.js";

const [LN_2_HI, LN_2_LO] = LN_2_FACTOR;
const [LN_10_HI, LN_10_LO] = LN_10_FACTOR;

/** Below this, a power less 1 is within 2^-100 of its tangent. */
const TINY = 2 ** -102;

/** `e ** x`. */
export function exp(x: number): number {
  "use flatten inline";
  const size = Math.abs(x);
  if (size < 2 ** -54) return 1;
  if (size < 600) {
    const y = expBall(point(x), 0);
    if (isSettled(y)) return y.hi;
  }
  return +expOfAny(x);
}

function expOfAny(x: number): number {
  return x !== x ? NaN : (roundExp(point(x)) ?? fallback.exp(x));
}

/** `e` to the power of a ball under 600, or NaN if its rounding is not certain. V8 inlines no more than this. */
function expOrNaN(hi: number, lo: number, error: number): number {
  "use flatten inline";
  const y = expBall({ hi, lo, error }, 0);
  return isSettled(y) ? y.hi : NaN;
}

/** `2 ** x`. */
export function exp2(x: number): number {
  "use flatten inline";
  if (Math.abs(x) < 800) {
    const { hi, lo, error } = times(point(x), LN_2_HI, LN_2_LO);
    const y = expOrNaN(hi, lo, error);
    if (y === y) return y;
  }
  return +exp2OfAny(x);
}

function exp2OfAny(x: number): number {
  if (x > -1075 && x < 1024) return roundExp(mul(point(x), LN_2)) ?? fallback.exp2(x);
  return x < 0 ? 0 : x * Infinity;
}

/** `10 ** x`. */
export function exp10(x: number): number {
  "use flatten inline";
  if (Math.abs(x) < 240) {
    const { hi, lo, error } = times(point(x), LN_10_HI, LN_10_LO);
    const y = expOrNaN(hi, lo, error);
    if (y === y) return y;
  }
  return +exp10OfAny(x);
}

function exp10OfAny(x: number): number {
  if (Math.abs(x) < 400) return roundExp(mul(point(x), LN_10)) ?? fallback.exp10(x);
  return x < 0 ? 0 : x * Infinity;
}

/** `e ** x - 1` rounded, if that is certain. The error of `x` is under 2^-99 of it, which the series has to spare. */
function roundExpm1(x: Ball): number | undefined {
  const size = Math.abs(x.hi);
  if (size < 1 / 4) return round(mul(x, evaluate(EXPM1_SERIES, x, 0)));
  if (size < 600) return round(plus(expBall(x, 0), -1));
  // The lesser term is far inside the error bound of the power, or the last place of the 1.
  return x.hi < 0 ? -1 : roundExp(x);
}

/** `e ** x - 1`. */
export function expm1(x: number): number {
  "use flatten";
  const size = Math.abs(x);
  if (!(size >= 2 ** -55)) return x;
  if (size >= 1 / 4 && size < 600) {
    const y = plus(expBall(point(x), 0), -1);
    if (isSettled(y)) return y.hi;
  }
  return +expm1OfAny(x);
}

function expm1OfAny(x: number): number {
  return roundExpm1(point(x)) ?? fallback.expm1(x);
}

/** `base ** x - 1` rounded, if that is certain, from the logarithm of the base as a ball and as a factor. */
function roundPowerLessOne(x: number, lnBase: Ball, factor: readonly number[]): number | undefined {
  const size = Math.abs(x);
  if (size < TINY) return roundMultiple(x, factor);
  if (size < 2000) return roundExpm1(mul(point(x), lnBase));
  return x < 0 ? -1 : x * Infinity;
}

/** `2 ** x - 1`. */
export function exp2m1(x: number): number {
  "use flatten";
  if (Math.abs(x) >= 1 / 8 && Math.abs(x) < 800) {
    const y = plus(expBall(times(point(x), LN_2_HI, LN_2_LO), 0), -1);
    if (isSettled(y)) return y.hi;
  }
  return +exp2m1OfAny(x);
}

function exp2m1OfAny(x: number): number {
  return roundPowerLessOne(x, LN_2, LN_2_FACTOR) ?? fallback.exp2m1(x);
}

/** `10 ** x - 1`. */
export function exp10m1(x: number): number {
  "use flatten";
  if (Math.abs(x) >= 1 / 16 && Math.abs(x) < 240) {
    const y = plus(expBall(times(point(x), LN_10_HI, LN_10_LO), 0), -1);
    if (isSettled(y)) return y.hi;
  }
  return +exp10m1OfAny(x);
}

function exp10m1OfAny(x: number): number {
  return roundPowerLessOne(x, LN_10, LN_10_FACTOR) ?? fallback.exp10m1(x);
}
