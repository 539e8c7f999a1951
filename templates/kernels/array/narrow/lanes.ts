// Four elements at a time, held as singles.
//
// A format of 16 bits or fewer has at most 11 of precision, and a single has 2 * 11 + 2, so rounding + - × ÷ √ to a
// single first does no harm (Figueroa). Nor does it where bfloat16 and the single are both subnormal, and the single's
// last bit weighs 2^-149. A quotient that is no tie lies at least 2^-143 from one. A product has at most 16 bits, so
// either the single holds it exactly, or it is at most 255² × 2^-150, well short of the least tie, 2^-134.
import { BIAS, BYTES, EXPONENT_BITS, PRECISION, SPECIAL_FIELD } from "../format";
import { canonicalSingles } from "../native/nan";

export { canonicalSingles as canonical };
export type Lane = f32;

const IS_SINGLE = BYTES === 4;
/** With a single's exponent field, subnormals and infinities need no case of their own. */
const SAME_RANGE = EXPONENT_BITS === 8;

/** How many more fraction bits a single has. */
const DROPPED: i32 = 24 - PRECISION;
const SIGN_SHIFT: i32 = 32 - 8 * BYTES;

// Patterns of the format.
const MAGNITUDE: i32 = (1 << (8 * BYTES - 1)) - 1;
const QUIET_BIT: i32 = 1 << (PRECISION - 2);

/** Four singles of `2 ** exponent`; 128 gives infinity. @inline */
function powerOfTwo(exponent: i32): v128 {
  return i32x4.splat((exponent + 127) << 23);
}

/** Four patterns as singles, with no arithmetic on subnormals, which is slow on some machines. @inline */
function decode(patterns: v128): v128 {
  if (SAME_RANGE) return i32x4.shl(patterns, DROPPED);

  const magnitude = v128.and(patterns, i32x4.splat(MAGNITUDE));
  const sign = i32x4.shl(v128.xor(patterns, magnitude), SIGN_SHIFT);
  // At the top of a single's range the infinities and NaN are in place, and scaling down leaves them so.
  const raised = v128.or(i32x4.shl(magnitude, DROPPED), i32x4.splat((255 - SPECIAL_FIELD) << 23));
  const normal = f32x4.mul(raised, powerOfTwo(BIAS - 127));
  // A subnormal has gained a leading bit and lost a factor of 2. Undoing that makes only such a value smaller.
  const subnormal = f32x4.sub(f32x4.add(normal, normal), powerOfTwo(1 - BIAS));
  return v128.or(f32x4.pmin(normal, subnormal), sign);
}

/** With just under half a step, and the last kept bit, added. They carry exactly when ties to even round up. @inline */
function withCarry(x: v128): v128 {
  const lastBit = v128.and(i32x4.shr_u(x, DROPPED), i32x4.splat(1));
  return i32x4.add(i32x4.add(x, lastBit), i32x4.splat((1 << (DROPPED - 1)) - 1));
}

/** The power of two at or below a magnitude of up to `2 ** (BIAS + 1)`, but at least the least normal value. @inline */
function binadeOf(clamped: v128): v128 {
  return i32x4.max_s(v128.and(clamped, powerOfTwo(128)), powerOfTwo(1 - BIAS));
}

/**
 * The values of the format that are nearest to four singles, as singles. A NaN must have no payload, which holds for the
 * results of WebAssembly's arithmetic if it does for the operands.
 * @inline
 */
export function round(x: v128): v128 {
  if (IS_SINGLE) return x;
  if (SAME_RANGE) return v128.and(withCarry(x), i32x4.splat(-1 << DROPPED));

  const magnitude = v128.and(x, i32x4.splat(0x7fffffff));
  // The shifter's last bit weighs as much as the result's, so the addition rounds.
  const shifter = i32x4.add(binadeOf(i32x4.min_s(magnitude, powerOfTwo(BIAS + 1))), i32x4.splat(DROPPED << 23));
  const rounded = f32x4.sub(f32x4.add(magnitude, shifter), shifter);
  // At the top of a single's range, what is too large for the format overflows.
  const bounded = f32x4.mul(f32x4.mul(rounded, powerOfTwo(127 - BIAS)), powerOfTwo(BIAS - 127));
  return v128.or(bounded, v128.xor(x, magnitude));
}

/** The patterns nearest to four singles that are not negative, and infinity for NaN. @inline */
function encodeMagnitude(magnitude: v128): v128 {
  const clamped = i32x4.min_s(magnitude, powerOfTwo(BIAS + 1));
  if (SAME_RANGE) return i32x4.shr_u(withCarry(clamped), DROPPED);

  // The shifter's last bit weighs as much as the result's, so the addition rounds, and leaves the significand in the
  // sum's last bits. Its leading bit then adds the missing 1 to the exponent field.
  const binade = binadeOf(clamped);
  const shifter = i32x4.add(binade, i32x4.splat(DROPPED << 23));
  const significand = i32x4.sub(f32x4.add(clamped, shifter), shifter);
  return i32x4.add(significand, i32x4.shr_u(i32x4.sub(binade, powerOfTwo(1 - BIAS)), DROPPED));
}

/** The patterns nearest to four singles. @inline */
function encode(x: v128): v128 {
  const magnitude = v128.and(x, i32x4.splat(0x7fffffff));
  const isNaN = i32x4.gt_s(magnitude, powerOfTwo(128));
  const sign = i32x4.shr_u(v128.andnot(v128.xor(x, magnitude), isNaN), SIGN_SHIFT);
  return v128.or(v128.or(encodeMagnitude(magnitude), sign), v128.and(isNaN, i32x4.splat(QUIET_BIT)));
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

/** Four singles that round to the format as four doubles do. @inline */
export function singlesOf(low: v128, high: v128): v128 {
  const first = f32x4.demote_f64x2_zero(IS_SINGLE ? low : roundToOdd(low));
  const second = f32x4.demote_f64x2_zero(IS_SINGLE ? high : roundToOdd(high));
  return v128.shuffle<f64>(first, second, 0, 2);
}
