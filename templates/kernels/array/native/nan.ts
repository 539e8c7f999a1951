// WebAssembly leaves the sign and the payload of a NaN open, so every result passes through one of these.

/** Four singles, with the one NaN for any NaN. @inline */
export function canonicalSingles(x: v128): v128 {
  return v128.bitselect(x, i32x4.splat(0x7fc00000), f32x4.eq(x, x));
}

/** Two doubles, with the one NaN for any NaN. @inline */
export function canonicalDoubles(x: v128): v128 {
  return v128.bitselect(x, i64x2.splat(0x7ff8000000000000), f64x2.eq(x, x));
}
