import type { Decoded } from "@binade/constraints";
import { lastPlace } from "@binade/exact/internal";
import { requireInteger } from "../shared/arguments.js";
import {
  add,
  coerce,
  eq,
  isFinite,
  isNaN,
  isZero,
  lt,
  neg,
  scale,
  toBits,
  topExponent,
} from "../shared/backend/index.js";
import { isSpecial } from "./classify.js";
import type { Float } from "../shared/float.js";
import { MANTISSA_DIGITS } from "../shared/format.js";
import { MIN, MIN_POSITIVE_SUBNORMAL, NAN, NEG_INFINITY, ONE, ZERO } from "../shared/limits.js";
import { BIAS, EXPONENT_BITS, FORMAT } from "../shared/parameters.js";
import { copysign } from "./sign.js";

/** A scaling by more places than this overflows or underflows in every format. */
const FARTHEST = 0x1000000;

/**
 * The weight of the last significand bit of `x`; NaN for NaN and the infinities.
 * @example ulp(ONE); // EPSILON
 */
export function ulp(x: Float): Float {
  if (!isFinite(x)) return NAN;
  return isZero(x) ? MIN_POSITIVE_SUBNORMAL : scale(ONE, lastPlace(topExponent(x), FORMAT));
}

/**
 * The least value above `x`. NaN and +∞ stay as they are.
 * @example nextUp(ZERO); // MIN_POSITIVE_SUBNORMAL
 */
export function nextUp(x: Float): Float {
  if (!isFinite(x)) return eq(x, NEG_INFINITY) ? MIN : coerce(x);
  const above = add(x, ulp(x));
  // Towards zero from a power of two, the step is that of the smaller values.
  return lt(x, ZERO) ? copysign(add(x, ulp(above)), x) : above;
}

/**
 * The greatest value below `x`. NaN and -∞ stay as they are.
 * @example nextDown(INFINITY); // MAX
 */
export function nextDown(x: Float): Float {
  return neg(nextUp(neg(x)));
}

/**
 * The neighbour of `x` on the side of `towards`; `towards` itself if they are equal.
 * @example nextAfter(ONE, TWO); // 1 + EPSILON
 */
export function nextAfter(x: Float, towards: Float): Float {
  if (lt(x, towards)) return nextUp(x);
  if (lt(towards, x)) return nextDown(x);
  return coerce(isNaN(x) ? x : towards);
}

/**
 * `x * 2 ** exponent`, rounded once.
 * @throws {@link FloatError} `OutOfRange` if `exponent` is no integer.
 * @example ldexp(from(3), -1); // 1.5
 */
export function ldexp(x: Float, exponent: number): Float {
  requireInteger("ldexp", "the exponent", exponent);
  return scale(x, Math.min(Math.max(exponent, -FARTHEST), FARTHEST));
}

/**
 * `[fraction, exponent]`, where `x` is `fraction * 2 ** exponent` and the fraction's magnitude is from 0.5 up to 1.
 * Zeros, infinities and NaN give `[x, 0]`.
 * @example frexp(from(12)); // [0.75, 4]
 */
export function frexp(x: Float): [Float, number] {
  if (isSpecial(x)) return [coerce(x), 0];
  const exponent = topExponent(x) + 1;
  return [scale(x, -exponent), exponent];
}

/**
 * The exponent of the leading bit, `floor(log2(|x|))`, of a subnormal too. It is -Infinity for a zero, Infinity for an
 * infinity, and NaN for NaN.
 * @example logB(from(12)); // 3
 */
export function logB(x: Float): number {
  if (!isFinite(x)) return isNaN(x) ? NaN : Infinity;
  return isZero(x) ? -Infinity : topExponent(x);
}

/**
 * The stored fields of `x` as integers: a finite `x` is `sign * mantissa * 2 ** exponent`. Infinities and NaN read as
 * if their exponent field were an ordinary one.
 * @example integerDecode(TWO); // in f32: { mantissa: 8388608n, exponent: -22, sign: 1 }
 */
export function integerDecode(x: Float): Decoded {
  const bits = toBits(x);
  const fractionBits = BigInt(MANTISSA_DIGITS - 1);
  const signAndField = Number(bits >> fractionBits);
  const field = signAndField & (2 * BIAS + 1);
  const leadingBit = 1n << fractionBits;
  const fraction = bits & (leadingBit - 1n);
  return {
    mantissa: field === 0 ? fraction : fraction | leadingBit,
    exponent: lastPlace(field - BIAS, FORMAT),
    sign: signAndField >> EXPONENT_BITS === 0 ? 1 : -1,
  };
}
