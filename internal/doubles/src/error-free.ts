// The rounding errors of + and ×, which are doubles too.

/** 2^27 + 1. */
const SPLITTER = 0x8000001;

/** How far `stickySum` moves a sum, as a share of it: well inside a 26-bit step, and well outside a 53-bit one. */
const NUDGE = 1 / 0x10000000000;

/** `x` rounded to 26 bits (Veltkamp), for `|x|` < 2^996. */
export function upperHalf(x: number): number {
  const scaled = x * SPLITTER;
  return scaled - (scaled - x);
}

/** `a + b - sum` exactly, where `sum` is the double `a + b` (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** `a * b - product` exactly, where `product` is the double `a * b` and is above 2^-969 in magnitude (Dekker). */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * A double that lies on the same side as `a + b` of every number of 26 bits or fewer, so that rounding it to 25 bits
 * is rounding the true sum. It does the work of rounding to odd, without a look at the bits.
 */
export function stickySum(a: number, b: number): number {
  const sum = a + b;
  if (upperHalf(sum) !== sum) return sum;
  const error = sumError(a, b, sum);
  return error === 0 ? sum : sum + Math.sign(error) * Math.abs(sum) * NUDGE;
}
