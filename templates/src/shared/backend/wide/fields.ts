// What takes no more than changing the sign, the exponent or the last bits.
import * as exact from "@binade/exact/internal";
import { MANTISSA_DIGITS } from "../../format.js";
import { BIAS, EXPONENT_BITS } from "../../parameters.js";
import { pack, unpack } from "./bits.js";
import { isFinite, isZero } from "./compare.js";
import { HEAD_FRACTION_BITS, MAGNITUDE, NAN_HEAD, SIGN } from "./head.js";
import { fromWords, head, toWords, type Wide, withHead, withLeadingBits, WORD_COUNT } from "./value.js";

const words = /* @__PURE__ */ new Int32Array(WORD_COUNT);

function exponentField(x: Wide): number {
  return (head(x) & MAGNITUDE) >> HEAD_FRACTION_BITS;
}

function isNormalField(field: number): boolean {
  return field > 0 && field <= 2 * BIAS;
}

/** `-x`. */
export function neg(x: Wide): Wide {
  const first = head(x);
  return withHead(x, first === NAN_HEAD ? first : first ^ SIGN);
}

/** `|x|`. */
export function abs(x: Wide): Wide {
  return withHead(x, head(x) & MAGNITUDE);
}

/** `floor(log2(|x|))`, for finite `x` other than zero. */
export function topExponent(x: Wide): number {
  const field = exponentField(x);
  return field === 0 ? exact.topExponent(unpack(x)) : field - BIAS;
}

/** `x * 2 ** places`. */
export function scale(x: Wide, places: number): Wide {
  const field = exponentField(x);
  if (isNormalField(field) && isNormalField(field + places)) {
    return withHead(x, (x.w0 + (places << HEAD_FRACTION_BITS)) | 0);
  }
  return isZero(x) || !isFinite(x) ? copy(x) : pack(exact.scale(unpack(x), places));
}

/** Writes the significand of a finite `x`, the last digit first, and gives the place of its last bit. */
export function split(x: Wide, digits: Int32Array): number {
  const field = exponentField(x);
  const leadingBit = 1 << HEAD_FRACTION_BITS;
  toWords(x, words);
  words[0] = (words[0] & (leadingBit - 1)) | (field === 0 ? 0 : leadingBit);
  for (let index = 0; index < WORD_COUNT; index++) digits[index] = words[WORD_COUNT - 1 - index];
  return Math.max(field, 1) - BIAS - MANTISSA_DIGITS + 1;
}

/** The value of a significand whose last bit is at `place`. */
export function join(digits: Int32Array, place: number): Wide {
  for (let index = 0; index < WORD_COUNT; index++) words[index] = digits[WORD_COUNT - 1 - index];
  // The leading bit adds the missing 1 to the field. A carry runs on into it, up to infinity.
  words[0] += (place + BIAS + MANTISSA_DIGITS - 2) << HEAD_FRACTION_BITS;
  return fromWords(words);
}

/** `x` rounded towards zero. */
export function trunc(x: Wide): Wide {
  const exponent = exponentField(x) - BIAS;
  return withLeadingBits(x, exponent < 0 ? 1 : 1 + EXPONENT_BITS + exponent);
}

/** `x` in a new object. */
export function copy(x: Wide): Wide {
  return withHead(x, head(x));
}

/** `terms` as they are: to find the error of a sum would take longer than to `split` them. */
export function condense(terms: ArrayLike<Wide>): ArrayLike<Wide> {
  return terms;
}
