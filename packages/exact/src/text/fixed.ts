// Text with a given number of digits. The first three are `Number`'s methods: -0 is 0, and by default ties go away
// from zero. With no number of digits they give the shortest text, whatever the rounding.
import type { Rounding } from "@binade/constraints";
import { checkCount, withinBigInt } from "@binade/constraints/internal";
import type { Format } from "../core/format.js";
import { isFinite, isSpecial, isZero, type Unpacked } from "../core/unpacked.js";
import { decimalOfLength, decimalToPlace, MOST_DIGITS } from "./digits.js";
import { decimalText, general, positional, scientific, signText, specialText } from "./notation.js";
import { shortestDecimal, shortestText } from "./shortest.js";

/** `toFixed` of `x`. */
export function fixedText(x: Unpacked, decimals = 0, rounding: Rounding = "nearestAway"): string {
  checkCount("toFixed", "the number of decimals", decimals, 0, MOST_DIGITS);
  if (!isFinite(x)) return specialText(x);
  return signText(x) + positional(withinBigInt("toFixed", decimals, () => decimalToPlace(x, -decimals, rounding)));
}

/** `toExponential` of `x`, a value of `format`. */
export function exponentialText(
  x: Unpacked,
  format: Format,
  decimals?: number,
  rounding: Rounding = "nearestAway",
): string {
  if (decimals !== undefined) checkCount("toExponential", "the number of decimals", decimals, 0, MOST_DIGITS);
  if (!isFinite(x)) return specialText(x);
  if (decimals === undefined && !isZero(x)) return signText(x) + scientific(shortestDecimal(x, format));
  const decimal = withinBigInt("toExponential", decimals, () => decimalOfLength(x, 1 + (decimals ?? 0), rounding));
  return signText(x) + scientific(decimal);
}

/** `toPrecision` of `x`, a value of `format`. */
export function precisionText(
  x: Unpacked,
  format: Format,
  digits?: number,
  rounding: Rounding = "nearestAway",
): string {
  if (digits === undefined) return isZero(x) ? "0" : shortestText(x, format);
  checkCount("toPrecision", "the number of digits", digits, 1, MOST_DIGITS);
  if (!isFinite(x)) return specialText(x);
  const decimal = withinBigInt("toPrecision", digits, () => decimalOfLength(x, digits, rounding));
  return signText(x) + general(decimal, digits);
}

/** `x` rounded to `count` significant digits, by default ties to even, and laid out as its shortest text would be. */
export function roundedText(x: Unpacked, count: number, rounding: Rounding = "nearestEven"): string {
  if (isSpecial(x)) return specialText(x);
  const { digits, place } = decimalOfLength(x, count, rounding);
  return decimalText(x.negative, digits, place);
}
