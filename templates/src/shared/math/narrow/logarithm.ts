// The logarithms and the inverse hyperbolic functions, from one kernel for log2.
import * as doubles from "@binade/doubles";
import * as polynomials from "./polynomials.js";
import * as steps from "./steps.js";
import * as tables from "./tables.js";

const highWord = doubles.highWord;
const log2Series = polynomials.log2Series;
const shorten = steps.shorten;
const LOG2 = tables.LOG2;

/** The high word of ¾. */
const THREE_QUARTERS = 0x3fe80000;

/**
 * log2 x within 10 u, for a double within 2^±900 or a special value. Let c = 2^e m be x to 7 bits, with m from ¾ to 1½.
 * Then log2 x = e + log2 m + log2((1 + s) / (1 - s)), where s = (x - c) / (x + c) and |s| ≤ 1/256.
 */
export function log2(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : Math.sqrt(x);
  const c = shorten(x, 7);
  const s = (x - c) / (x + c);
  const fields = highWord(c) - THREE_QUARTERS;
  // The product errs by 6 u, and is at most the result. The entry errs by u, and is at most twice the result. Each sum
  // adds u. Near x = 1, e and the entry are 0.
  return (fields >> 20) + LOG2[(fields >> 14) & 63] + s * log2Series(s * s);
}

/** ln x, within 12 u. */
export function ln(x: number): number {
  return log2(x) * Math.LN2;
}

/** log10 x, within 14 u. */
export function log10(x: number): number {
  return log2(x) * (Math.LN2 * Math.LOG10E);
}

/** The logarithm to `base`, within 21 u. */
export function log(x: number, base: number): number {
  return log2(x) / log2(base);
}

/** ln(1 + x), within 17 u. ln(1 + x) / x changes so slowly that it may be taken at the rounded sum (Kahan). */
export function ln1p(x: number): number {
  const sum = 1 + x;
  return sum === 1 || sum === Infinity ? x : ln(sum) * (x / (sum - 1));
}

/** log2(1 + x), within 14 u, in the same way. */
export function log2p1(x: number): number {
  const sum = 1 + x;
  return sum === 1 || sum === Infinity ? x * Math.LOG2E : log2(sum) * (x / (sum - 1));
}

/** log10(1 + x), within 18 u. */
export function log10p1(x: number): number {
  return log2p1(x) * (Math.LN2 * Math.LOG10E);
}

// Each argument of ln1p below is within 6 u and not negative, and there ln1p magnifies no error: 23 u in all.

/** asinh |x| = ln(|x| + √(x² + 1)). */
export function asinh(x: number): number {
  const square = x * x;
  if (square === Infinity) return x;
  return Math.sign(x) * ln1p(Math.abs(x) + square / (1 + Math.sqrt(square + 1)));
}

/** acosh x = ln(x + √(x² - 1)), where x² is exact. */
export function acosh(x: number): number {
  return x < 1 ? NaN : ln1p(x - 1 + Math.sqrt(x * x - 1));
}

/** atanh |x| = ln((1 + |x|) / (1 - |x|)) / 2. */
export function atanh(x: number): number {
  const magnitude = Math.abs(x);
  return Math.sign(x) * 0.5 * ln1p((2 * magnitude) / (1 - magnitude));
}
