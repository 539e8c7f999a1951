// The digit generator: every decimal that is printed is the quotient of one exact division by a power of ten.
import { isZero, topExponent, type Unpacked } from "../core/unpacked.js";
import type { Decimal } from "./notation.js";
import { LOG10_2, powerOfFive } from "./powers.js";

/** The most digits that can be asked for. */
export const MOST_DIGITS = 10_000;

/** Where a decimal tie goes. */
export type Ties = "nearestEven" | "nearestAway";

/** A number of units of `10 ** place`: `quotient + remainder / divisor`. */
export interface Division {
  readonly quotient: bigint;
  readonly remainder: bigint;
  readonly divisor: bigint;
  /** What a 1 in the significand is worth, on the scale of `remainder`. */
  readonly unit: bigint;
}

/** `significand * 2 ** exponent` divided by `10 ** place`, for a significand ≥ 0. */
export function divideByPowerOfTen(significand: bigint, exponent: number, place: number): Division {
  const shift = Math.max(place - exponent, 0);
  let unit = powerOfFive(Math.max(-place, 0));
  if (exponent > place) unit <<= BigInt(exponent - place);
  const dividend = significand * unit;

  const bigShift = BigInt(shift);
  const divisor = powerOfFive(Math.max(place, 0)) << bigShift;
  // Down from the units, the divisor is a power of two.
  if (place <= 0) return { quotient: dividend >> bigShift, remainder: BigInt.asUintN(shift, dividend), divisor, unit };
  const quotient = dividend / divisor;
  return { quotient, remainder: dividend - quotient * divisor, divisor, unit };
}

/** The quotient of a division, rounded to nearest. */
export function nearest({ quotient, remainder, divisor }: Division, ties: Ties): bigint {
  const twice = remainder << 1n;
  const up = twice === divisor ? ties === "nearestAway" || (quotient & 1n) === 1n : twice > divisor;
  return up ? quotient + 1n : quotient;
}

/** The finite `|x|` rounded to a multiple of `10 ** place`. */
export function decimalToPlace(x: Unpacked, place: number, ties: Ties): Decimal {
  return { digits: nearest(divideByPowerOfTen(x.significand, x.exponent, place), ties).toString(), place };
}

/** The finite `|x|` rounded to `count` significant digits. */
export function decimalOfLength(x: Unpacked, count: number, ties: Ties): Decimal {
  if (isZero(x)) return { digits: "0".repeat(count), place: 1 - count };

  // The leading digit is where that of 2^top is, or one place higher. If it is higher, or the rounding carries it there,
  // the digits are too many. Then the next place is right: |x| < 2^(top + 1) starts with a 1, and cannot carry again.
  const place = Math.floor(topExponent(x) * LOG10_2) + 1 - count;
  const decimal = decimalToPlace(x, place, ties);
  return decimal.digits.length > count ? decimalToPlace(x, place + 1, ties) : decimal;
}
