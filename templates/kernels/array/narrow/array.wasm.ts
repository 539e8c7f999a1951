// Whole chunks of a narrow format, four elements at a time.
import { canonicalDoubles, canonicalSingles } from "../native/nan";
import { A, B, C, RESULT } from "../slots";
import { read, write, writeDoubles } from "./lanes";

export * from "../native/arithmetic";
export * from "../slots";

/** The first two of four singles, as doubles. @inline */
function low(x: v128): v128 {
  return f64x2.promote_low_f32x4(x);
}

/** The last two of four singles, as doubles. @inline */
function high(x: v128): v128 {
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

export function mulAdd(count: i32): void {
  let i = 0;
  do {
    const a = read(A, i);
    const b = read(B, i);
    const c = read(C, i);
    writeDoubles(RESULT, i, fused(low(a), low(b), low(c)), fused(high(a), high(b), high(c)));
  } while ((i += 4) < count);
}

export function fromFloat32(count: i32): void {
  let i = 0;
  do write(RESULT, i, v128.load(A + 4 * i));
  while ((i += 4) < count);
}

export function fromFloat64(count: i32): void {
  let i = 0;
  do writeDoubles(RESULT, i, v128.load(A + 8 * i), v128.load(A + 8 * i, 16));
  while ((i += 4) < count);
}

export function toFloat32(count: i32): void {
  let i = 0;
  do v128.store(RESULT + 4 * i, canonicalSingles(read(A, i)));
  while ((i += 4) < count);
}

export function toFloat64(count: i32): void {
  let i = 0;
  do {
    const x = read(A, i);
    v128.store(RESULT + 8 * i, canonicalDoubles(low(x)));
    v128.store(RESULT + 8 * i, canonicalDoubles(high(x)), 16);
  } while ((i += 4) < count);
}
