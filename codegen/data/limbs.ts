import type { Precision } from "../precision.js";

/** With digits this short, a column of products fits 63 bits, and 32 bits of a reciprocal yield a quotient digit. */
const MOST_DIGIT_BITS = 29;

/** How the arithmetic kernels cut up a value: into 64-bit limbs to add and shift, and into digits to multiply. */
export default function limbs({ bits, precision, exponentBits }: Precision): Record<string, number> {
  const limbs = bits / 64;
  // A quotient or root needs two bits more than the precision, and its first digit a bit for the sign.
  const digits = Math.ceil((precision + 3) / MOST_DIGIT_BITS);
  const digitBits = Math.ceil((precision + 3) / digits);
  const quotientTop = digits * digitBits - 2;
  return {
    precision,
    words: 2 * limbs,
    limbs,
    topLimb: limbs - 1,
    guardedLimbs: limbs + 1,
    productLimbs: 2 * limbs,
    topFractionBits: 63 - exponentBits,
    digits,
    topDigit: digits - 1,
    digitBits,
    productDigits: 2 * digits,
    /** The places of the leading bit of a product, quotient or root, at the highest. */
    productTop: 2 * precision - 1,
    quotientTop,
    radicandShift: 2 * quotientTop - (precision - 1),
  };
}
