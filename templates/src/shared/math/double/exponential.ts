import * as fallback from "../fallback.js";
import { mul, plus, point, times } from "./ball.js";
import { expBall, roundExp } from "./kernels/exp.js";
import { evaluate } from "./polynomial.js";
import { isSettled, round } from "./rounding.js";
import { EXPM1_SERIES, LN_2, LN_2_FACTOR } from "./tables.js";

const [LN_2_HI, LN_2_LO] = LN_2_FACTOR;

/** `e ** x`. */
export function exp(x: number): number {
  if (Math.abs(x) < 600) {
    const y = expBall(point(x), 0);
    if (isSettled(y)) return y.hi;
  }
  return +expOfAny(x);
}

function expOfAny(x: number): number {
  return x !== x ? NaN : (roundExp(point(x)) ?? fallback.exp(x));
}

/** `2 ** x`. */
export function exp2(x: number): number {
  if (Math.abs(x) < 800) {
    const y = expBall(times(point(x), LN_2_HI, LN_2_LO), 0);
    if (isSettled(y)) return y.hi;
  }
  return +exp2OfAny(x);
}

function exp2OfAny(x: number): number {
  if (x > -1075 && x < 1024) return roundExp(mul(point(x), LN_2)) ?? fallback.exp2(x);
  return x < 0 ? 0 : x * Infinity;
}

/** `e ** x - 1`. */
export function expm1(x: number): number {
  if (Math.abs(x) >= 1 / 4 && Math.abs(x) < 600) {
    const y = plus(expBall(point(x), 0), -1);
    if (isSettled(y)) return y.hi;
  }
  return +expm1OfAny(x);
}

function expm1OfAny(x: number): number {
  const size = Math.abs(x);
  if (!(size >= 2 ** -55)) return x;
  if (size < 1 / 4) return round(mul(point(x), evaluate(EXPM1_SERIES, point(x), 0))) ?? fallback.expm1(x);
  if (size < 600) return fallback.expm1(x);
  // The lesser term is far inside the error bound of the power, or the last place of the 1.
  return x < 0 ? -1 : (roundExp(point(x)) ?? fallback.expm1(x));
}
