// The digit generator: every decimal that is printed is the quotient of one exact division by a power of ten.
import type { Rounding } from "@binade/constraints";
import { truncates } from "../core/round.js";
import { isZero, topExponent, type Unpacked } from "../core/unpacked.js";
import type { Decimal } from "./notation.js";
import { LOG10_2, powerOfFive } from "./powers.js";

/** The most digits that can be asked for. */
export const MOST_DIGITS = 10_000;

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
  if (place <= 0) return { quotient: dividend >> bigShift, remainder: dividend & (divisor - 1n), divisor, unit };
  const quotient = dividend / divisor;
  return { quotient, remainder: dividend - quotient * divisor, divisor, unit };
}

/** The quotient of a division, rounded as the magnitude of a value with the given sign. */
export function roundQuotient(
  { quotient, remainder, divisor }: Division,
  rounding: Rounding,
  negative = false,
): bigint {
  const twice = remainder << 1n;
  let away: boolean;
  if (rounding === "nearestEven") away = twice === divisor ? (quotient & 1n) === 1n : twice > divisor;
  else if (rounding === "nearestAway") away = twice >= divisor;
  else away = remainder !== 0n && !truncates(rounding, negative);
  return away ? quotient + 1n : quotient;
}

/** The magnitude of the finite `x` once that is rounded to a multiple of `10 ** place`. */
export function decimalToPlace(x: Unpacked, place: number, rounding: Rounding): Decimal {
  const division = divideByPowerOfTen(x.significand, x.exponent, place);
  return { digits: roundQuotient(division, rounding, x.negative).toString(), place };
}

/** The magnitude of the finite `x` once that is rounded to `count` significant digits. */
export function decimalOfLength(x: Unpacked, count: number, rounding: Rounding): Decimal {
  if (isZero(x)) return { digits: "0".repeat(count), place: 1 - count };

  // The leading digit is where that of 2^top is, or one place higher. If it is higher, or the rounding carries it there,
  // the digits are too many. Then the next place is right: |x| < 2^(top + 1) starts with a 1, and cannot carry again.
  const place = Math.floor(topExponent(x) * LOG10_2) + 1 - count;
  const decimal = decimalToPlace(x, place, rounding);
  return decimal.digits.length > count ? decimalToPlace(x, place + 1, rounding) : decimal;
}
