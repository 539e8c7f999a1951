// The engine's own text of a double, once it is known to be the right one. ECMAScript asks for the fewest digits, but
// where several decimals have as few, it lets the engine take any. They differ only in their last digit, so that one is
// found again as in `shortestText` of @binade/exact, with its division done in pairs of doubles.
import { highWord, lowWord, productError } from "@binade/doubles";
import * as exact from "@binade/exact/internal";
import { choose } from "../native/choose.js";

/** No two decimals of this many digits round to the same normal double. */
const DISTINCT_DIGITS = 15;

const WORD = 0x1_0000_0000;
const LEADING_BIT = 0x10_0000;
const SPECIAL_FIELD = 0x7ff;

/** Multiples of this are taken out of a scaled value, so that one double holds the rest and its fraction. */
const SPLIT = 1e8;

/** For each exponent field that has been met, the ulp in units of the last digit: two doubles, within 2^-105 of it. */
const ulps = /* @__PURE__ */ new Float64Array(2 * SPECIAL_FIELD);

function findUlp(field: number): void {
  const last = field - 1075;
  const place = exact.shortestPlace(last, false);
  const numeral = { negative: false, hex: false, digits: "1", exponent: -place };
  const ulp = exact.scale(exact.numeralValue(numeral, exact.unboundedFormat(110)), last);
  const high = exact.toNumber(ulp);
  ulps[2 * field + 1] = exact.toNumber(exact.sub(ulp, exact.fromNumber(high)));
  // Last, since it marks the entry as known, and a call may be interrupted.
  ulps[2 * field] = high;
}

/** The last digit of the shortest decimal; 0 if it ends at a higher place, where there is only one to choose from. */
function rightLastDigit(significand: number, field: number): number | undefined {
  if (ulps[2 * field] === 0) findUlp(field);
  const ulp = ulps[2 * field];

  // The scaled value is below 2^57, and its two parts are off by under 2^-46. `lower` is below 2^28, and rounded once.
  const scaled = significand * ulp;
  const rest = productError(significand, ulp, scaled) + significand * ulps[2 * field + 1];
  const lower = scaled - (Math.floor(scaled / SPLIT) - 1) * SPLIT + rest;
  const chosen = choose(lower, ulp / 2, ulp / 2);
  return chosen === undefined ? undefined : (chosen | 0) % 10;
}

/** The last digit of `String(magnitude)` that is neither a zero nor part of the exponent. */
function lastDigit(text: string, magnitude: number): number {
  let end = magnitude < 1e-6 || magnitude >= 1e21 ? text.indexOf("e") : text.length;
  while (text.charCodeAt(end - 1) === 0x30) end--;
  return text.charCodeAt(end - 1) - 0x30;
}

/** The shortest text of `x`, or `undefined` where doubles cannot settle it. */
export function quickString(x: number): string | undefined {
  const high = highWord(x);
  const field = (high >> 20) & SPECIAL_FIELD;
  if (field === 0) return undefined;
  const text = String(x);
  if (text.length <= DISTINCT_DIGITS || Number.isSafeInteger(x)) return text;

  // At a power of two, QuickJS does not always find the fewest digits.
  const significand = ((high & (LEADING_BIT - 1)) | LEADING_BIT) * WORD + lowWord(x);
  if (significand === LEADING_BIT * WORD) return undefined;

  const digit = rightLastDigit(significand, field);
  return digit === 0 || digit === lastDigit(text, Math.abs(x)) ? text : undefined;
}
