// The fused multiply-add of singles, by way of doubles.
import { singlesOf } from "./lanes";

/** The first two of four singles, as doubles. @inline */
export function low(x: v128): v128 {
  return f64x2.promote_low_f32x4(x);
}

/** The last two of four singles, as doubles. @inline */
export function high(x: v128): v128 {
  return low(v128.shuffle<f64>(x, x, 1, 1));
}

/** `a * b + c` rounded to odd, so that rounding it again is rounding once. The product is exact. @inline */
function fused(a: v128, b: v128, c: v128): v128 {
  const product = f64x2.mul(a, b);
  const sum = f64x2.add(product, c);
  const cPart = f64x2.sub(sum, product);
  const error = f64x2.add(f64x2.sub(product, f64x2.sub(sum, cPart)), f64x2.sub(c, cPart));

  // Where the sum is not finite the error is NaN, which counts as exact.
  const inexact = i64x2.shr_u(f64x2.gt(f64x2.abs(error), f64x2.splat(0)), 63);
  const overshot = v128.and(i64x2.shr_u(v128.xor(sum, error), 63), inexact);
  return v128.or(i64x2.sub(sum, overshot), inexact);
}

/** Four singles that round to the format as `a * b + c` does. @inline */
export function fusedLanes(a: v128, b: v128, c: v128): v128 {
  return singlesOf(fused(low(a), low(b), low(c)), fused(high(a), high(b), high(c)));
}
