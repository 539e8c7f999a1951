import type { FloatClass } from "@binade/constraints";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { MIN_POSITIVE } from "../shared/limits.js";

/**
 * Whether `value` is a `Float` of this precision. Up to f64, any number that the format holds exactly is one.
 * @example isFloat("1"); // false
 */
export const isFloat: (value: unknown) => value is Float = backend.isFloat;

/**
 * Whether `x` is NaN.
 * @example isNaN(sqrt(NEG_ONE)); // true
 */
export const isNaN: (x: Float) => boolean = backend.isNaN;

/**
 * Whether `x` is +∞ or -∞.
 * @example isInfinite(recip(ZERO)); // true
 */
export const isInfinite: (x: Float) => boolean = backend.isInfinite;

/**
 * Whether `x` is neither infinite nor NaN.
 * @example isFinite(MAX); // true
 */
export const isFinite: (x: Float) => boolean = backend.isFinite;

/**
 * Whether `x` is +0 or -0.
 * @example isZero(NEG_ZERO); // true
 */
export const isZero: (x: Float) => boolean = backend.isZero;

/**
 * Whether the sign bit is set, as it is for -0 and never for NaN.
 * @example isSignNegative(NEG_ZERO); // true
 */
export const isSignNegative: (x: Float) => boolean = backend.isSignNegative;

/**
 * Whether the sign bit is clear, as it is for +0 and for NaN.
 * @example isSignPositive(ZERO); // true
 */
export function isSignPositive(x: Float): boolean {
  return !isSignNegative(x);
}

/**
 * Whether `x` is finite and has the full precision: its magnitude is at least `MIN_POSITIVE`.
 * @example isNormal(ZERO); // false
 */
export function isNormal(x: Float): boolean {
  return isFinite(x) && backend.le(MIN_POSITIVE, backend.abs(x));
}

/**
 * Whether the magnitude of `x` is above zero and below `MIN_POSITIVE`.
 * @example isSubnormal(MIN_POSITIVE_SUBNORMAL); // true
 */
export function isSubnormal(x: Float): boolean {
  return !isZero(x) && backend.lt(backend.abs(x), MIN_POSITIVE);
}

/**
 * Whether `x` is NaN, infinite or zero.
 * @example isSpecial(ZERO); // true
 */
export function isSpecial(x: Float): boolean {
  return !isFinite(x) || isZero(x);
}

/**
 * Whether `x` is finite and has no fraction.
 * @example isInteger(MAX); // true
 */
export function isInteger(x: Float): boolean {
  return isFinite(x) && backend.eq(backend.trunc(x), x);
}

/**
 * The class of `x`.
 * @example classify(ONE); // "normal"
 */
export function classify(x: Float): FloatClass {
  if (isNaN(x)) return "nan";
  if (isInfinite(x)) return "infinite";
  if (isZero(x)) return "zero";
  return isNormal(x) ? "normal" : "subnormal";
}
