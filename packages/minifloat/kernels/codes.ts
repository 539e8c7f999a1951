// Words become codes, by the steps of src/encoder.ts.
import { RESULT, SLOT_BYTES } from "@binade/memory/kernels/slots";
import { BIAS, FRACTION_BITS, INFINITY, MAGNITUDE, WORDS } from "./words";

/** Places in `ROUNDINGS`. */
const NEAREST_EVEN = 0;
const NEAREST_AWAY = 1;
const TRUNC = 2;
const FLOOR = 3;
const CEIL = 4;

const SINGLE_FRACTION_BITS = 23;
const SINGLE_BIAS = 127;

let rounding = NEAREST_EVEN;
let precision = 0;
let minExponent = 0;
let codeSize = 0;
export let maxExponent = 0;

// These have one code in each of eight lanes. V8 would move a `splat` into the loop that uses it.
let missing = i16x8.splat(0);
let greatest = i16x8.splat(0);
let overflow = i16x8.splat(0);
let nan = i16x8.splat(0);
let sign = i16x8.splat(0);
/** 0 where there is no -0, and else no code at all. */
let signlessZero = i16x8.splat(0);

export function setFormat(significandBits: i32, leastExponent: i32, greatestExponent: i32, size: i32): void {
  precision = significandBits;
  minExponent = leastExponent;
  maxExponent = greatestExponent;
  codeSize = size;
}

export function setCodes(missingCodes: i16, greatestCode: i16, overflowCode: i16, nanCode: i16): void {
  missing = i16x8.splat(missingCodes);
  greatest = i16x8.splat(greatestCode);
  overflow = i16x8.splat(overflowCode);
  nan = i16x8.splat(nanCode);
}

/** What a negative value adds to its code, and what it adds if that code is 0. */
export function setSigns(signBit: i16, signBitOfZero: i16): void {
  sign = i16x8.splat(signBit);
  signlessZero = i16x8.splat(signBitOfZero === 0 ? 0 : -1);
}

export function setRounding(index: i32): void {
  rounding = index;
}

/** The rank of each word among the format's magnitudes, as if those had no end. It may be any integer for a NaN. */
const RANKS: usize = memory.data(SLOT_BYTES, 16);

/** Ranks the words from byte `first` up to `end`, each divided by `2 ** scale`. @inline */
function rankWith(direction: i32, first: usize, end: usize, scale: i32): void {
  const least = i32x4.splat((minExponent + scale + BIAS) << FRACTION_BITS);
  // All that is above 0 and below half a step rounds alike, so a quarter stands for anything less.
  const quarterStep = i32x4.splat(-(precision + 1) << FRACTION_BITS);
  const stepsInBinade = i32x4.splat((SINGLE_BIAS + precision - 1) << SINGLE_FRACTION_BITS);
  const binadeShift = FRACTION_BITS - (precision - 1);
  // From 2^23 on a single's last bit is worth 1, so adding this rounds to an integer, ties to even.
  const shifter = f32x4.splat(<f32>(1 << SINGLE_FRACTION_BITS));

  for (let at = first; at < end; at += 16) {
    const words = v128.load(WORDS + at);
    const magnitude = v128.and(words, i32x4.splat(MAGNITUDE));
    const power = i32x4.max_s(v128.and(words, i32x4.splat(INFINITY)), least);

    // The magnitude over the step of its binade, as a single. Only the exponent changes, so it is exact.
    const relative = i32x4.max_s(i32x4.sub(magnitude, power), quarterStep);
    let steps = i32x4.add(i32x4.shl(relative, SINGLE_FRACTION_BITS - FRACTION_BITS), stepsInBinade);

    if (direction === NEAREST_AWAY) {
      // The last three bits are 0, so setting one moves a tie up and takes nothing else to or past a tie.
      steps = v128.or(steps, i32x4.splat(1));
    } else if (direction === TRUNC) {
      steps = f32x4.floor(steps);
    } else if (direction !== NEAREST_EVEN) {
      // A zero must not go up from the quarter that stands for it.
      const signed = v128.or(v128.andnot(steps, i32x4.eq(magnitude, i32x4.splat(0))), v128.xor(words, magnitude));
      steps = f32x4.abs(direction === FLOOR ? f32x4.floor(signed) : f32x4.ceil(signed));
    }
    const wholeSteps = i32x4.sub(f32x4.add(steps, shifter), shifter);
    v128.store(RANKS + at, i32x4.add(i32x4.shr_u(i32x4.sub(power, least), binadeShift), wholeSteps));
  }
}

/** Ranks the words from index `first` up to `end`, each divided by `2 ** scale`. Each rounding gets its own loop. */
export function rankWords(first: i32, end: i32, scale: i32): void {
  if (rounding === NEAREST_EVEN) rankWith(NEAREST_EVEN, 4 * first, 4 * end, scale);
  else if (rounding === NEAREST_AWAY) rankWith(NEAREST_AWAY, 4 * first, 4 * end, scale);
  else if (rounding === TRUNC) rankWith(TRUNC, 4 * first, 4 * end, scale);
  else if (rounding === FLOOR) rankWith(FLOOR, 4 * first, 4 * end, scale);
  else rankWith(CEIL, 4 * first, 4 * end, scale);
}

/** The lanes that round towards zero in a directed rounding, given those that are negative. @inline */
function truncating(direction: i32, negative: v128): v128 {
  if (direction === TRUNC) return i32x4.splat(-1);
  return direction === FLOOR ? v128.not(negative) : negative;
}

/** Four words' magnitudes less that of infinity. @inline */
function lessInfinity(words: v128): v128 {
  return i32x4.sub(v128.and(words, i32x4.splat(MAGNITUDE)), i32x4.splat(INFINITY));
}

/** Turns the first `count` ranks into codes in the result's slot, eight at a time: overflow, NaN and the sign. @inline */
function writeWith(direction: i32, count: usize): void {
  const zero = i16x8.splat(0);
  for (let index: usize = 0; index < count; index += 8) {
    const first = v128.load(WORDS + 4 * index);
    const second = v128.load(WORDS + 4 * index + 16);
    // Narrowing saturates, so it keeps signs, and a rank that overflows.
    const negative = i16x8.shr_s(i16x8.narrow_i32x4_s(first, second), 15);
    const pastInfinity = i16x8.narrow_i32x4_s(lessInfinity(first), lessInfinity(second));
    const rank = i16x8.narrow_i32x4_u(v128.load(RANKS + 4 * index), v128.load(RANKS + 4 * index + 16));

    const staysFinite = v128.and(truncating(direction, negative), i16x8.gt_s(zero, pastInfinity));
    const limit = direction < TRUNC ? overflow : v128.bitselect(greatest, overflow, staysFinite);
    const bounded = i16x8.min_u(i16x8.sub_sat_u(rank, missing), limit);
    // No number has a code above NaN's.
    const unsigned = i16x8.max_u(bounded, v128.and(nan, i16x8.gt_s(pastInfinity, zero)));
    const isSignless = v128.or(i16x8.eq(unsigned, nan), i16x8.eq(unsigned, signlessZero));
    const code = v128.or(unsigned, v128.andnot(v128.and(sign, negative), isSignless));

    if (codeSize === 2) v128.store(RESULT + 2 * index, code);
    else v128.store64_lane(RESULT + index, i8x16.narrow_i16x8_u(code, code), 0);
  }
}

/** Writes the codes of the first `count` ranks. Here the two roundings to nearest are alike. */
export function writeCodes(count: i32): void {
  if (rounding < TRUNC) writeWith(NEAREST_EVEN, count);
  else if (rounding === TRUNC) writeWith(TRUNC, count);
  else if (rounding === FLOOR) writeWith(FLOOR, count);
  else writeWith(CEIL, count);
}
