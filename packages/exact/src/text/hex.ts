import { bitLength } from "../core/bigint.js";
import { isFinite, isZero, type Unpacked } from "../core/unpacked.js";
import { exponentText, positional, specialText, trimmed } from "./notation.js";

/** `x` as a C hexadecimal float. Subnormals too start with a 1, so a value has the same text in every format. */
export function hexText(x: Unpacked): string {
  if (!isFinite(x)) return specialText(x);
  const sign = x.negative ? "-" : "";
  if (isZero(x)) return `${sign}0x0p+0`;

  const fractionBits = bitLength(x.significand) - 1;
  const fractionDigits = Math.ceil(fractionBits / 4);
  const digits = (x.significand << BigInt(4 * fractionDigits - fractionBits)).toString(16);
  return `${sign}0x${positional(trimmed(digits, -fractionDigits))}p${exponentText(x.exponent + fractionBits)}`;
}
