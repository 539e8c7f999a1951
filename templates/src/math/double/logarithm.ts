// Each logarithm tries the quick kernel, and then the precise one, which results near zero need.
import * as fallback from "../fallback.js";
import { type Ball, ball, div, mul, sum } from "./ball.js";
import { extendLn, preciseLn, quickLn } from "./kernels/ln.js";
import { isSettled, round } from "./rounding.js";
import { LOG10_E, LOG2_E } from "./tables.js";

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
export function ln(x: number): number {
  if (x > 0 && x < Infinity) {
    const y = quickLn(x);
    if (isSettled(y)) return y.hi;
  }
  return +lnOfAny(x);
}

function lnOfAny(x: number): number {
  return isOrdinary(x) ? (round(preciseLn(x)) ?? fallback.ln(x)) : specialLn(x);
}

/** ln x rounded, if that is certain, for `x` > 0. */
export function roundLn(x: Ball): number | undefined {
  return round(extendLn(quickLn(x.hi), x)) ?? round(extendLn(preciseLn(x.hi), x));
}

/** `ln(1 + x)`. */
export function ln1p(x: number): number {
  const size = Math.abs(x);
  if (size < 2 ** -55) return x;
  // x - x²/2 + x³/3. Rounding the last two terms costs 1.5u x², and the next term is under 0.2u x².
  if (size < 2 ** -27) return round(ball(x, x * x * (x / 3 - 1 / 2), x * x * 2 ** -51)) ?? fallback.ln1p(x);
  return x > -1 && x < Infinity ? (roundLn(sum(1, x)) ?? fallback.ln1p(x)) : specialLn(1 + x);
}

function roundLnTimes(x: number, factor: Ball): number | undefined {
  return round(mul(quickLn(x), factor)) ?? round(mul(preciseLn(x), factor));
}

/** The logarithm to base 2. */
export function log2(x: number): number {
  return isOrdinary(x) ? (roundLnTimes(x, LOG2_E) ?? fallback.log2(x)) : specialLn(x);
}

/** The logarithm to base 10. */
export function log10(x: number): number {
  return isOrdinary(x) ? (roundLnTimes(x, LOG10_E) ?? fallback.log10(x)) : specialLn(x);
}

/** `ln(x) / ln(base)`. */
export function log(x: number, base: number): number {
  if (!isOrdinary(x) || !isOrdinary(base)) return specialLn(x) / specialLn(base);
  return round(div(quickLn(x), quickLn(base))) ?? round(div(preciseLn(x), preciseLn(base))) ?? fallback.log(x, base);
}
