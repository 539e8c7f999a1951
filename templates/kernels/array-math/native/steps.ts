// Steps that the kernels of both families share.
import { add, mul } from "../../array/native/doubles";

/** 1.5 × 2^52. A sum with it has no room for a fraction, and its last bits are the nearest integer's. */
export const TO_INTEGER: f64 = 6755399441055744;

/** Entry `index` of a list of doubles, in both lanes. @inline */
export function entry(list: usize, index: i32): v128 {
  return v128.load64_splat(list + 8 * index);
}

/** `c[first] + x * c[first + 1]`. @inline */
export function line(c: usize, first: i32, x: v128): v128 {
  return add(entry(c, first), mul(x, entry(c, first + 1)));
}

/** `c[first] + x * (c[first + 1] + x * c[first + 2])`. @inline */
export function parabola(c: usize, first: i32, x: v128): v128 {
  return add(entry(c, first), mul(x, line(c, first + 1, x)));
}

/** The double in `table` at each lane's offset, which is the lane's low word. @inline */
export function gather(table: usize, offsets: v128): v128 {
  const first = v128.load64_zero(table + i32x4.extract_lane(offsets, 0));
  return v128.load64_lane(table + i32x4.extract_lane(offsets, 2), first, 1);
}

/** The offset of the row that the last bits of `bits` name, of `rows` with `1 << shift` bytes each. @inline */
export function rowOf(bits: v128, rows: i32, shift: i32): v128 {
  return i64x2.shl(v128.and(bits, i64x2.splat(rows - 1)), shift);
}

/** `x * 2 ** (k >> shift)`, where `shifted` is `k + TO_INTEGER`, and both `x` and the result are normal. @inline */
export function scaleBy(x: v128, shifted: v128, shift: i32): v128 {
  return i64x2.add(x, i64x2.shl(i64x2.shr_u(shifted, shift), 52));
}

/** The signed 12-bit integer at the top of each lane, as a double. @inline */
export function topField(bits: v128): v128 {
  return f64x2.convert_low_i32x4_s(i32x4.shr_s(v128.shuffle<i32>(bits, bits, 1, 3, 1, 3), 20));
}

/** `x` where `condition` holds, and elsewhere NaN. @inline */
export function onlyIf(condition: v128, x: v128): v128 {
  return v128.or(x, v128.not(condition));
}
