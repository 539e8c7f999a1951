// What takes no more than changing the sign, the exponent or the last bits.
import * as exact from "@binade/exact/internal";
import { BIAS, EXPONENT_BITS } from "../../parameters.js";
import { pack, unpack } from "./bits.js";
import { HEAD_FRACTION_BITS, MAGNITUDE, NAN_HEAD, SIGN } from "./head.js";
import { fromLeadingWords, fromWords, head, toWords, type Wide, withHead, WORD_COUNT } from "./value.js";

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
  return pack(exact.scale(unpack(x), places));
}

/** `x` rounded towards zero. */
export function trunc(x: Wide): Wide {
  const exponent = exponentField(x) - BIAS;
  if (exponent < 0) return fromLeadingWords(x.w0 & SIGN, 0, 0);

  const keptBits = 1 + EXPONENT_BITS + exponent;
  const cutWord = keptBits >> 5;
  toWords(x, words);
  if (cutWord < WORD_COUNT) words[cutWord] &= ~(-1 >>> (keptBits & 31));
  for (let index = cutWord + 1; index < WORD_COUNT; index++) words[index] = 0;
  return fromWords(words);
}

/** `x` in a new object. */
export function copy(x: Wide): Wide {
  return scale(x, 0);
}
