// The decimal digits of finite fractions, bounds and enclosures.
import { toPrecision } from "@binade/exact";
import { bitLength, isZero, magnitude, toExact, type Unpacked } from "@binade/exact/internal";
import type { Enclosure } from "./enclosure.js";
import * as q from "./fraction.js";
import type { Fraction } from "./fraction.js";

/** `digits` with a point after the first, times `10 ** exponent`. */
export interface Scientific {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

/** Lays digits out as `String(number)` does, with an exponent past `longest` whole digits. */
export function layOut({ negative, digits, exponent }: Scientific, longest = 21): string {
  const sign = negative ? "-" : "";
  const pointAfter = (count: number): string =>
    digits.length > count ? `${digits.slice(0, count)}.${digits.slice(count)}` : digits.padEnd(count, "0");

  if (exponent < -6 || exponent >= longest) return `${sign}${pointAfter(1)}e${exponent > 0 ? "+" : ""}${exponent}`;
  return sign + (exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : pointAfter(exponent + 1));
}

/** `units * 10 ** lastPlace`, less the zeros at its end. */
export function scientific(negative: boolean, units: bigint, lastPlace: number): Scientific {
  if (units === 0n) return { negative, digits: "0", exponent: 0 };
  const digits = String(units);
  return { negative, digits: digits.replace(/0+$/, ""), exponent: lastPlace + digits.length - 1 };
}

/** `x` rounded to `count` significant digits, halves away from zero. */
export function digitsOfBound(x: Unpacked, count: number): Scientific {
  const [significand, power = "0"] = toPrecision(toExact(x), count).split("e");
  const [whole, decimals = ""] = significand.split(".");
  return scientific(x.negative, magnitude(BigInt(whole + decimals)), Number(power) - decimals.length);
}

const powerOfTen = (n: number): Fraction => (n < 0 ? q.of(1n, 10n ** BigInt(-n)) : q.of(10n ** BigInt(n)));

/** The same for a fraction, which is not zero. */
function digitsOfFraction(x: Fraction, count: number): Scientific {
  let place = Math.ceil((bitLength(magnitude(x.top)) - bitLength(x.bottom) + 2) * Math.LN2 * Math.LOG10E);
  for (let bound = powerOfTen(place); q.less(q.abs(x), bound); bound = q.mul(bound, q.of(1n, 10n))) place--;

  const lastPlace = place - count + 1;
  return scientific(x.top < 0n, q.round(q.mul(q.abs(x), powerOfTen(-lastPlace))).top, lastPlace);
}

/** The value in `x`, rounded to `count` digits; or nothing, if its bounds round differently. */
export function roundedTo(x: Enclosure, count: number): Scientific | undefined {
  // A zero is -0 only if it is known to be.
  if (isZero(x.lo) && isZero(x.hi)) return scientific(x.hi.negative, 0n, 0);
  if (x.fraction !== undefined) return digitsOfFraction(x.fraction, count);
  const [lo, hi] = [digitsOfBound(x.lo, count), digitsOfBound(x.hi, count)];
  return layOut(lo) === layOut(hi) ? lo : undefined;
}
