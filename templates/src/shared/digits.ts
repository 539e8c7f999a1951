// Rounding without BigInt: from a long integer in base 2^32, the least significant digit first, to a value of the format.
import type { Rounding } from "@binade/constraints";
import { truncates } from "@binade/constraints/internal";
import { lastPlace } from "@binade/exact/internal";
import { join, neg } from "./backend/index.js";
import type { Float } from "./float.js";
import { BITS } from "./format.js";
import { INFINITY, MAX, ZERO } from "./limits.js";
import { BIAS, FORMAT } from "./parameters.js";

/** How many digits `split` and `join` take. Up to f64 they work on a double. */
export const SIGNIFICAND_DIGITS: number = /* @__PURE__ */ Math.max(BITS / 32, 2);

const kept = /* @__PURE__ */ new Int32Array(SIGNIFICAND_DIGITS);

/** The sum of `digits[i] * 2 ** (32 * i + place)`, for `i` from `low` to `high`, with a sign. */
export interface Long {
  readonly negative: boolean;
  readonly digits: Float64Array | Int32Array;
  readonly low: number;
  readonly high: number;
  readonly place: number;
}

function digitAt({ digits, low, high }: Long, index: number): number {
  return index < low || index > high ? 0 : digits[index] | 0;
}

/** The 32 bits from the one that weighs `2 ** place` upwards. */
export function bitsFrom(x: Long, place: number): number {
  const index = (place - x.place) >> 5;
  const shift = (place - x.place) & 31;
  return (digitAt(x, index) >>> shift) | ((digitAt(x, index + 1) << 1) << (31 - shift));
}

/** The place of the highest bit that is set; -Infinity if there is none. */
export function highestPlace(x: Long): number {
  for (let index = x.high; index >= x.low; index--) {
    if (x.digits[index] !== 0) return x.place + 32 * index + 31 - Math.clz32(x.digits[index]);
  }
  return -Infinity;
}

/** The place of the lowest bit that is set, if `x` is not zero. */
export function lowestPlace(x: Long): number {
  let index = x.low;
  while (x.digits[index] === 0) index++;
  return x.place + 32 * index + 31 - Math.clz32(x.digits[index] & -x.digits[index]);
}

/** Whether `x` goes away from zero when it is rounded to a multiple of `2 ** last`. */
function goesAway(x: Long, last: number, rounding: Rounding): boolean {
  if (rounding !== "nearestEven" && rounding !== "nearestAway") {
    return lowestPlace(x) < last && !truncates(rounding, x.negative);
  }
  const bits = bitsFrom(x, last - 1);
  const reachesHalf = (bits & 1) !== 0;
  const isOdd = (bits & 2) !== 0;
  return reachesHalf && (isOdd || rounding === "nearestAway" || lowestPlace(x) < last - 1);
}

function roundMagnitude(x: Long, rounding: Rounding): Float {
  const top = highestPlace(x);
  if (top === -Infinity) return ZERO;
  if (top > BIAS) return truncates(rounding, x.negative) ? MAX : INFINITY;

  const last = lastPlace(top, FORMAT);
  let carries = goesAway(x, last, rounding);
  for (let index = 0; index < SIGNIFICAND_DIGITS; index++) {
    kept[index] = bitsFrom(x, last + 32 * index) + (carries ? 1 : 0);
    carries &&= kept[index] === 0;
  }
  return join(kept, last);
}

/** `x` rounded once into the format. */
export function roundLong(x: Long, rounding: Rounding): Float {
  const magnitude = roundMagnitude(x, rounding);
  return x.negative ? neg(magnitude) : magnitude;
}
