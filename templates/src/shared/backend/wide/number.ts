// To and from doubles, on the words alone.
import { highWord, lowWord, topExponent, twoTo } from "@binade/doubles";
import * as exact from "@binade/exact/internal";
import { BIAS } from "../../parameters.js";
import { unpack } from "./bits.js";
import { isZero } from "./compare.js";
import { HEAD_FRACTION_BITS, INFINITY_HEAD, MAGNITUDE, NAN_HEAD, SIGN } from "./head.js";
import { fromLeadingWords, hasTrailingBits, head, type Wide } from "./value.js";

const WORD = 0x100000000;

/** The double `x`, which is always exact and, unless special, normal. */
export function fromNumber(x: number): Wide {
  if (x !== x) return fromLeadingWords(NAN_HEAD, 0, 0);
  const sign = highWord(x) & SIGN;
  if (x === 0) return fromLeadingWords(sign, 0, 0);
  if (!Number.isFinite(x)) return fromLeadingWords(sign | INFINITY_HEAD, 0, 0);

  const exponent = topExponent(x);
  const normal = exponent < -1022 ? x * WORD * WORD : x;
  const high = highWord(normal) & 0xfffff;
  const low = lowWord(normal);
  const shift = 20 - HEAD_FRACTION_BITS;
  return fromLeadingWords(
    sign | ((exponent + BIAS) << HEAD_FRACTION_BITS) | (high >>> shift),
    (high << (32 - shift)) | (low >>> shift),
    low << (32 - shift),
  );
}

/** The double nearest to `x`. */
export function toNumber(x: Wide): number {
  const first = head(x);
  const sign = first < 0 ? -1 : 1;
  const exponent = ((first & MAGNITUDE) >> HEAD_FRACTION_BITS) - BIAS;
  if (exponent > 1023) return first === NAN_HEAD ? NaN : sign * Infinity;
  if (exponent < -1022) return isZero(x) ? sign * 0 : exact.toNumber(unpack(x));

  const leadingBit = 1 << HEAD_FRACTION_BITS;
  const upper = ((first & (leadingBit - 1)) | leadingBit) * WORD + (x.w1 >>> 0);
  const lower = (x.w2 | (hasTrailingBits(x) ? 1 : 0)) >>> 0;
  // The addition is the only rounding, and the sticky bit lies far below the 53rd.
  const significand = (upper + lower / WORD) / (leadingBit * WORD);
  return sign * significand * twoTo(exponent);
}
