// Every binary number is a decimal one, since 2^-n is 5^n / 10^n.
import { type Exact, FloatError, type Repr } from "@binade/constraints";
import { checkCount, shift, withinBigInt, wrongType } from "@binade/constraints/internal";
import { bitLength, magnitude } from "../core/bigint.js";
import { roughLog2 } from "../core/log2.js";
import { divideByPowerOfTen, type Division, MOST_DIGITS, roundQuotient } from "../text/digits.js";
import { type Decimal, general, positional } from "../text/notation.js";
import { LOG10_2, powerOfFive } from "../text/powers.js";
import { LONGEST_TEXT } from "../text/scan.js";
import { checkRepr, exponentTooLarge, MOST_BITS, show, tooLong } from "./checks.js";
import { removeFactor } from "./factor.js";
import { isFinite, isZero, log2Bounds, sign } from "./inspect.js";

function checkBase(operation: string, x: Repr): void {
  checkRepr(operation, x);
  if (x.base !== 2 && x.base !== 10) throw wrongType(operation, "a number whose base is 2 or 10", x.base);
}

function inBaseTen(x: Exact | Repr<10>): Repr<10> {
  const { significand, exponent } = x;
  if (x.base === 10 || !isFinite(x) || isZero(x)) return { significand, exponent, base: 10 };

  // An odd significand has no 2 for a 5 to make a ten with. Above the point, each 5 takes a 2 from the exponent.
  const fives = exponent > 0 ? removeFactor(significand, 5n).count : 0;
  const tens = Math.min(exponent, fives);
  const bits = bitLength(magnitude(significand)) + (exponent - tens) - tens * roughLog2(5n);
  if (bits > MOST_BITS) throw tooLong("toDecimal", x);

  const scaled = tens < 0 ? significand * powerOfFive(-tens) : significand / powerOfFive(tens);
  return { significand: shift(scaled, BigInt(exponent - tens)), exponent: tens, base: 10 };
}

/**
 * `x` in base 10, exactly.
 *
 * @throws {@link FloatError} of kind `Limit` if the significand takes over 2^24 bits.
 * @example
 * toDecimal(from(0.375)); // { significand: 375n, exponent: -3, base: 10 }
 */
export function toDecimal(x: Exact | Repr<10>): Repr<10> {
  checkBase("toDecimal", x);
  return withinBigInt("toDecimal", x, () => inBaseTen(x));
}

/**
 * Every digit of a binary or decimal number, with no exponent; or `"NaN"`, `"Infinity"` or `"-Infinity"`.
 *
 * @throws {@link FloatError} of kind `Limit` if that takes over 1,000,000 characters.
 * @example
 * toString(from(0.1)); // "0.1000000000000000055511151231257827021181583404541015625"
 */
export function toString(x: Exact | Repr<10>): string {
  checkBase("toString", x);
  if (!isFinite(x) || isZero(x)) return String(sign(x) === 0 ? 0 : sign(x) * x.exponent);

  const minus = x.significand < 0n ? "-" : "";
  const checkLength = (length: number): void => {
    if (length <= LONGEST_TEXT) return;
    throw new FloatError("Limit", x, `toString: ${show(x)} takes over 1,000,000 characters`);
  };
  // In either base there are as many decimals as the exponent says. The estimate can be one short, by a power of ten.
  const wholeDigits = Math.max(Math.floor(log2Bounds(x)[0] * LOG10_2 - 1e-6), 0) + 1;
  checkLength(minus.length + wholeDigits + (x.exponent < 0 ? 1 - x.exponent : 0));

  const { significand, exponent } = withinBigInt("toString", x, () => inBaseTen(x));
  const text = minus + positional({ digits: magnitude(significand).toString(), place: exponent });
  checkLength(text.length);
  return text;
}

/** `significand * 2 ** exponent`, which is above zero, rounded to `count` digits, ties away from zero. */
function leadingDigits(significand: bigint, exponent: number, count: number): Decimal {
  const digitsTo = (place: number, choose: (division: Division) => bigint): string =>
    `${divideByPowerOfTen(significand, exponent, place, choose)}`;

  // Near 2^53 the estimate in doubles can be 2 places off, so the digits above a lower place are counted.
  const lower = Math.floor((exponent + bitLength(significand)) * LOG10_2) - 5;
  const place = lower + digitsTo(lower, ({ quotient }) => quotient).length - count;
  const digits = digitsTo(place, (division) => roundQuotient(division, "nearestAway"));
  return { digits: digits.slice(0, count), place: place + digits.length - count };
}

/**
 * A binary or decimal number with 1 to 10,000 significant digits, at any exponent. It is `Number`'s method, so ties go
 * away from zero.
 *
 * @example
 * toPrecision(of(1n, 1e9), 5); // "4.6130e+301029995"
 */
export function toPrecision(x: Exact | Repr<10>, digits: number): string {
  const operation = "toPrecision";
  checkBase(operation, x);
  checkCount(operation, "the number of digits", digits, 1, MOST_DIGITS);
  if (!isFinite(x)) return toString(x);
  if (isZero(x)) return positional({ digits: "0".repeat(digits), place: 1 - digits });

  const [twos, tens] = x.base === 2 ? [x.exponent, 0] : [0, x.exponent];
  const rounded = withinBigInt(operation, x, () => leadingDigits(magnitude(x.significand), twos, digits));
  const place = rounded.place + tens;
  if (!Number.isSafeInteger(place) || !Number.isSafeInteger(place + (digits - 1))) throw exponentTooLarge(operation, x);
  return (x.significand < 0n ? "-" : "") + general({ digits: rounded.digits, place }, digits);
}
