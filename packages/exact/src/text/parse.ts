// From digits to binary, with integers alone.
import type { Result } from "@binade/constraints";
import { succeed } from "@binade/constraints/internal";
import { div } from "../core/arithmetic.js";
import type { Format } from "../core/format.js";
import { fromInteger, infinity, NAN, type Unpacked, zero } from "../core/unpacked.js";
import { LOG10_2, powerOfFive } from "./powers.js";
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

function fromDecimal(negative: boolean, digits: string, exponent: number, format: Format): Unpacked {
  const { precision, minExponent, maxExponent } = format;

  // The value lies from 10^(length - 1) up to 10^length. Far out of range, any value on that side will do.
  const length = digits.length + exponent;
  const tiny = minExponent - precision - 1;
  if (length - 1 > (maxExponent + 2) * LOG10_2) return { negative, significand: 1n, exponent: maxExponent + 1 };
  if (length < tiny * LOG10_2) return { negative, significand: 1n, exponent: tiny };

  // A value of the format, or a tie, is m * 2^-n = m * 5^n / 10^n with m < 2^(precision + 1) and n < -tiny. As
  // log10(5) < 0.7, it has fewer significant digits than are kept, so none lies between the cut and the whole.
  const kept = cut(digits, Math.ceil(precision - 0.7 * tiny));
  const power = length - kept.length;
  const significand = BigInt(kept);
  if (power >= 0) return { negative, significand: significand * powerOfFive(power), exponent: power };
  return div({ negative, significand, exponent: power }, fromInteger(powerOfFive(-power)), precision);
}

/** A value that rounds into `format` as `numeral` does, in every direction, and is exact there only if that is. */
export function numeralValue(numeral: Numeral, format: Format): Unpacked {
  const { negative, hex, digits, exponent } = numeral;
  if (!Number.isFinite(exponent)) return exponent === Infinity ? infinity(negative) : NAN;

  let first = 0;
  while (digits[first] === "0") first++;
  if (first === digits.length) return zero(negative);
  return (hex ? fromHex : fromDecimal)(negative, digits.slice(first), exponent, format);
}

/** The {@link numeralValue} of `text`. Messages name `operation` as the caller. */
export function readText(text: string, format: Format, operation: string): Result<Unpacked> {
  const numeral = readNumeral(text, operation);
  return numeral.ok ? succeed(numeralValue(numeral.value, format)) : numeral;
}
