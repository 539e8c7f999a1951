// What becomes of the long integer that a sum is, besides its rounding.
import { shift } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import { type Long, SIGNIFICAND_DIGITS } from "../shared/digits.js";

/** Below this, a remainder and half a digit fit a double. */
export const DIVISOR_LIMIT: number = 2 ** 37;

const HALF_BASE = 0x10000;

/** The first digit may have one bit and the divisor 37, which leaves 28 bits more than a significand has. */
const QUOTIENT_DIGITS = /* @__PURE__ */ (() => SIGNIFICAND_DIGITS + 3)();

const quotient = /* @__PURE__ */ new Int32Array(QUOTIENT_DIGITS);

/**
 * A value that rounds as `x / divisor` does: its leading digits, and a sticky bit. The lowest and the highest digit of
 * `x` are not 0. The next call overwrites the result's digits.
 */
export function shortQuotient({ negative, digits, low, high, place }: Long, divisor: number): Long {
  const first = high + 1 - QUOTIENT_DIGITS;
  let remainder = 0;
  for (let index = high; index >= first; index--) {
    const digit = index < low ? 0 : digits[index];
    const upperPart = remainder * HALF_BASE + (digit >>> 16);
    const upper = Math.floor(upperPart / divisor);
    const lowerPart = (upperPart - upper * divisor) * HALF_BASE + (digit & 0xffff);
    const lower = Math.floor(lowerPart / divisor);
    remainder = lowerPart - lower * divisor;
    quotient[index - first] = (upper << 16) | lower;
  }
  if (remainder !== 0 || low < first) quotient[0] |= 1;
  return { negative, digits: quotient, low: 0, high: QUOTIENT_DIGITS - 1, place: place + 32 * first };
}

/** The integer in the digits from `low` to `high`. It joins halves, so that few steps are long. */
function integerOf(digits: Long["digits"], low: number, high: number): bigint {
  if (low === high) return BigInt(digits[low] >>> 0);
  const middle = (low + high + 1) >> 1;
  return shift(integerOf(digits, middle, high), BigInt(32 * (middle - low))) | integerOf(digits, low, middle - 1);
}

/** `x` in the working form of `@binade/exact`. */
export function unpackLong({ negative, digits, low, high, place }: Long): exact.Unpacked {
  if (low > high) return exact.zero(negative);
  return { negative, significand: integerOf(digits, low, high), exponent: place + 32 * low };
}
