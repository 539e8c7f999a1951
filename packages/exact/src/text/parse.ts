// From digits to binary, with integers alone.
import type { Repr, Result } from "@binade/constraints";
import { succeed, tryWithinBigInt, withinBigInt } from "@binade/constraints/internal";
import { div } from "../core/arithmetic.js";
import { bitLength } from "../core/bigint.js";
import type { Format } from "../core/format.js";
import { fromInteger, infinity, NAN, type Unpacked, zero } from "../core/unpacked.js";
import { divideByPowerOfTen, type Division } from "./digits.js";
import { LOG10_2, MOST_CACHED, powerOfFive } from "./powers.js";
import { type Numeral, readNumeral } from "./scan.js";

/** The first `count` digits, and a 1 in place of the rest unless those are all zeros. */
function cut(digits: string, count: number): string {
  if (digits.length <= count) return digits;
  return digits.slice(0, count) + (/[^0]/.test(digits.slice(count)) ? "1" : "");
}

function fromHex(negative: boolean, digits: string, exponent: number, format: Format): Unpacked {
  const kept = cut(digits, format.precision);
  return { negative, significand: BigInt(`0x${kept}`), exponent: exponent + 4 * (digits.length - kept.length) };
}

/** The quotient, and then a bit that says whether anything is left. */
function withStickyBit({ quotient, remainder }: Division): bigint {
  return (quotient << 1n) | (remainder === 0n ? 0n : 1n);
}

/** Gives a value that rounds as `±significand * 10 ** power` does, to `precision` bits or fewer. */
type Scale = (negative: boolean, significand: bigint, power: number, precision: number) => Unpacked;

const scaleByWholePower: Scale = (negative, significand, power, precision) => {
  if (power >= 0) return { negative, significand: significand * powerOfFive(power), exponent: power };
  return div({ negative, significand, exponent: power }, fromInteger(powerOfFive(-power)), precision);
};

const scaleByAnyPower: Scale = (negative, significand, power, precision) => {
  if (Math.abs(power) <= MOST_CACHED) return scaleByWholePower(negative, significand, power, precision);
  // With one place to spare for the estimate, the quotient has over `precision` bits.
  const last = bitLength(significand) + Math.floor(power / LOG10_2) - precision - 2;
  return { negative, significand: divideByPowerOfTen(significand, -last, -power, withStickyBit), exponent: last - 1 };
};

function fromDecimal(negative: boolean, digits: string, exponent: number, format: Format, scale: Scale): Unpacked {
  const { precision, minExponent, maxExponent } = format;

  // The value lies from 10^(length - 1) up to 10^length. Far out of range, any value on that side will do.
  const length = digits.length + exponent;
  const tiny = minExponent - precision - 1;
  if (length - 1 > (maxExponent + 2) * LOG10_2) return { negative, significand: 1n, exponent: maxExponent + 1 };
  if (length < tiny * LOG10_2) return { negative, significand: 1n, exponent: tiny };

  // A value of the format, or a tie, is m * 2^-n = m * 5^n / 10^n with m < 2^(precision + 1) and n < -tiny. As
  // log10(5) < 0.7, it has fewer significant digits than are kept, so none lies between the cut and the whole.
  const kept = cut(digits, Math.ceil(precision - 0.7 * tiny));
  return scale(negative, BigInt(kept), length - kept.length, precision);
}

function fromNumeral(numeral: Numeral, format: Format, scale: Scale): Unpacked {
  const { negative, hex, digits, exponent } = numeral;
  if (!Number.isFinite(exponent)) return exponent === Infinity ? infinity(negative) : NAN;

  let first = 0;
  while (digits[first] === "0") first++;
  if (first === digits.length) return zero(negative);
  return (hex ? fromHex : fromDecimal)(negative, digits.slice(first), exponent, format, scale);
}

/** A value that rounds into `format` as `numeral` does, in every direction, and is exact there only if that is. */
export function numeralValue(numeral: Numeral, format: Format, operation = "parse"): Unpacked {
  return withinBigInt(operation, numeral.digits, () => fromNumeral(numeral, format, scaleByAnyPower));
}

/** {@link numeralValue} in fewer bytes, for a format no wider than a double. */
export const shortNumeralValue: typeof numeralValue = (numeral, format) =>
  fromNumeral(numeral, format, scaleByWholePower);

/** A decimal as the numeral that spells it. */
export function numeralOf({ significand, exponent }: Repr<10>): Numeral {
  const negative = significand < 0n;
  return { negative, hex: false, digits: `${negative ? -significand : significand}`, exponent };
}

/** The {@link numeralValue} of `text`. Messages name `operation` as the caller. */
export function readWideText(text: string, format: Format, operation: string): Result<Unpacked> {
  const numeral = readNumeral(text, operation);
  return numeral.ok
    ? tryWithinBigInt(operation, text, () => fromNumeral(numeral.value, format, scaleByAnyPower))
    : numeral;
}

/** {@link readWideText} in fewer bytes, for a format no wider than a double, whose integers are short in any engine. */
export function readText(text: string, format: Format, operation: string): Result<Unpacked> {
  const numeral = readNumeral(text, operation);
  return numeral.ok ? succeed(fromNumeral(numeral.value, format, scaleByWholePower)) : numeral;
}
