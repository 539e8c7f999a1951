import { type Ball, mul, plus, point } from "../ball.js";
import type { Estimate } from "../estimate.js";
import { expBall, expOfAny } from "../kernels/exp.js";
import { evaluate } from "../polynomial.js";
import { EXPM1_SERIES, LN_10, LN_10_FACTOR, LN_2, LN_2_FACTOR } from "../tables.js";
import { multiple } from "./proportional.js";

/** Below this, a power less 1 is within 2^-100 of its tangent. */
const TINY = 2 ** -102;

/** `e ** x`. */
export function exp(x: number): Estimate {
  if (x !== x) return NaN;
  return Math.abs(x) < 2 ** -54 ? 1 : expOfAny(point(x));
}

/** `2 ** x`. */
export function exp2(x: number): Estimate {
  if (x > -1075 && x < 1024) return expOfAny(mul(point(x), LN_2));
  return x < 0 ? 0 : x * Infinity;
}

/** `10 ** x`. */
export function exp10(x: number): Estimate {
  if (Math.abs(x) < 400) return expOfAny(mul(point(x), LN_10));
  return x < 0 ? 0 : x * Infinity;
}

/** `e ** x - 1`. The error of `x` is under 2^-99 of it, which the series has to spare. */
function expLessOne(x: Ball): Estimate {
  const size = Math.abs(x.hi);
  if (size < 1 / 4) return mul(x, evaluate(EXPM1_SERIES, x, 0));
  // The lesser term is far inside the last place of the 1, or the error bound of the power.
  if (x.hi < -40) return -1;
  return size < 600 ? plus(expBall(x, 0), -1) : expOfAny(x);
}

/** `e ** x - 1`. */
export function expm1(x: number): Estimate {
  return Math.abs(x) >= 2 ** -55 ? expLessOne(point(x)) : x;
}

/** `base ** x - 1`, from the logarithm of the base as a ball and as a factor. */
function powerLessOne(x: number, lnBase: Ball, factor: readonly number[]): Estimate {
  const size = Math.abs(x);
  if (size < TINY) return multiple(x, factor);
  if (size < 2000) return expLessOne(mul(point(x), lnBase));
  return x < 0 ? -1 : x * Infinity;
}

/** `2 ** x - 1`. */
export function exp2m1(x: number): Estimate {
  return powerLessOne(x, LN_2, LN_2_FACTOR);
}

/** `10 ** x - 1`. */
export function exp10m1(x: number): Estimate {
  return powerLessOne(x, LN_10, LN_10_FACTOR);
}
