// An exact sum in Kulisch's long accumulator: one fixed-point number with room for every value. Its digits in base 2^32
// are doubles, whose spare bits let the carries wait.
import type { Rounding } from "@binade/constraints";
import * as backend from "./backend/index.js";
import { roundLong, SIGNIFICAND_DIGITS } from "./digits.js";
import type { Float } from "./float.js";
import { BITS } from "./format.js";
import { NEG_ZERO, ZERO } from "./limits.js";
import { BIAS } from "./parameters.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const add = backend.add;
const coerce = backend.coerce;
const isFinite = backend.isFinite;
const isSignNegative = backend.isSignNegative;
const isZero = backend.isZero;
const split = backend.split;
const TERM_DIGITS = SIGNIFICAND_DIGITS;

const BASE = 0x1_0000_0000;

/** `split` gives no place beyond ± this. */
const REACH = /* @__PURE__ */ (() => Math.max(BIAS + BITS, 1074))();

/** A term adds under 2^32 to a digit, so this many keep it below 2^53. */
const TERMS_BETWEEN_CARRIES = 0x10_0000;

/** Above the digits of the greatest term, these take the carries of up to 2^64 terms. */
const CARRY_DIGITS = 2;

const POSITIVE = 1;
const NEGATIVE = 2;

const term = /* @__PURE__ */ new Int32Array(TERM_DIGITS);

/** An accumulator that is all zeros. A sum takes it away, since its iterable may run another. */
let spare: Float64Array | undefined;

/** Adds `sign * term * 2 ** position`. */
function deposit(digits: Float64Array, position: number, sign: number): void {
  const start = position >> 5;
  const shift = position & 31;
  let spill = 0;
  for (let index = 0; index < TERM_DIGITS; index++) {
    digits[start + index] += sign * (((term[index] << shift) | spill) >>> 0);
    spill = (term[index] >>> 1) >>> (31 - shift);
  }
  digits[start + TERM_DIGITS] += sign * spill;
}

/** Brings each digit below `high` into the range from 0 to 2^32 - 1. The one at `high` is left with the sign. */
function carry(digits: Float64Array, low: number, high: number): void {
  for (let index = low; index < high; index++) {
    const excess = Math.floor(digits[index] / BASE);
    digits[index] -= excess * BASE;
    digits[index + 1] += excess;
  }
}

/** The rounded value of an accumulator, or `zero` if that is what it holds. */
function roundTotal(digits: Float64Array, low: number, high: number, zero: Float, rounding: Rounding): Float {
  carry(digits, low, high);
  const negative = digits[high] < 0;
  if (negative) {
    for (let index = low; index <= high; index++) digits[index] = -digits[index];
    carry(digits, low, high);
  }
  const total = roundLong({ negative, digits, low, high, place: -REACH }, rounding);
  return isZero(total) && !negative ? zero : total;
}

/** The exact sum, rounded once. The sum of nothing is +0; terms that cancel give +0, but -0 under `"floor"`. */
export function roundedSum(values: Iterable<Float>, rounding: Rounding): Float {
  const digits = spare ?? new Float64Array(((2 * REACH) >> 5) + TERM_DIGITS + CARRY_DIGITS + 1);
  spare = undefined;
  let low = digits.length;
  let high = 0;
  let signs = 0;
  let uncarried = 0;
  let special = ZERO;

  for (const value of backend.condense(values)) {
    const x = coerce(value);
    const signBit = +isSignNegative(x);
    signs |= POSITIVE << signBit;
    if (!isFinite(x)) {
      special = add(special, x);
    } else if (!isZero(x)) {
      const position = split(x, term) + REACH;
      deposit(digits, position, 1 - 2 * signBit);
      low = Math.min(low, position >> 5);
      high = Math.max(high, (position >> 5) + TERM_DIGITS + CARRY_DIGITS);
      uncarried = (uncarried + 1) % TERMS_BETWEEN_CARRIES;
      if (uncarried === 0) carry(digits, low, high);
    }
  }

  const zero = signs === NEGATIVE || (signs === POSITIVE + NEGATIVE && rounding === "floor") ? NEG_ZERO : ZERO;
  const total = isFinite(special) ? roundTotal(digits, low, high, zero, rounding) : special;
  for (let index = low; index <= high; index++) digits[index] = 0;
  spare = digits;
  return total;
}
