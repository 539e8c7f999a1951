import { FloatError } from "@binade/constraints";
import { describe, wrongType } from "@binade/constraints/internal";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { BITS, NAME } from "../shared/format.js";

/**
 * The bit pattern of `x`. Equal patterns mean the same value, so it serves as a `Map` key; but 0 and -0 differ.
 * @example toBits(ONE); // in f32: 0x3f800000n
 */
export const toBits: (x: Float) => bigint = backend.toBits;

/**
 * The value of a bit pattern. Every NaN pattern gives the one NaN.
 * @throws {@link FloatError} `OutOfRange` unless `bits` is an integer from 0 to `2 ** BITS - 1`.
 * @example fromBits(1); // MIN_POSITIVE_SUBNORMAL
 */
export function fromBits(bits: bigint | number): Float {
  if (typeof bits !== "bigint" && typeof bits !== "number") throw wrongType("fromBits", "a bigint or a number", bits);
  if (typeof bits === "bigint" || Number.isInteger(bits)) {
    const pattern = BigInt(bits);
    if (pattern >> BigInt(BITS) === 0n) return backend.fromBits(pattern);
  }
  const rule = `${NAME}'s patterns are the integers from 0 to 2^${BITS} - 1`;
  throw new FloatError("OutOfRange", bits, `fromBits: ${describe(bits)} does not fit: ${rule}`);
}
