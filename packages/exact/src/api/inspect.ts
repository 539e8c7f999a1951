// Facts about a number in any base.
import type { Repr } from "@binade/constraints";
import { withinBigInt } from "@binade/constraints/internal";
import { bitLength, magnitude } from "../core/bigint.js";
import { roughLog2 } from "../core/log2.js";
import { checkRepr } from "./checks.js";

// `log2Bounds` adds two terms, each good to a few parts in 2^53.
const LOG_MARGIN = 32 * Number.EPSILON;

/**
 * Whether `x` is NaN.
 *
 * @example
 * isNaN(sub(INFINITY, INFINITY)); // true
 */
export function isNaN(x: Repr): boolean {
  checkRepr("isNaN", x);
  return Number.isNaN(x.exponent);
}

/**
 * Whether `x` is one of the two infinities.
 *
 * @example
 * isInfinite(NEG_INFINITY); // true
 */
export function isInfinite(x: Repr): boolean {
  checkRepr("isInfinite", x);
  return x.exponent === Infinity;
}

/**
 * Whether `x` is neither infinite nor NaN.
 *
 * @example
 * isFinite(of(1n, 1e9)); // true
 */
export function isFinite(x: Repr): boolean {
  checkRepr("isFinite", x);
  return Number.isFinite(x.exponent);
}

/**
 * Whether `x` is zero.
 *
 * @example
 * isZero(from(-0)); // true
 */
export function isZero(x: Repr): boolean {
  checkRepr("isZero", x);
  return x.significand === 0n && isFinite(x);
}

/**
 * -1, 0 or 1 as `x` is below, at or above zero; NaN for NaN.
 *
 * @example
 * sign(of(-5n, 3, 10)); // -1
 */
export function sign(x: Repr): number {
  checkRepr("sign", x);
  if (isNaN(x)) return NaN;
  if (x.significand === 0n) return 0;
  return x.significand < 0n ? -1 : 1;
}

/**
 * The number of digits of the significand, in the base of `x`; 0 for zero, the infinities and NaN.
 *
 * @example
 * digits(of(12500n, 0, 10)); // 3
 */
export function digits(x: Repr): number {
  checkRepr("digits", x);
  if (!isFinite(x) || isZero(x)) return 0;
  const n = magnitude(x.significand);
  if (x.base === 2) return bitLength(n);

  // The logarithm is good to far better than a half, so one power of the base settles it.
  const nearest = Math.round(roughLog2(n) / roughLog2(BigInt(x.base)));
  return n >= withinBigInt("digits", x, () => BigInt(x.base) ** BigInt(nearest)) ? nearest + 1 : nearest;
}

/**
 * A lower and an upper bound of `log2(|x|)`, found without raising the base to the exponent. Both are `-Infinity` for
 * zero, `Infinity` for an infinity, and NaN for NaN.
 *
 * @example
 * log2Bounds(of(1n, 3, 10)); // both near 9.965784
 */
export function log2Bounds(x: Repr): [lower: number, upper: number] {
  checkRepr("log2Bounds", x);
  if (!isFinite(x)) return [x.exponent, x.exponent];
  if (isZero(x)) return [-Infinity, -Infinity];

  const n = magnitude(x.significand);
  if (n === 1n && x.base === 2) return [x.exponent, x.exponent];
  const ofSignificand = roughLog2(n);
  const ofPower = x.exponent * roughLog2(BigInt(x.base));
  const margin = LOG_MARGIN * (ofSignificand + Math.abs(ofPower));
  return [ofSignificand + ofPower - margin, ofSignificand + ofPower + margin];
}
