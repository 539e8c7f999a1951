// IEEE 754 arithmetic before its rounding: zeros, infinities and NaN are as the standard has them for ties to even.
// Where the true result is long or endless, a function takes a precision and gives a stand-in, which rounds as that
// result does in every direction, and is exact only if that is.
import { shift } from "@binade/constraints/internal";
import { bitLength, isqrt } from "./bigint.js";
import { withSticky } from "./round.js";
import {
  fromInteger,
  infinity,
  isInfinite,
  isNaN,
  isSpecial,
  isZero,
  NAN,
  neg,
  signedSignificand,
  topExponent,
  type Unpacked,
  zero,
} from "./unpacked.js";

/** `a + b`, exactly. The result is as long as the exponents are apart. */
export function add(a: Unpacked, b: Unpacked): Unpacked {
  if (isNaN(a) || isNaN(b)) return NAN;
  if (isInfinite(a)) return isInfinite(b) && a.negative !== b.negative ? NAN : a;
  if (isInfinite(b)) return b;
  if (isZero(a)) return isZero(b) ? zero(a.negative && b.negative) : b;
  if (isZero(b)) return a;

  const exponent = Math.min(a.exponent, b.exponent);
  const left = shift(signedSignificand(a), BigInt(a.exponent - exponent));
  const right = shift(signedSignificand(b), BigInt(b.exponent - exponent));
  return fromInteger(left + right, exponent);
}

/** A place such that `x`, and all values and ties of `precision` bits from `|x| / 2` up, are multiples of its unit. */
function finestPlace(x: Unpacked, precision: number): number {
  return Math.min(x.exponent, topExponent(x) - precision - 1);
}

/** Whether nothing but the sign of `small` has a say in how `large + small` rounds to `precision` bits or fewer. */
export function isNegligible(small: Unpacked, large: Unpacked, precision: number): boolean {
  if (isSpecial(small) || isSpecial(large) || small.exponent >= large.exponent) return false;
  return topExponent(small) < finestPlace(large, precision);
}

/** A value that rounds as `a + b` does, to `precision` bits or fewer. It is short however far apart the two are. */
export function shortAdd(a: Unpacked, b: Unpacked, precision: number): Unpacked {
  if (a.exponent < b.exponent) return shortAdd(b, a, precision);
  if (a.exponent - b.exponent < 2 * precision || !isNegligible(b, a, precision)) return add(a, b);
  return add(a, { negative: b.negative, significand: 1n, exponent: finestPlace(a, precision) - 1 });
}

/** `a - b`, exactly. */
export function sub(a: Unpacked, b: Unpacked): Unpacked {
  return add(a, neg(b));
}

/** `a * b`, exactly. */
export function mul(a: Unpacked, b: Unpacked): Unpacked {
  const negative = a.negative !== b.negative;
  if (isNaN(a) || isNaN(b)) return NAN;
  if (isInfinite(a) || isInfinite(b)) return isZero(a) || isZero(b) ? NAN : infinity(negative);
  return { negative, significand: a.significand * b.significand, exponent: a.exponent + b.exponent };
}

/** `a * a + b * b`, exactly. */
export function sumOfSquares(a: Unpacked, b: Unpacked): Unpacked {
  return add(mul(a, a), mul(b, b));
}

/** A short value that rounds as `a * a + b * b` does, to `precision` bits or fewer. */
export function shortSumOfSquares(a: Unpacked, b: Unpacked, precision: number): Unpacked {
  return shortAdd(mul(a, a), mul(b, b), precision);
}

/** A value that rounds as `a / b` does, to `precision` bits or fewer. */
export function div(a: Unpacked, b: Unpacked, precision: number): Unpacked {
  const negative = a.negative !== b.negative;
  if (isNaN(a) || isNaN(b)) return NAN;
  if (isInfinite(a)) return isInfinite(b) ? NAN : infinity(negative);
  if (isZero(b)) return isZero(a) ? NAN : infinity(negative);
  if (isInfinite(b) || isZero(a)) return zero(negative);

  const places = Math.max(0, precision + 1 + bitLength(b.significand) - bitLength(a.significand));
  const dividend = shift(a.significand, BigInt(places));
  const quotient = dividend / b.significand;
  return withSticky(negative, quotient, a.exponent - b.exponent - places, quotient * b.significand !== dividend);
}

/** A value that rounds as the square root of `x` does, to `precision` bits or fewer. */
export function sqrt(x: Unpacked, precision: number): Unpacked {
  if (x.negative && !isZero(x)) return NAN;
  if (isSpecial(x)) return x;

  let places = Math.max(0, 2 * precision + 2 - bitLength(x.significand));
  if ((x.exponent - places) % 2 !== 0) places++;
  const square = shift(x.significand, BigInt(places));
  const root = isqrt(square);
  return withSticky(false, root, (x.exponent - places) / 2, root * root !== square);
}

/** The sign of `|a| - |b|`, for values that are not NaN. */
export function compareMagnitudes(a: Unpacked, b: Unpacked): -1 | 0 | 1 {
  if (isZero(a)) return isZero(b) ? 0 : -1;
  if (isZero(b)) return 1;
  const topA = topExponent(a);
  const topB = topExponent(b);
  if (topA !== topB) return topA < topB ? -1 : 1;
  if (isInfinite(a)) return 0;

  const aligned = a.exponent > b.exponent ? a.significand << BigInt(a.exponent - b.exponent) : a.significand;
  const other = b.exponent > a.exponent ? b.significand << BigInt(b.exponent - a.exponent) : b.significand;
  if (aligned === other) return 0;
  return aligned < other ? -1 : 1;
}

/** The sign of `a - b`, or `undefined` if either is NaN. The two zeros are equal. */
export function compare(a: Unpacked, b: Unpacked): -1 | 0 | 1 | undefined {
  if (isNaN(a) || isNaN(b)) return undefined;
  if (isZero(a) && isZero(b)) return 0;
  if (a.negative !== b.negative) return a.negative ? -1 : 1;
  return a.negative ? compareMagnitudes(b, a) : compareMagnitudes(a, b);
}
