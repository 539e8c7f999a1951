import type { Rounding } from "@binade/constraints";
import * as exact from "@binade/exact/internal";
import * as anatomy from "../main/anatomy.js";
import * as nearest from "../main/arithmetic.js";
import { isSpecial } from "../main/classify.js";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { BITS } from "../shared/format.js";
import * as limits from "../shared/limits.js";
import { BIAS, FORMAT } from "../shared/parameters.js";
import { roundedSum } from "../shared/sum.js";
import * as rounded from "./backend.js";
import { packRounded } from "./by-exact.js";
import * as direction from "./direction.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const { abs, isFinite, le, lt, rem, scale, topExponent, unpack } = backend;
const { HALF, MAX, MAX_SAFE_INTEGER, MIN_POSITIVE, ONE, ZERO } = limits;
const { checkRounding, exactly } = direction;

/**
 * `a + b`. Terms that cancel give +0, but -0 under `"floor"`.
 * @example add(ONE, MIN_POSITIVE, "ceil"); // 1 + EPSILON
 */
export const add: (a: Float, b: Float, rounding: Rounding) => Float = rounded.add;

/**
 * `a - b`. Equal operands give +0, but -0 under `"floor"`.
 * @example sub(ONE, MIN_POSITIVE, "trunc"); // nextDown(ONE)
 */
export const sub: (a: Float, b: Float, rounding: Rounding) => Float = rounded.sub;

/**
 * `a * b`. A rounding towards zero takes a product beyond the range to `MAX` or `MIN`.
 * @example mul(MAX, TWO, "floor"); // MAX
 */
export const mul: (a: Float, b: Float, rounding: Rounding) => Float = rounded.mul;

/**
 * `a / b`.
 * @example lt(div(ONE, from(3), "floor"), div(ONE, from(3), "ceil")); // true
 */
export const div: (a: Float, b: Float, rounding: Rounding) => Float = rounded.div;

/**
 * The square root of `x`; NaN below zero.
 * @example sqrt(TWO, "ceil"); // the least value whose square is over 2
 */
export const sqrt: (x: Float, rounding: Rounding) => Float = rounded.sqrt;

/**
 * `a * b + c`, rounded once.
 * @example mulAdd(EPSILON, EPSILON, ONE, "ceil"); // 1 + EPSILON
 */
export const mulAdd: (a: Float, b: Float, c: Float, rounding: Rounding) => Float = rounded.mulAdd;

/**
 * `a * a + b * b`, rounded once.
 * @example sumOfSquares(from(3), from(4), "floor"); // 25
 */
export const sumOfSquares: (a: Float, b: Float, rounding: Rounding) => Float = rounded.sumOfSquares;

/**
 * `1 / x`.
 * @example recip(from(4), "floor"); // 0.25
 */
export function recip(x: Float, rounding: Rounding): Float {
  return div(ONE, x, rounding);
}

/**
 * `x * x`.
 * @example square(MIN_POSITIVE_SUBNORMAL, "ceil"); // MIN_POSITIVE_SUBNORMAL
 */
export function square(x: Float, rounding: Rounding): Float {
  return mul(x, x, rounding);
}

/**
 * `a * a + c`, rounded once.
 * @example squareAdd(EPSILON, ONE, "floor"); // 1
 */
export function squareAdd(a: Float, c: Float, rounding: Rounding): Float {
  return mulAdd(a, a, c, rounding);
}

/**
 * The integer `q` for which `a - q * b` is at least 0 and below `|b|`. Only one too long for the format is rounded.
 * @example divEuclid(from(-7), from(4), "ceil"); // -2
 */
export function divEuclid(a: Float, b: Float, rounding: Rounding): Float {
  const quotient = nearest.divEuclid(a, b);
  if (le(abs(quotient), MAX_SAFE_INTEGER) || isSpecial(b)) return exactly(quotient, rounding);
  return packRounded(exact.divEuclid(unpack(a), unpack(b), FORMAT.precision), rounding);
}

/**
 * The remainder that goes with `divEuclid`, rounded once. It is never negative, nor -0.
 * @example remEuclid(neg(MIN_POSITIVE), ONE, "floor"); // nextDown(ONE)
 */
export function remEuclid(a: Float, b: Float, rounding: Rounding): Float {
  const remainder = rem(a, b);
  return lt(remainder, ZERO) ? add(remainder, abs(b), rounding) : exactly(abs(remainder), rounding);
}

/**
 * `(a + b) / 2`, rounded once.
 * @example midpoint(ONE, nextUp(ONE), "ceil"); // 1 + EPSILON
 */
export function midpoint(a: Float, b: Float, rounding: Rounding): Float {
  const total = add(a, b, rounding);
  if (!isFarFromLimits(total)) return midpointAtEdge(a, b, total, rounding);
  // The half is exact. A wide value gets it soonest from its exponent field, and a `number` from a product.
  return BITS > 64 ? scale(total, -1) : backend.mul(total, HALF);
}

/** Whether `x` is finite, and is outside the greatest binade, the least normal one and the subnormals. */
function isFarFromLimits(x: Float): boolean {
  if (isSpecial(x)) return false;
  const exponent = topExponent(x);
  return exponent > 1 - BIAS && exponent < BIAS;
}

function midpointAtEdge(a: Float, b: Float, total: Float, rounding: Rounding): Float {
  // Halving a sum rounds only where that was exact. Halving a tiny term beside a huge one leans the way the sum will.
  if (lt(abs(total), MAX)) return mul(total, HALF, rounding);
  return add(mul(a, HALF, rounding), mul(b, HALF, rounding), rounding);
}

/**
 * `a - b` if `a` is the greater, and otherwise +0: C's `fdim`.
 * @example absSub(ONE, TWO, "floor"); // 0
 */
export function absSub(a: Float, b: Float, rounding: Rounding): Float {
  return le(a, b) ? exactly(ZERO, rounding) : sub(a, b, rounding);
}

/**
 * The exact sum, rounded once. The sum of nothing is +0; terms that cancel give +0, but -0 under `"floor"`.
 * @example sum([MAX, ONE, MIN, MIN_POSITIVE], "ceil"); // 1 + EPSILON
 */
export function sum(values: Iterable<Float>, rounding: Rounding): Float {
  checkRounding(rounding);
  return roundedSum(values, rounding);
}

/**
 * `x * 2 ** exponent`, which is rounded only where it overflows or underflows.
 * @throws {@link FloatError} `OutOfRange` if `exponent` is no integer.
 * @example ldexp(MIN_POSITIVE_SUBNORMAL, -9, "ceil"); // MIN_POSITIVE_SUBNORMAL
 */
export function ldexp(x: Float, exponent: number, rounding: Rounding): Float {
  const scaled = anatomy.ldexp(x, exponent);
  if ((isFinite(scaled) && lt(MIN_POSITIVE, abs(scaled))) || isSpecial(x)) return exactly(scaled, rounding);
  return packRounded(exact.scale(unpack(x), exponent), rounding);
}
