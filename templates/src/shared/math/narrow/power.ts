import { isSignNegative } from "../../backend/native/compare.js";
import { exp2 } from "./exponential.js";
import { log2, log2p1 } from "./logarithm.js";
import { isOdd } from "./steps.js";

/** What x^y is as a multiple of |x|^y, for `x` ≤ 0. */
function signOfPower(x: number, y: number): number {
  if (Math.floor(y) === y) return isOdd(y) && isSignNegative(x) ? -1 : 1;
  return x === 0 || x === -Infinity ? 1 : NaN;
}

/** x^y = 2^(y log2 x). The exponent errs by 11 u, which adds 11 × 160 ln 2 u to results within 2^±160: 1230 u in all. */
export function pow(x: number, y: number): number {
  const exponent = y * log2(Math.abs(x));
  // Zero times an infinity is NaN, but these powers are 1.
  if (exponent !== exponent) return y === 0 || x === 1 || (x === -1 && y === y) ? 1 : NaN;
  return exp2(exponent) * (x > 0 ? 1 : signOfPower(x, y));
}

/** x^n. */
export const powi = pow;

/** x^y, with the bound of `pow` and the special values of this very formula. */
export function powr(x: number, y: number): number {
  return exp2(y * log2(x));
}

/** (1 + x)^n. The exponent errs by 15 u: 1670 u in all. */
export function compound(x: number, n: number): number {
  if (n === 0) return x < -1 ? NaN : 1;
  return exp2(n * log2p1(x));
}

/** x^(1/n), with the bound of `pow`. */
export function rootn(x: number, n: number): number {
  if (n === 0 || (x < 0 && (n & 1) === 0)) return NaN;
  return exp2(log2(Math.abs(x)) / n) * (x > 0 ? 1 : signOfPower(x, n));
}

/** 1 / √x, within 2 u. */
export function rsqrt(x: number): number {
  return 1 / Math.sqrt(x);
}

/** √(a² + b²), within 2 u. A double holds each square exactly. */
export function hypot(a: number, b: number): number {
  return a * a === Infinity || b * b === Infinity ? Infinity : Math.sqrt(a * a + b * b);
}
