// The shortest decimal that rounds to a given value, by the argument of Raffaello Giulietti's Schubfach: take the
// greatest power of ten that is no wider than the interval that rounds to the value. The interval then holds at least
// one multiple of that power, and at most one of the next. So there are four candidates, and one division finds them.
import type { Format } from "../core/format.js";
import { lastPlace } from "../core/round.js";
import { isSpecial, topExponent, type Unpacked } from "../core/unpacked.js";
import { divideByPowerOfTen, type Division, roundQuotient } from "./digits.js";
import { type Decimal, general, signText, specialText, trimmed } from "./notation.js";
import { LOG10_2 } from "./powers.js";

/** Spelt out, since engines differ in `Math.log10`, and working it out would weigh on the smallest bundles. */
const LOG10_THREE_QUARTERS = -0.12493873660829995;

/**
 * The place of the greatest power of ten that is no wider than the interval of a value whose ulp is `2 ** last`. That of
 * a power of two is `lopsided`: the values below are twice as dense, so it is 3/4 of an ulp wide.
 */
export function shortestPlace(last: number, lopsided: boolean): number {
  return Math.floor(last * LOG10_2 + (lopsided ? LOG10_THREE_QUARTERS : 0));
}

/** The best of the four candidates, given the division of a value in quarters of its ulp. */
function choose(division: Division, lopsided: boolean, even: boolean): bigint {
  const { quotient, remainder, divisor, unit } = division;

  // A candidate must be nearer than these. Ties round to an even significand, whose interval so includes its ends.
  const ends = even ? 1n : 0n;
  const reachUp = 2n * unit + ends;
  const reachDown = lopsided ? unit + ends : reachUp;

  if (quotient >= 10n) {
    const lastDigit = quotient % 10n;
    const aboveTen = lastDigit * divisor + remainder;
    if (aboveTen < reachDown) return quotient - lastDigit;
    if (10n * divisor - aboveTen < reachUp) return quotient - lastDigit + 10n;
  }
  return remainder < reachDown ? roundQuotient(division, "nearestEven") : quotient + 1n;
}

/** The shortest decimal that rounds to `|x|`, a finite value of `format` other than zero; the nearest, then the even. */
export function shortestDecimal(x: Unpacked, format: Format): Decimal {
  const top = topExponent(x);
  const last = lastPlace(top, format);
  const quarters = x.significand << BigInt(x.exponent - last + 2);

  const lopsided = top > format.minExponent && (quarters & (quarters - 1n)) === 0n;
  const even = (quarters & 4n) === 0n;
  const place = shortestPlace(last, lopsided);
  const chosen = divideByPowerOfTen(quarters, last - 2, place, (division) => choose(division, lopsided, even));
  return trimmed(chosen.toString(), place);
}

/** The shortest text that parses back to `x`, a value of `format`. */
export function shortestText(x: Unpacked, format: Format): string {
  return isSpecial(x) ? specialText(x) : signText(x) + general(shortestDecimal(x, format));
}
