// The digit generator: every decimal that is printed or read is the quotient of one division by a power of ten.
import type { Rounding } from "@binade/constraints";
import { shift, truncates } from "@binade/constraints/internal";
import { bitLength } from "../core/bigint.js";
import { fromInteger, isZero, topExponent, type Unpacked } from "../core/unpacked.js";
import type { Decimal } from "./notation.js";
import { boundOfPowerOfFive, LOG10_2, MOST_CACHED, powerOfFive } from "./powers.js";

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

/** `significand * 2 ** exponent` divided by `10 ** place`, where `fives` is taken for `5 ** |place|`. */
function divide(significand: bigint, exponent: number, place: number, fives: Unpacked): Division {
  const twos = exponent - place - Math.sign(place) * fives.exponent;
  let unit = place < 0 ? fives.significand : 1n;
  if (twos > 0) unit = shift(unit, BigInt(twos));
  const dividend = significand * unit;

  const places = BigInt(Math.max(-twos, 0));
  const divisor = shift(place > 0 ? fives.significand : 1n, places);
  // Down from the units, the divisor is a power of two.
  if (place <= 0) return { quotient: dividend >> places, remainder: dividend & (divisor - 1n), divisor, unit };
  const quotient = dividend / divisor;
  return { quotient, remainder: dividend - quotient * divisor, divisor, unit };
}

/**
 * The integer that `choose` makes of `significand * 2 ** exponent` divided by `10 ** place`, for a significand ≥ 0. Where
 * it makes the same of two quotients, it must do so of all between: then two short bounds can stand in for a long power.
 */
export function divideByPowerOfTen(
  significand: bigint,
  exponent: number,
  place: number,
  choose: (division: Division) => bigint,
): bigint {
  const n = Math.abs(place);
  if (n > MOST_CACHED) {
    const quotientBits = Math.max(Math.ceil(bitLength(significand) + exponent - place / LOG10_2), 0);
    for (let bits = quotientBits + 64; 2 * bits < n; bits *= 2) {
      const chosen = choose(divide(significand, exponent, place, boundOfPowerOfFive(n, bits, "floor")));
      if (chosen === choose(divide(significand, exponent, place, boundOfPowerOfFive(n, bits, "ceil")))) return chosen;
    }
  }
  return choose(divide(significand, exponent, place, fromInteger(powerOfFive(n))));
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
  // All values below a quarter of the unit round alike, so a vast shift is cut short.
  const least = Math.floor(place / LOG10_2) - 3;
  const exponent = x.exponent < least - 1024 ? Math.max(x.exponent, least - bitLength(x.significand)) : x.exponent;
  const rounded = divideByPowerOfTen(x.significand, exponent, place, (division) =>
    roundQuotient(division, rounding, x.negative),
  );
  return { digits: rounded.toString(), place };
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
