// Compensated sums of doubles, and of their products.
import { A, B } from "@binade/memory/kernels/slots";
import { include, includePair, pad, widen } from "../native/compensated";
import { add, both, mul, sub, upperHalf } from "../native/doubles";

/** 2^-950. The error of a product above this is a double, and so is each step on the way to it. */
const TINY: f64 = reinterpret<f64>(((1023 - 950) as u64) << 52);

/** `a * b - product` exactly, if `product` is at least `TINY` (Dekker). An overflow leaves it not finite. @inline */
function productError(a: v128, b: v128, product: v128): v128 {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = sub(a, aHigh);
  const bLow = sub(b, bHigh);
  return add(add(add(sub(mul(aHigh, bHigh), product), mul(aHigh, bLow)), mul(aLow, bHigh)), mul(aLow, bLow));
}

/** Adds `count` elements to the estimate. */
export function estimateTerms(count: i32): void {
  pad(A, 8 * count, 16);
  let at = 0;
  do include(v128.load(A + at));
  while ((at += 16) < 8 * count);
}

/** Adds the products of `count` pairs of elements to the estimate. */
export function estimateProducts(count: i32): void {
  pad(A, 8 * count, 16);
  pad(B, 8 * count, 16);
  let at = 0;
  let doubtful = both(0);
  do {
    const a = v128.load(A + at);
    const b = v128.load(B + at);
    const product = mul(a, b);
    includePair(product, productError(a, b, product));
    const least = f64x2.pmin(f64x2.abs(a), f64x2.abs(b));
    doubtful = v128.or(doubtful, v128.and(least, f64x2.lt(f64x2.abs(product), both(TINY))));
  } while ((at += 16) < 8 * count);
  // A product under TINY with no zero factor may lose bits to underflow, but far less than TINY.
  if (v128.any_true(doubtful)) widen(both(TINY * count));
}
