// How far two printed numbers agree. The count is exact: it is worked out in integers.
import * as exact from "@binade/exact";
import type { Repr } from "@binade/exact";
import { type Marked, unmarked } from "@binade/true-value";

const DIGITS_IN_A_HEX_DIGIT = 4 * Math.LN2 * Math.LOG10E;

export const isNaNText = (text: string): boolean => /nan$/i.test(text);

/** Where two sizes are further apart than this many powers of two, the smaller is nothing beside the larger. */
const FAR_APART = 1000;

export type Value = Repr<2> | Repr<10>;

/** NaN for what only looks like a number, such as a hash with an "e" in it. */
export function valueOf(text: string): Value {
  try {
    return exact.parse(text);
  } catch (error) {
    if (error instanceof exact.FloatError) return exact.NAN;
    throw error;
  }
}

const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

/** floor(-log10 of the difference over the reference), from 0 up to `most`. NaN agrees with nothing. */
export function agreeingDigits(x: Value, reference: Value, most: number, tolerance?: Value): number {
  if (!exact.isFinite(x) || !exact.isFinite(reference)) return exact.compare(x, reference) === 0 ? most : 0;
  if (x.significand === reference.significand && exact.compare(x, reference) === 0) return most;
  const isTolerated = (difference: Repr): boolean =>
    exact.compare(exact.abs(difference), tolerance ?? exact.ZERO) !== 1;

  const gap = Math.abs(exact.log2Bounds(x)[0] - exact.log2Bounds(reference)[0]);
  if (exact.isZero(x) || exact.isZero(reference) || gap > FAR_APART) {
    return isTolerated(x) && isTolerated(reference) ? most : 0;
  }

  const pair = x.base === reference.base ? [x, reference] : [x, reference].map((each) => exact.toDecimal(each));
  const { base } = pair[0];
  const exponent = Math.min(pair[0].exponent, pair[1].exponent);
  const [ours, theirs] = pair.map((each) => each.significand * BigInt(base) ** BigInt(each.exponent - exponent));
  if (ours === theirs || (tolerance && isTolerated({ significand: ours - theirs, exponent, base }))) return most;
  return Math.min(String(magnitude(theirs / (ours - theirs))).length - 1, most);
}

/** The significant decimal digits that a text shows, and the power of ten that the last is worth. */
export function shownDigits(text: string): { count: number; lastPlace: number } {
  // A hex float is exact.
  if (/x|nan|inf|∞/i.test(text)) return { count: Infinity, lastPlace: -Infinity };
  const [significand, power = "0"] = text.split(/e/i);
  const decimals = significand.split(".").at(1) ?? "";
  return { count: significand.replace(/^[+-]?[0.]*|\./g, "").length, lastPlace: Number(power) - decimals.length };
}

/** Marks what follows the first `digits` significant digits. */
export function markAfter(text: string, digits: number): Marked {
  const isHex = /x/i.test(text);
  const [significand] = text.split(isHex ? /p/i : /e/i);
  const exponent = text.slice(significand.length);
  if (digits === 0) return { right: "", wrong: significand, exponent };

  const count = isHex ? Math.ceil(digits / DIGITS_IN_A_HEX_DIGIT) : digits;
  const right = new RegExp(String.raw`^[+-]?(?:0x)?[0.]*(?:[\da-f]\.?){0,${count}}`, "i").exec(significand)?.[0];
  return right ? { right, wrong: significand.slice(right.length), exponent } : unmarked(text);
}
