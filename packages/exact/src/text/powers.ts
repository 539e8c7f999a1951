import type { Rounding } from "@binade/constraints";
import { mul } from "../core/arithmetic.js";
import { unboundedFormat } from "../core/format.js";
import { round } from "../core/round.js";
import { fromInteger, type Unpacked } from "../core/unpacked.js";

/** The decimal digits that one bit is worth. */
export const LOG10_2 = Math.LN2 * Math.LOG10E;

/** The greatest power that is kept: enough for every double, in under 100 kB if all are ever asked for. */
export const MOST_CACHED = 512;
const powersOfFive: (bigint | undefined)[] = [];

/** `5 ** n`, for an integer `n` ≥ 0. A power of ten is this and a shift. */
export function powerOfFive(n: number): bigint {
  return n > MOST_CACHED ? 5n ** BigInt(n) : (powersOfFive[n] ??= 5n ** BigInt(n));
}

/** A bound of `5 ** n` that has `bits` bits, of which about `log2(n)` are lost: below it for "floor", above for "ceil". */
export function boundOfPowerOfFive(n: number, bits: number, side: Rounding): Unpacked {
  const format = unboundedFormat(bits);
  if (n <= MOST_CACHED) return round(fromInteger(powerOfFive(n)), format, side);
  const root = boundOfPowerOfFive(Math.floor(n / 2), bits, side);
  return round(mul(mul(root, root), fromInteger(powerOfFive(n % 2))), format, side);
}
