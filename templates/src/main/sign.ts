import { FloatError } from "@binade/constraints";
import { abs, coerce, isNaN, isSignNegative, le, lt, neg } from "../shared/backend/index.js";
import { totalCmp } from "./compare.js";
import type { Float } from "../shared/float.js";
import { ONE, ZERO } from "../shared/limits.js";

/**
 * 1 with the sign of `x`, which a zero has too; NaN for NaN.
 * @example signum(NEG_ZERO); // -1
 */
export function signum(x: Float): Float {
  return isNaN(x) ? coerce(x) : copysign(ONE, x);
}

/**
 * The magnitude of `x` with the sign of `sign`. NaN counts as positive.
 * @example copysign(TWO, NEG_ZERO); // -2
 */
export function copysign(x: Float, sign: Float): Float {
  return isSignNegative(x) === isSignNegative(sign) ? coerce(x) : neg(x);
}

/**
 * The lesser value, where -0 is below +0. It passes over a NaN.
 * @example min(NAN, ONE); // 1
 */
export function min(a: Float, b: Float): Float {
  return coerce(totalCmp(a, b) <= 0 ? a : b);
}

/**
 * The greater value, where -0 is below +0. It passes over a NaN.
 * @example max(NAN, ONE); // 1
 */
export function max(a: Float, b: Float): Float {
  const greater = maximum(a, b);
  return isNaN(greater) ? min(a, b) : greater;
}

/**
 * The lesser value, where -0 is below +0; NaN if either is NaN.
 * @example minimum(NAN, ONE); // NaN
 */
export function minimum(a: Float, b: Float): Float {
  const greater = maximum(a, b);
  return isNaN(greater) ? greater : min(a, b);
}

/**
 * The greater value, where -0 is below +0; NaN if either is NaN.
 * @example maximum(NEG_ZERO, ZERO); // 0
 */
export function maximum(a: Float, b: Float): Float {
  return coerce(totalCmp(a, b) >= 0 ? a : b);
}

/**
 * `x`, or the bound that it is beyond. NaN stays NaN.
 * @throws {@link FloatError} `OutOfRange` if a bound is NaN or `low` is above `high`.
 * @example clamp(TWO, ZERO, ONE); // 1
 */
export function clamp(x: Float, low: Float, high: Float): Float {
  const isBelow = lt(x, low);
  if (!le(low, high)) {
    const message = `clamp: the bounds ${low} and ${high} must be in order, and not NaN`;
    throw new FloatError("OutOfRange", isNaN(high) ? high : low, message);
  }
  if (isBelow) return coerce(low);
  return coerce(lt(high, x) ? high : x);
}

/**
 * `x` clamped from `-limit` to `limit`.
 * @throws {@link FloatError} `OutOfRange` if `limit` is NaN or below zero.
 * @example clampMagnitude(from(-3), TWO); // -2
 */
export function clampMagnitude(x: Float, limit: Float): Float {
  const isBeyond = lt(limit, abs(x));
  if (!le(ZERO, limit)) {
    throw new FloatError("OutOfRange", limit, `clampMagnitude: the limit ${limit} must be 0 or more`);
  }
  return isBeyond ? copysign(limit, x) : coerce(x);
}
