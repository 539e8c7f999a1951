import { bitLength } from "./bigint.js";

/**
 * The working form of a binary number: `±significand * 2 ** exponent`. Unlike an `Exact` it keeps the sign of zero, and
 * its significand may be even. An infinity has exponent `Infinity` and significand 1; NaN has exponent `NaN` and
 * significand 1, and is never negative.
 */
export interface Unpacked {
  readonly negative: boolean;
  /** Never below zero. */
  readonly significand: bigint;
  readonly exponent: number;
}

/** The one NaN. */
export const NAN: Unpacked = { negative: false, significand: 1n, exponent: NaN };

/** The number 1. */
export const ONE: Unpacked = { negative: false, significand: 1n, exponent: 0 };

/** The zero of the given sign. */
export function zero(negative: boolean): Unpacked {
  return { negative, significand: 0n, exponent: 0 };
}

/** The infinity of the given sign. */
export function infinity(negative: boolean): Unpacked {
  return { negative, significand: 1n, exponent: Infinity };
}

/** `integer * 2 ** exponent`. */
export function fromInteger(integer: bigint, exponent = 0): Unpacked {
  const negative = integer < 0n;
  return { negative, significand: negative ? -integer : integer, exponent };
}

/** The significand of `x`, with its sign. */
export function signedSignificand(x: Unpacked): bigint {
  return x.negative ? -x.significand : x.significand;
}

/** Whether `x` is NaN. */
export function isNaN(x: Unpacked): boolean {
  return Number.isNaN(x.exponent);
}

/** Whether `x` is one of the two infinities. */
export function isInfinite(x: Unpacked): boolean {
  return x.exponent === Infinity;
}

/** Whether `x` is neither infinite nor NaN. */
export function isFinite(x: Unpacked): boolean {
  return x.exponent < Infinity;
}

/** Whether `x` is one of the two zeros. */
export function isZero(x: Unpacked): boolean {
  return x.significand === 0n;
}

/** Whether `x` is zero, infinite or NaN. */
export function isSpecial(x: Unpacked): boolean {
  return isZero(x) || !isFinite(x);
}

/** The place of the leading bit of `x` ≠ 0: `floor(log2(|x|))`. */
export function topExponent(x: Unpacked): number {
  return x.exponent + bitLength(x.significand) - 1;
}

/** The magnitude of `x` with the given sign. */
export function withSign(x: Unpacked, negative: boolean): Unpacked {
  return isNaN(x) ? x : { negative, significand: x.significand, exponent: x.exponent };
}

/** `-x`. */
export function neg(x: Unpacked): Unpacked {
  return withSign(x, !x.negative);
}

/** `|x|`. */
export function abs(x: Unpacked): Unpacked {
  return withSign(x, false);
}

/** `x * 2 ** places`. */
export function scale(x: Unpacked, places: number): Unpacked {
  return { negative: x.negative, significand: x.significand, exponent: x.exponent + places };
}

/** What a coordinate comes to beside an infinite one: ±1 or ±0. */
export function atInfinity(x: Unpacked): Unpacked {
  return { negative: x.negative, significand: isInfinite(x) ? 1n : 0n, exponent: 0 };
}
