// Four elements at a time, held as singles.
//
// A format of 16 bits or fewer has at most 11 of precision, and a single has 2 * 11 + 2, so rounding + - × ÷ √ to a
// single first does no harm (Figueroa). Nor does it where bfloat16 and the single are both subnormal: a product or
// quotient that is no tie lies at least 2^-143 from one, and the single's last bit weighs 2^-149.
import { BIAS, BYTES, EXPONENT_BITS, PRECISION, SPECIAL_FIELD } from "../format";
import { canonicalSingles } from "../native/nan";

export type Lane = f32;

const IS_SINGLE = BYTES === 4;
/** With a single's exponent field, subnormals and infinities need no case of their own. */
const SAME_RANGE = EXPONENT_BITS === 8;

/** How many more fraction bits a single has. */
const DROPPED: i32 = 24 - PRECISION;
const BIAS_CHANGE: i32 = (127 - BIAS) << 23;
const SIGN_SHIFT: i32 = 32 - 8 * BYTES;

// Patterns of the format.
const SIGN: i32 = 1 << (8 * BYTES - 1);
const LEAST_NORMAL: i32 = 1 << (PRECISION - 1);
const INFINITY: i32 = SPECIAL_FIELD * LEAST_NORMAL;
const NAN: i32 = INFINITY + LEAST_NORMAL / 2;

// Patterns of singles.
const SINGLE_INFINITY: i32 = 0xff << 23;
const SINGLE_LEAST_NORMAL: i32 = BIAS_CHANGE + (1 << 23);
/** A power of two whose last bit weighs as much as the format's least subnormal. */
const SHIFTER: i32 = SINGLE_LEAST_NORMAL + (DROPPED << 23);

/** The singles with the values of four patterns. @inline */
function decode(patterns: v128): v128 {
  if (SAME_RANGE) return i32x4.shl(patterns, DROPPED);

  const magnitude = v128.and(patterns, i32x4.splat(SIGN - 1));
  const sign = i32x4.shl(v128.xor(patterns, magnitude), SIGN_SHIFT);
  const normal = i32x4.add(i32x4.shl(magnitude, DROPPED), i32x4.splat(BIAS_CHANGE));
  const subnormal = f32x4.sub(v128.or(magnitude, i32x4.splat(SHIFTER)), i32x4.splat(SHIFTER));
  const finite = v128.bitselect(normal, subnormal, i32x4.gt_s(magnitude, i32x4.splat(LEAST_NORMAL - 1)));
  const special = v128.and(i32x4.gt_s(magnitude, i32x4.splat(INFINITY - 1)), i32x4.splat(SINGLE_INFINITY));
  return v128.or(v128.or(finite, special), sign);
}

/** The patterns nearest to four singles. @inline */
function encode(x: v128): v128 {
  const magnitude = v128.and(x, i32x4.splat(0x7fffffff));
  const sign = i32x4.shr_u(v128.xor(x, magnitude), SIGN_SHIFT);

  // Just under half a step, and the last kept bit, carry exactly when rounding to nearest even goes up.
  const lastBit = v128.and(i32x4.shr_u(magnitude, DROPPED), i32x4.splat(1));
  const nudge = i32x4.add(lastBit, i32x4.splat((1 << (DROPPED - 1)) - 1 - BIAS_CHANGE));
  let rounded = i32x4.shr_u(i32x4.add(magnitude, nudge), DROPPED);

  if (!SAME_RANGE) {
    const subnormal = i32x4.sub(f32x4.add(magnitude, i32x4.splat(SHIFTER)), i32x4.splat(SHIFTER));
    const isNormal = i32x4.gt_s(magnitude, i32x4.splat(SINGLE_LEAST_NORMAL - 1));
    rounded = v128.bitselect(i32x4.min_u(rounded, i32x4.splat(INFINITY)), subnormal, isNormal);
  }
  return v128.bitselect(v128.or(rounded, sign), i32x4.splat(NAN), f32x4.eq(x, x));
}

/** The four elements from `index` on. @inline */
export function read(slot: usize, index: i32): v128 {
  const address = slot + BYTES * index;
  if (IS_SINGLE) return v128.load(address);
  if (BYTES === 2) return decode(v128.load16x4_u(address));
  return decode(i32x4.extend_low_i16x8_u(v128.load8x8_u(address)));
}

/** Rounds four singles to the format, and stores them from `index` on. @inline */
export function write(slot: usize, index: i32, x: v128): void {
  const address = slot + BYTES * index;
  if (IS_SINGLE) {
    v128.store(address, canonicalSingles(x));
    return;
  }
  const patterns = encode(x);
  const halves = i16x8.narrow_i32x4_u(patterns, patterns);
  if (BYTES === 2) v128.store64_lane(address, halves, 0);
  else v128.store32_lane(address, i8x16.narrow_i16x8_u(halves, halves), 0);
}

/**
 * Two doubles rounded to odd, with two bits more than the format has. A single holds such a value exactly, unless it is
 * so small or so large that the format takes it to zero or infinity either way.
 * @inline
 */
function roundToOdd(x: v128): v128 {
  const dropped = i64x2.splat(((1 as i64) << (51 - PRECISION)) - 1);
  return v128.andnot(v128.or(x, i64x2.add(v128.and(x, dropped), dropped)), dropped);
}

/** Rounds four doubles to the format, once, and stores them from `index` on. @inline */
export function writeDoubles(slot: usize, index: i32, low: v128, high: v128): void {
  const first = f32x4.demote_f64x2_zero(IS_SINGLE ? low : roundToOdd(low));
  const second = f32x4.demote_f64x2_zero(IS_SINGLE ? high : roundToOdd(high));
  write(slot, index, v128.shuffle<f64>(first, second, 0, 2));
}
