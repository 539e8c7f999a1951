// How far two printed numbers agree. The count is exact: it is worked out in integers.
import { FloatError, isFinite, isZero, parse, type Repr } from "@binade/exact";
import { type Marked, unmarked } from "@binade/true-value";

const DIGITS_IN_A_HEX_DIGIT = 4 * Math.LN2 * Math.LOG10E;

export const isNaNText = (text: string): boolean => /nan$/i.test(text);

const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);
const leadingPlace = (x: Repr<10>): number => x.exponent + String(magnitude(x.significand)).length;

/** Nothing for what only looks like a number, such as a hash with an "e" in it. */
function valueOf(text: string): Repr<10> | undefined {
  try {
    return parse(text.replace("∞", "inf"));
  } catch (error) {
    if (error instanceof FloatError) return undefined;
    throw error;
  }
}

/** floor(-log10 of the difference over the reference), from 0 up to `most`. NaN agrees with nothing. */
export function agreeingDigits(text: string, referenceText: string, most: number): number {
  if (isNaNText(text) || isNaNText(referenceText)) return 0;
  if (text === referenceText) return most;

  const [x, reference] = [valueOf(text), valueOf(referenceText)];
  if (x === undefined || reference === undefined) return 0;
  if (!isFinite(x) || !isFinite(reference) || isZero(x) || isZero(reference)) {
    return x.significand === reference.significand && x.exponent === reference.exponent ? most : 0;
  }
  if (Math.abs(leadingPlace(x) - leadingPlace(reference)) > 1) return 0;

  const lastPlace = Math.min(x.exponent, reference.exponent);
  const [ours, theirs] = [x, reference].map((each) => each.significand * 10n ** BigInt(each.exponent - lastPlace));
  if (ours === theirs) return most;
  return Math.min(String(magnitude(theirs / (ours - theirs))).length - 1, most);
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
