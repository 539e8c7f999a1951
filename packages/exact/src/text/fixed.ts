// Text with a given number of digits. The first three are `Number`'s methods: ties go away from zero, and -0 is 0.
import { checkCount } from "@binade/constraints/internal";
import type { Format } from "../core/format.js";
import { isFinite, isSpecial, isZero, type Unpacked } from "../core/unpacked.js";
import { decimalOfLength, decimalToPlace, MOST_DIGITS } from "./digits.js";
import { decimalText, general, positional, scientific, signText, specialText } from "./notation.js";
import { shortestDecimal, shortestText } from "./shortest.js";

/** `toFixed` of `x`. */
export function fixedText(x: Unpacked, decimals = 0): string {
  checkCount("toFixed", "the number of decimals", decimals, 0, MOST_DIGITS);
  if (!isFinite(x)) return specialText(x);
  return signText(x) + positional(decimalToPlace(x, -decimals, "nearestAway"));
}

/** `toExponential` of `x`, a value of `format`. */
export function exponentialText(x: Unpacked, format: Format, decimals?: number): string {
  if (decimals !== undefined) checkCount("toExponential", "the number of decimals", decimals, 0, MOST_DIGITS);
  if (!isFinite(x)) return specialText(x);
  if (decimals === undefined && !isZero(x)) return signText(x) + scientific(shortestDecimal(x, format));
  return signText(x) + scientific(decimalOfLength(x, 1 + (decimals ?? 0), "nearestAway"));
}

/** `toPrecision` of `x`, a value of `format`. */
export function precisionText(x: Unpacked, format: Format, digits?: number): string {
  if (digits === undefined) return isZero(x) ? "0" : shortestText(x, format);
  checkCount("toPrecision", "the number of digits", digits, 1, MOST_DIGITS);
  if (!isFinite(x)) return specialText(x);
  return signText(x) + general(decimalOfLength(x, digits, "nearestAway"), digits);
}

/** `x` rounded to `count` significant digits, ties to even, and laid out as its shortest text would be. */
export function roundedText(x: Unpacked, count: number): string {
  if (isSpecial(x)) return specialText(x);
  const { digits, place } = decimalOfLength(x, count, "nearestEven");
  return decimalText(x.negative, digits, place);
}
