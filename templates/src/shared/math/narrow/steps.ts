// Exact steps that the kernels share.

/** 1.5 × 2^52. A sum with it has no room for a fraction. */
const SHIFTER = 0x18000000000000;

const TWO_TO_53 = 0x20000000000000;

/** The integer nearest to `x`, for `|x|` < 2^51. It is never -0, and is much quicker than `Math.round`. */
export function nearestInteger(x: number): number {
  return x + SHIFTER - SHIFTER;
}

/** `x` rounded to `bits` bits, by Veltkamp's split. They differ by at most `2 ** -bits` of either. */
export function shorten(x: number, bits: 5 | 7): number {
  const scaled = x * (TWO_TO_53 / (1 << bits) + 1);
  return scaled - (scaled - x);
}

/** Whether the integer `n` is odd. An infinity is even. */
export function isOdd(n: number): boolean {
  return 2 * Math.floor(n / 2) !== n;
}
