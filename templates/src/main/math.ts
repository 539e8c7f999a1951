import { badArgument } from "@binade/constraints/internal";
import { requireInteger } from "../shared/arguments.js";
import type { Float } from "../shared/float.js";
import * as fast from "../shared/math/fast.js";

/**
 * `e ** x`.
 * @example exp(ONE); // E
 */
export const exp: (x: Float) => Float = fast.exp;

/**
 * `2 ** x`.
 * @example exp2(from(-3)); // 0.125
 */
export const exp2: (x: Float) => Float = fast.exp2;

/**
 * `e ** x - 1`, with no cancellation near zero.
 * @example expm1(MIN_POSITIVE); // MIN_POSITIVE
 */
export const expm1: (x: Float) => Float = fast.expm1;

/**
 * The natural logarithm; NaN below zero.
 * @example ln(TWO); // LN_2
 */
export const ln: (x: Float) => Float = fast.ln;

/**
 * `ln(1 + x)`, with no loss near zero; NaN below -1.
 * @example ln1p(ONE); // LN_2
 */
export const ln1p: (x: Float) => Float = fast.ln1p;

/**
 * The logarithm to base 2; NaN below zero.
 * @example log2(from(8)); // 3
 */
export const log2: (x: Float) => Float = fast.log2;

/**
 * The logarithm to base 10; NaN below zero.
 * @example log10(from(1000)); // 3
 */
export const log10: (x: Float) => Float = fast.log10;

/**
 * The cube root.
 * @example cbrt(from(-27)); // -3
 */
export const cbrt: (x: Float) => Float = fast.cbrt;

/**
 * The sine of `x` radians, however large `x` is.
 * @example sin(FRAC_PI_2); // 1
 */
export const sin: (x: Float) => Float = fast.sin;

/**
 * The cosine of `x` radians, however large `x` is.
 * @example cos(PI); // -1
 */
export const cos: (x: Float) => Float = fast.cos;

/**
 * The tangent of `x` radians, however large `x` is.
 * @example tan(ZERO); // 0
 */
export const tan: (x: Float) => Float = fast.tan;

/**
 * The arcsine, from -π/2 to π/2; NaN beyond ±1.
 * @example asin(ONE); // FRAC_PI_2
 */
export const asin: (x: Float) => Float = fast.asin;

/**
 * The arccosine, from 0 to π; NaN beyond ±1.
 * @example acos(NEG_ONE); // PI
 */
export const acos: (x: Float) => Float = fast.acos;

/**
 * The arctangent, from -π/2 to π/2.
 * @example atan(ONE); // FRAC_PI_4
 */
export const atan: (x: Float) => Float = fast.atan;

/**
 * The hyperbolic sine.
 * @example sinh(ZERO); // 0
 */
export const sinh: (x: Float) => Float = fast.sinh;

/**
 * The hyperbolic cosine.
 * @example cosh(ZERO); // 1
 */
export const cosh: (x: Float) => Float = fast.cosh;

/**
 * The hyperbolic tangent.
 * @example tanh(MAX); // 1
 */
export const tanh: (x: Float) => Float = fast.tanh;

/**
 * The inverse hyperbolic sine.
 * @example asinh(ZERO); // 0
 */
export const asinh: (x: Float) => Float = fast.asinh;

/**
 * The inverse hyperbolic cosine; NaN below 1.
 * @example acosh(ONE); // 0
 */
export const acosh: (x: Float) => Float = fast.acosh;

/**
 * The inverse hyperbolic tangent; NaN beyond ±1.
 * @example atanh(ONE); // Infinity
 */
export const atanh: (x: Float) => Float = fast.atanh;

/**
 * The error function.
 * @example erf(INFINITY); // 1
 */
export const erf: (x: Float) => Float = fast.erf;

/**
 * `1 - erf(x)`, with no cancellation for large `x`.
 * @example erfc(ZERO); // 1
 */
export const erfc: (x: Float) => Float = fast.erfc;

/**
 * The gamma function, which is `(x - 1)!` at the positive integers; NaN at the negative ones.
 * @example gamma(from(5)); // 24
 */
export const gamma: (x: Float) => Float = fast.gamma;

/**
 * `x * 180 / π`, rounded once.
 * @example toDegrees(ONE); // 57.29…
 */
export const toDegrees: (x: Float) => Float = fast.toDegrees;

/**
 * `x * π / 180`, rounded once.
 * @example toRadians(from(180)); // PI
 */
export const toRadians: (x: Float) => Float = fast.toRadians;

/**
 * The logarithm of `x` to `base`, rounded once.
 * @example log(from(125), from(5)); // 3
 */
export const log: (x: Float, base: Float) => Float = fast.log;

/**
 * `x ** y`, with the special cases of IEEE 754: `pow(1, NaN)` is 1, unlike `Math.pow`'s.
 * @example pow(from(81), from("0.25")); // 3
 */
export const pow: (x: Float, y: Float) => Float = fast.pow;

/**
 * `sqrt(a * a + b * b)`, with no overflow or underflow on the way.
 * @example hypot(from(3), from(4)); // 5
 */
export const hypot: (a: Float, b: Float) => Float = fast.hypot;

/**
 * The angle of the point (`x`, `y`), from -π to π.
 * @example atan2(ONE, ONE); // FRAC_PI_4
 */
export const atan2: (y: Float, x: Float) => Float = fast.atan2;

/**
 * `[sin(x), cos(x)]`.
 * @example sinCos(ZERO); // [0, 1]
 */
export const sinCos: (x: Float) => [Float, Float] = fast.sinCos;

/**
 * `ln(|gamma(x)|)`, which overflows far later than `gamma` does, and the sign of `gamma(x)`.
 * @example lnGamma(from(3)); // [LN_2, 1]
 */
export const lnGamma: (x: Float) => [Float, 1 | -1] = fast.lnGamma;

/**
 * `x ** n`, rounded once.
 * @throws {@link FloatError} `OutOfRange` unless `n` is a signed 32-bit integer.
 * @example powi(TWO, -2); // 0.25
 */
export function powi(x: Float, n: number): Float {
  if (typeof n !== "number" || (n | 0) !== n) refusePower(n);
  return fast.powi(x, n | 0);
}

function refusePower(n: number): never {
  requireInteger("powi", "the power", n);
  throw badArgument("powi", "the power", n, "a signed 32-bit integer");
}
