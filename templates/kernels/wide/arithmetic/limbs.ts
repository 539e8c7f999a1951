// Steps on single 64-bit limbs. WebAssembly has no carry flag, and takes shift counts modulo 64.

/** The low limb of `high:low >> places`, for 0 to 63 places. @inline */
export function funnelRight(high: u64, low: u64, places: i32): u64 {
  return (low >> places) | ((high << 1) << (63 - places));
}

/** The high limb of `high:low << places`, for 0 to 63 places. @inline */
export function funnelLeft(high: u64, low: u64, places: i32): u64 {
  return (high << places) | ((low >> 1) >> (63 - places));
}

/** The carry of `a + b + carry`. @inline */
export function carryOut(a: u64, b: u64, carry: u64): u64 {
  const sum = a + b;
  return u64(sum < a) | u64(sum + carry < sum);
}

/** The borrow of `a - b - borrow`. @inline */
export function borrowOut(a: u64, b: u64, borrow: u64): u64 {
  return u64(a < b) | u64(a - b < borrow);
}

/** The limb with these halves. @inline */
export function join(high: u32, low: u32): u64 {
  return (u64(high) << 32) | u64(low);
}

/** `2 ** exponent`, which the compiler folds. @inline */
export function powerOfTwo(exponent: i32): f64 {
  return reinterpret<f64>(i64(exponent + 1023) << 52);
}

/** The integer nearest to `x`, for `|x|` < 2^51: adding 1.5 × 2^52 leaves it in the last bits. @inline */
export function nearestInteger(x: f64): i64 {
  const shifter = 1.5 * powerOfTwo(52);
  return reinterpret<i64>(x + shifter) - reinterpret<i64>(shifter);
}
