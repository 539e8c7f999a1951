// What the functions ask of their arguments before they compute.
import { compareMagnitudes } from "../core/arithmetic.js";
import { trailingZeros } from "../core/bigint.js";
import { isSpecial, isZero, ONE, topExponent, type Unpacked } from "../core/unpacked.js";
import { roundBeside, type Side, type Target } from "./refine.js";

/** The place of the last one bit of a finite `x` ≠ 0. */
export function bottomExponent(x: Unpacked): number {
  return x.exponent + trailingZeros(x.significand);
}

/** Whether `x` is a finite integer. */
export function isInteger(x: Unpacked): boolean {
  return isSpecial(x) ? isZero(x) : bottomExponent(x) >= 0;
}

/** Whether `x` is an odd integer. */
export function isOdd(x: Unpacked): boolean {
  return !isSpecial(x) && bottomExponent(x) === 0;
}

/** The sign of `|x| - 1`, for an `x` that is not NaN. */
export function compareWithOne(x: Unpacked): -1 | 0 | 1 {
  return compareMagnitudes(x, ONE);
}

/** Whether `x`, which is not NaN, is 1 or -1. */
export function isUnit(x: Unpacked): boolean {
  return compareWithOne(x) === 0;
}

/** The rounding of `x + c x³ + …`, where |c| ≤ 1/3 and `side` is its sign, if `x` is so tiny that only the sign counts. */
export function roundIfTiny(x: Unpacked, side: Side, format: Target): Unpacked | undefined {
  return roundBeside(x, side, 2 * (topExponent(x) + 1), format);
}
