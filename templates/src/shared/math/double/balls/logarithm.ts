import { div, times } from "../ball.js";
import type { Estimate } from "../estimate.js";
import { preciseLn, preciseLn1p } from "../kernels/ln.js";
import { LOG10_E, LOG2_E } from "../tables.js";
import { multiple } from "./proportional.js";

/** Whether the logarithm of `x` is finite and not zero. */
function isOrdinary(x: number): boolean {
  return x > 0 && x < Infinity && x !== 1;
}

/** The logarithm where it is zero, infinite or NaN; elsewhere, its sign. */
function specialLn(x: number): number {
  if (x === 0) return -Infinity;
  if (x === Infinity) return x;
  return x > 0 ? Math.sign(x - 1) : NaN;
}

/** The natural logarithm. */
export function ln(x: number): Estimate {
  return isOrdinary(x) ? preciseLn(x) : specialLn(x);
}

/** `ln(1 + x)`. */
export function ln1p(x: number): Estimate {
  if (Math.abs(x) < 2 ** -55) return x;
  return x > -1 && x < Infinity ? preciseLn1p(x) : specialLn(1 + x);
}

/** The logarithm to base 2. */
export function log2(x: number): Estimate {
  return isOrdinary(x) ? times(preciseLn(x), LOG2_E[0], LOG2_E[1]) : specialLn(x);
}

/** The logarithm to base 10. */
export function log10(x: number): Estimate {
  return isOrdinary(x) ? times(preciseLn(x), LOG10_E[0], LOG10_E[1]) : specialLn(x);
}

/** `ln(1 + x)` times a factor. */
function scaledLn1p(x: number, factor: readonly number[]): Estimate {
  // Here the logarithm is within 2^-101 of x.
  if (Math.abs(x) < 2 ** -100) return multiple(x, factor);
  return x > -1 && x < Infinity ? times(preciseLn1p(x), factor[0], factor[1]) : specialLn(1 + x);
}

/** `log2(1 + x)`. */
export function log2p1(x: number): Estimate {
  return scaledLn1p(x, LOG2_E);
}

/** `log10(1 + x)`. */
export function log10p1(x: number): Estimate {
  return scaledLn1p(x, LOG10_E);
}

/** `ln(x) / ln(base)`. */
export function log(x: number, base: number): Estimate {
  return isOrdinary(x) && isOrdinary(base) ? div(preciseLn(x), preciseLn(base)) : specialLn(x) / specialLn(base);
}
