// The shortest decimal that rounds to a given value, by the argument of Raffaello Giulietti's Schubfach: take the
// greatest power of ten that is no wider than the interval that rounds to the value. The interval then holds at least
// one multiple of that power, and at most one of the next. So there are four candidates, and one division finds them.
import type { Format } from "../core/format.js";
import { lastPlace } from "../core/round.js";
import { isSpecial, topExponent, type Unpacked } from "../core/unpacked.js";
import { divideByPowerOfTen, roundQuotient } from "./digits.js";
import { type Decimal, general, signText, specialText, trimmed } from "./notation.js";
import { LOG10_2 } from "./powers.js";

/**
 * The place of the greatest power of ten that is no wider than the interval of a value whose ulp is `2 ** last`. That of
 * a power of two is `lopsided`: the values below are twice as dense, so it is 3/4 of an ulp wide.
 */
export function shortestPlace(last: number, lopsided: boolean): number {
  return Math.floor(last * LOG10_2 + (lopsided ? Math.log10(3 / 4) : 0));
}

/** The shortest decimal that rounds to `|x|`, a finite value of `format` other than zero; the nearest, then the even. */
export function shortestDecimal(x: Unpacked, format: Format): Decimal {
  const top = topExponent(x);
  const last = lastPlace(top, format);
  const quarters = x.significand << BigInt(x.exponent - last + 2);

  const lopsided = top > format.minExponent && (quarters & (quarters - 1n)) === 0n;
  const place = shortestPlace(last, lopsided);
  const division = divideByPowerOfTen(quarters, last - 2, place);
  const { quotient, remainder, divisor, unit } = division;

  // A candidate must be nearer than these. Ties round to an even significand, whose interval so includes its ends.
  const ends = (quarters & 4n) === 0n ? 1n : 0n;
  const reachUp = 2n * unit + ends;
  const reachDown = lopsided ? unit + ends : reachUp;

  const lastDigit = quotient % 10n;
  const aboveTen = lastDigit * divisor + remainder;
  let chosen: bigint;
  if (quotient >= 10n && aboveTen < reachDown) {
    chosen = quotient - lastDigit;
  } else if (quotient >= 10n && 10n * divisor - aboveTen < reachUp) {
    chosen = quotient - lastDigit + 10n;
  } else {
    chosen = remainder < reachDown ? roundQuotient(division, "nearestEven") : quotient + 1n;
  }
  return trimmed(chosen.toString(), place);
}

/** The shortest text that parses back to `x`, a value of `format`. */
export function shortestText(x: Unpacked, format: Format): string {
  return isSpecial(x) ? specialText(x) : signText(x) + general(shortestDecimal(x, format));
}
