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
const condense = backend.condense;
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

/** How many terms are held at a time, if they can be read only once. */
const BATCH = 1024;

const POSITIVE = 1;
const NEGATIVE = 2;

const term = /* @__PURE__ */ new Int32Array(TERM_DIGITS);

/** An accumulator that is all zeros. A sum takes it away, since its iterable may run another. */
let spare: Float64Array | undefined;

/** A sum so far. */
interface Total {
  readonly digits: Float64Array;
  /** The digits in use. */
  low: number;
  high: number;
  /** Which of `POSITIVE` and `NEGATIVE` the terms had. */
  signs: number;
  uncarried: number;
  /** The sum of the infinities and NaNs. */
  special: Float;
}

/** Whether indexing `values` gives what iterating does. A subclass may have its own iterator. */
function isList(values: Iterable<unknown>): boolean {
  if (Array.isArray(values)) return values[Symbol.iterator] === Array.prototype[Symbol.iterator];
  // An empty view may be detached, which iterating tells.
  const isFilledView = ArrayBuffer.isView(values) && (values as Float64Array).length > 0;
  return isFilledView && values[Symbol.iterator] === Float64Array.prototype[Symbol.iterator];
}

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

function addTerms(total: Total, terms: ArrayLike<Float>): void {
  for (let index = 0; index < terms.length; index++) {
    const x = coerce(terms[index]);
    const signBit = +isSignNegative(x);
    total.signs |= POSITIVE << signBit;
    if (!isFinite(x)) {
      total.special = add(total.special, x);
    } else if (!isZero(x)) {
      const position = split(x, term) + REACH;
      deposit(total.digits, position, 1 - 2 * signBit);
      total.low = Math.min(total.low, position >> 5);
      total.high = Math.max(total.high, (position >> 5) + TERM_DIGITS + CARRY_DIGITS);
      total.uncarried = (total.uncarried + 1) % TERMS_BETWEEN_CARRIES;
      if (total.uncarried === 0) carry(total.digits, total.low, total.high);
    }
  }
}

function addInBatches(total: Total, values: Iterable<Float>): void {
  const batch: Float[] = [];
  let count = 0;
  for (const value of values) {
    batch[count++] = coerce(value);
    if (count < BATCH) continue;
    addTerms(total, condense(batch, false));
    count = 0;
  }
  addTerms(total, condense(batch.slice(0, count), batch.length < BATCH));
}

/** Rounds a `Long` whose digits have any sign and size, and spoils them. The highest has room for the carries. */
export function roundUncarried(
  digits: Float64Array,
  low: number,
  high: number,
  place: number,
  rounding: Rounding,
): Float {
  carry(digits, low, high);
  const negative = digits[high] < 0;
  if (negative) {
    for (let index = low; index <= high; index++) digits[index] = -digits[index];
    carry(digits, low, high);
  }
  return roundLong({ negative, digits, low, high, place }, rounding);
}

function roundTotal({ digits, low, high, signs }: Total, rounding: Rounding): Float {
  const rounded = roundUncarried(digits, low, high, -REACH, rounding);
  if (!isZero(rounded) || isSignNegative(rounded)) return rounded;
  return signs === NEGATIVE || (signs === POSITIVE + NEGATIVE && rounding === "floor") ? NEG_ZERO : ZERO;
}

/** The exact sum, rounded once. The sum of nothing is +0; terms that cancel give +0, but -0 under `"floor"`. */
export function roundedSum(values: Iterable<Float>, rounding: Rounding): Float {
  const digits = spare ?? new Float64Array(((2 * REACH) >> 5) + TERM_DIGITS + CARRY_DIGITS + 1);
  spare = undefined;
  const total: Total = { digits, low: digits.length, high: 0, signs: 0, uncarried: 0, special: ZERO };
  if (isList(values)) addTerms(total, condense(values as unknown as Float[], true));
  else addInBatches(total, values);

  const rounded = isFinite(total.special) ? roundTotal(total, rounding) : total.special;
  for (let index = total.low; index <= total.high; index++) digits[index] = 0;
  spare = digits;
  return rounded;
}
