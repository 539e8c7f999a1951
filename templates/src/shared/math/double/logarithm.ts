// Each logarithm tries the quick kernel, and then the precise one, which results near zero need.
import { sumError } from "../../backend/native/error-free.js";
import * as fallback from "../fallback.js";
import { ball, div, sum, times } from "./ball.js";
import { lnBall, preciseLn, quickLn, suitsQuickLn } from "./kernels/ln.js";
import { isSettled, round } from "./rounding.js";
import { LOG10_E, LOG2_E } from "./tables.js";

const [LOG2_E_HI, LOG2_E_LO] = LOG2_E;
const [LOG10_E_HI, LOG10_E_LO] = LOG10_E;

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
  if (suitsQuickLn(x)) {
    const y = quickLn(x, 0);
    if (isSettled(y)) return y.hi;
  }
  return +lnOfAny(x);
}

function lnOfAny(x: number): number {
  return isOrdinary(x) ? (round(preciseLn(x)) ?? fallback.ln(x)) : specialLn(x);
}

/** `ln(1 + x)`. */
export function ln1p(x: number): number {
  const whole = 1 + x;
  if (suitsQuickLn(whole) && Math.abs(x) > 2 ** -14) {
    const y = quickLn(whole, sumError(1, x, whole) / whole);
    if (isSettled(y)) return y.hi;
  }
  return +ln1pOfAny(x);
}

function ln1pOfAny(x: number): number {
  const size = Math.abs(x);
  if (size < 2 ** -55) return x;
  // x - x²/2 + x³/3. Rounding the last two terms costs 1.5u x², and the next term is under 0.2u x². The low
  // part is at most those two terms, so the rounding test loses 0.5u x²: 2.2u x² in all.
  if (size < 2 ** -27) return round(ball(x, x * x * (x / 3 - 1 / 2), x * x * 2 ** -51)) ?? fallback.ln1p(x);
  return isOrdinary(1 + x) ? (round(lnBall(sum(1, x))) ?? fallback.ln1p(x)) : specialLn(1 + x);
}

/** The logarithm to base 2. */
export function log2(x: number): number {
  if (suitsQuickLn(x)) {
    const y = times(quickLn(x, 0), LOG2_E_HI, LOG2_E_LO);
    if (isSettled(y)) return y.hi;
  }
  return +log2OfAny(x);
}

function log2OfAny(x: number): number {
  return isOrdinary(x) ? (round(times(preciseLn(x), LOG2_E_HI, LOG2_E_LO)) ?? fallback.log2(x)) : specialLn(x);
}

/** The logarithm to base 10. */
export function log10(x: number): number {
  if (suitsQuickLn(x)) {
    const y = times(quickLn(x, 0), LOG10_E_HI, LOG10_E_LO);
    if (isSettled(y)) return y.hi;
  }
  return +log10OfAny(x);
}

function log10OfAny(x: number): number {
  return isOrdinary(x) ? (round(times(preciseLn(x), LOG10_E_HI, LOG10_E_LO)) ?? fallback.log10(x)) : specialLn(x);
}

/** `ln(x) / ln(base)`. */
export function log(x: number, base: number): number {
  if (!isOrdinary(x) || !isOrdinary(base)) return specialLn(x) / specialLn(base);
  const quick = suitsQuickLn(x) && suitsQuickLn(base) ? round(div(quickLn(x, 0), quickLn(base, 0))) : undefined;
  return quick ?? round(div(preciseLn(x), preciseLn(base))) ?? fallback.log(x, base);
}
