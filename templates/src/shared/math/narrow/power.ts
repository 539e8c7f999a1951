import { isSignNegative } from "../../backend/native/compare.js";
import { exp2 } from "./exponential.js";
import { log2 } from "./logarithm.js";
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

/** √(a² + b²), within 2 u. A double holds each square exactly. */
export function hypot(a: number, b: number): number {
  return a * a === Infinity || b * b === Infinity ? Infinity : Math.sqrt(a * a + b * b);
}
