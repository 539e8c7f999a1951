// A word is the top 32 bits of a double, with its last bit set if any lower one is. Of its 20 bits of fraction a format
// keeps at most 14, so the word rounds as the double does, in every direction. A single widens to a double exactly, which
// makes its subnormals normal.
import { A, B } from "@binade/memory/kernels/slots";

/** A slot holds as many words as singles. */
export const WORDS: usize = B;

/** The values of an MX block. The loops run on to a multiple of it, over zeros. */
export const BLOCK_SIZE: i32 = 32;

export const FRACTION_BITS: i32 = 20;
export const BIAS: i32 = 1023;
export const MAGNITUDE: i32 = 0x7fffffff;

/** Also the mask of the exponent's field. A NaN's magnitude is greater. */
export const INFINITY: i32 = 0x7ff00000;

/** The words of two pairs of doubles. @inline */
export function wordsOf(first: v128, second: v128, one: v128): v128 {
  const high = v128.shuffle<i32>(first, second, 1, 3, 5, 7);
  const low = v128.shuffle<i32>(first, second, 0, 2, 4, 6);
  return v128.or(high, i32x4.min_u(low, one));
}

/** Makes +0 of the words from index `first` up to `end`. */
export function clearWords(first: i32, end: i32): void {
  for (let index = first; index < end; index++) store<i32>(WORDS + 4 * index, 0);
}

/** Fills the words from `count` floats of `floatSize` bytes in slot A, and pads the last block. */
export function gatherWords(count: i32, floatSize: i32): void {
  const one = i32x4.splat(1);
  const end: usize = 4 * count;
  if (floatSize === 4) {
    for (let at: usize = 0; at < end; at += 16) {
      const first = f64x2.promote_low_f32x4(v128.load64_zero(A + at));
      const second = f64x2.promote_low_f32x4(v128.load64_zero(A + at + 8));
      v128.store(WORDS + at, wordsOf(first, second, one));
    }
  } else {
    for (let at: usize = 0; at < end; at += 16) {
      v128.store(WORDS + at, wordsOf(v128.load(A + 2 * at), v128.load(A + 2 * at + 16), one));
    }
  }
  clearWords(count, (count + BLOCK_SIZE - 1) & -BLOCK_SIZE);
}

/** The greatest of the four lanes. @inline */
function greatestLane(lanes: v128): i32 {
  const pairs = i32x4.max_u(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.max_u(pairs, v128.shuffle<i32>(pairs, pairs, 1, 0, 3, 2)), 0);
}

/** The greatest magnitude of the words at `source`, from index `first` up to `end`. It serves for singles too. @inline */
export function greatestMagnitude(source: usize, first: i32, end: i32): i32 {
  const mask = i32x4.splat(MAGNITUDE);
  let greatest = i32x4.splat(0);
  for (let index = first; index < end; index += 4) {
    greatest = i32x4.max_u(greatest, v128.and(v128.load(source + 4 * index), mask));
  }
  return greatestLane(greatest);
}

/** Whether any of the first `count` words is NaN. */
export function hasNaN(count: i32): bool {
  return greatestMagnitude(WORDS, 0, count) > INFINITY;
}

/** Whether any of the first `count` words is below zero, which neither -0 nor a NaN is. */
export function hasNegative(count: i32): bool {
  // As signed integers, those words lie above that of -0 and up to that of -∞.
  const negativeZero = i32x4.splat(~MAGNITUDE);
  const negativeInfinity = i32x4.splat(~MAGNITUDE | INFINITY);
  let found = i32x4.splat(0);
  for (let index = 0; index < count; index += 4) {
    const words = v128.load(WORDS + 4 * index);
    found = v128.or(found, v128.and(i32x4.gt_s(words, negativeZero), i32x4.le_s(words, negativeInfinity)));
  }
  return v128.any_true(found);
}
