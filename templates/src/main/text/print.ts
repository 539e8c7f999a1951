import * as exact from "@binade/exact/internal";
import { unpack } from "../../shared/backend/index.js";
import { checked } from "../conversion/checked.js";
import type { Float } from "../../shared/float.js";
import { DIGITS } from "../../shared/format.js";
import { FORMAT } from "../../shared/parameters.js";
import { quickString } from "./quick.js";

/**
 * The shortest decimal that parses back to `x`, and the nearest of those. It is laid out as `String(number)` is, but
 * -0 is `"-0"`.
 * @example toString(from("0.1")); // "0.1"
 */
export function toString(x: Float): string {
  return quickString(checked("toString", x)) ?? exact.shortestText(unpack(x), FORMAT);
}

/**
 * `x` with 0 to 10,000 decimals, none by default. It is `Number`'s method on the exact value, so ties go away from
 * zero; but it never turns to an exponent.
 * @example toFixed(from("2.5"), 2); // "2.50"
 */
export function toFixed(x: Float, decimals?: number): string {
  return exact.fixedText(unpack(checked("toFixed", x)), decimals);
}

/**
 * `x` as one digit, 0 to 10,000 decimals and an exponent; by default with the digits of {@link toString}. It is
 * `Number`'s method on the exact value, so ties go away from zero.
 * @example toExponential(from(1280), 1); // "1.3e+3"
 */
export function toExponential(x: Float, decimals?: number): string {
  return exact.exponentialText(unpack(checked("toExponential", x)), FORMAT, decimals);
}

/**
 * `x` with 1 to 10,000 significant digits; by default with those of {@link toString}. It is `Number`'s method on the
 * exact value, so ties go away from zero.
 * @example toPrecision(from("2.5"), 4); // "2.500"
 */
export function toPrecision(x: Float, digits?: number): string {
  return exact.precisionText(unpack(checked("toPrecision", x)), FORMAT, digits);
}

/**
 * `x` as a C hex float, which is exact, and which {@link parse} reads in every precision.
 * @example toHex(from(3)); // "0x1.8p+1"
 */
export function toHex(x: Float): string {
  return exact.hexText(unpack(checked("toHex", x)));
}

/**
 * `x` without its rounding noise: {@link DIGITS} significant digits, ties to even, and no zeros at the end.
 * @example toRoundedString(add(from("0.1"), from("0.2"))); // "0.3"
 */
export function toRoundedString(x: Float): string {
  return exact.roundedText(unpack(checked("toRoundedString", x)), Math.max(DIGITS, 1));
}
