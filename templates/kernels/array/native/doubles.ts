// Short names for arithmetic on two doubles at a time.

/** @inline */
export function both(x: f64): v128 {
  return f64x2.splat(x);
}

/** @inline */
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

/** @inline */
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

/** @inline */
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** `a + b - sum` exactly, where `sum` is the double `a + b` (Knuth); or NaN or infinite, if any step overflows. @inline */
export function sumError(a: v128, b: v128, sum: v128): v128 {
  const bPart = sub(sum, a);
  return add(sub(a, sub(sum, bPart)), sub(b, bPart));
}

/** `x` rounded to 26 bits (Veltkamp); or NaN, from about 2^997 on. @inline */
export function upperHalf(x: v128): v128 {
  const scaled = mul(x, both(0x8000001));
  return sub(scaled, sub(scaled, x));
}
