// The words of quotients, which round as the exact quotients do. See words.ts.
import { A, C } from "@binade/memory/kernels/slots";
import { INFINITY, MAGNITUDE, WORDS, wordsOf } from "./words";

/** The chunk as doubles, so it has no more elements than a slot holds of those. */
export const DOUBLES: usize = C;

/** The loops run on to a multiple of this many values, over zeros. It is an NVFP4 block. */
export const GROUP: i32 = 16;

/** The divisor's magnitude is the sum of two halves of 26 bits, and lies within 2^±500. */
let divisorHigh: f64 = 1;
let divisorLow: f64 = 0;
let divisorSign: i32 = 0;

export function setDivisor(high: f64, low: f64): void {
  divisorHigh = abs(high);
  divisorLow = high < 0 ? -low : low;
  divisorSign = high < 0 ? ~MAGNITUDE : 0;
}

/** Fills the doubles from `count` floats of `floatSize` bytes in slot A. */
export function gatherDoubles(count: i32, floatSize: i32): void {
  const end: usize = 8 * count;
  if (floatSize === 4) {
    for (let at: usize = 0; at < end; at += 32) {
      v128.store(DOUBLES + at, f64x2.promote_low_f32x4(v128.load64_zero(A + at / 2)));
      v128.store(DOUBLES + at + 16, f64x2.promote_low_f32x4(v128.load64_zero(A + at / 2 + 8)));
    }
  } else {
    for (let at: usize = 0; at < end; at += 16) v128.store(DOUBLES + at, v128.load(A + at));
  }
  for (let index = count; index % GROUP !== 0; index++) store<f64>(DOUBLES + 8 * index, 0);
}

/** The greatest magnitude of the doubles from index `first` up to `end`, or NaN if one is. @inline */
export function greatestDouble(first: i32, end: i32): f64 {
  let greatest = f64x2.splat(0);
  let nans = f64x2.splat(0);
  for (let at: usize = 8 * first; at < <usize>(8 * end); at += 32) {
    const one = f64x2.abs(v128.load(DOUBLES + at));
    const other = f64x2.abs(v128.load(DOUBLES + at + 16));
    greatest = f64x2.pmax(greatest, f64x2.pmax(one, other));
    nans = v128.or(nans, v128.or(f64x2.ne(one, one), f64x2.ne(other, other)));
  }
  greatest = f64x2.pmax(greatest, v128.shuffle<f64>(greatest, greatest, 1, 0));
  return v128.any_true(nans) ? NaN : f64x2.extract_lane(greatest, 0);
}

/** The words of two finite magnitudes over `high + low`, each in the upper half of its lane. @inline */
function dividePair(magnitudes: v128, high: v128, low: v128, reciprocal: v128): v128 {
  // The nearest even word to an estimate that errs by three roundings. So the exact quotient is less than two words from
  // it, and its own word is this one if they are equal, and else the odd one on its side.
  const estimate = f64x2.mul(magnitudes, reciprocal);
  const near = v128.and(i64x2.add(estimate, i64x2.splat((<i64>1) << 32)), i64x2.splat((<i64>-1) << 33));
  // The products have at most 20 + 30 bits, and the difference is between near neighbours, so all three are exact. They can
  // underflow or overflow only for a quotient far out of every format's range, which stays there.
  const rest = f64x2.sub(magnitudes, f64x2.mul(near, high));
  const owed = f64x2.mul(near, low);
  // A comparison that holds gives -1.
  return i32x4.add(i32x4.sub(near, f64x2.gt(rest, owed)), f64x2.lt(rest, owed));
}

/**
 * Fills the words from index `first` up to `end` with those of the doubles at `source` over `factor` times the divisor.
 * `factor` is a positive value of E4M3, so it has at most 4 bits. @inline
 */
export function divideWords(source: usize, first: i32, end: i32, factor: f64): void {
  const high = f64x2.splat(factor * divisorHigh);
  const low = f64x2.splat(factor * divisorLow);
  const reciprocal = f64x2.splat(1 / (factor * (divisorHigh + divisorLow)));
  const sign = i32x4.splat(divisorSign);
  for (let index = first; index < end; index += 4) {
    const one = v128.load(source + 8 * index);
    const other = v128.load(source + 8 * index + 16);
    const lower = dividePair(f64x2.abs(one), high, low, reciprocal);
    const upper = dividePair(f64x2.abs(other), high, low, reciprocal);
    const quotients = v128.shuffle<i32>(lower, upper, 1, 3, 5, 7);
    // A finite value has a finite quotient. The signs, and whatever is not finite, come from the values' own words.
    const words = wordsOf(one, other, i32x4.splat(1));
    const isFinite = i32x4.gt_s(i32x4.splat(INFINITY), v128.and(words, i32x4.splat(MAGNITUDE)));
    const finite = i32x4.min_u(quotients, i32x4.splat(INFINITY - 1));
    v128.store(WORDS + 4 * index, v128.xor(v128.bitselect(finite, words, i32x4.shr_u(isFinite, 1)), sign));
  }
}
