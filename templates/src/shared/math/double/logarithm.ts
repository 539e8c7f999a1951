// Each logarithm tries the quick kernel, and then the precise one, which results near zero need.
import * as fallback from "../fallback.js";
import { div, times } from "./ball.js";
import { preciseLn, preciseLn1p, quickLn, quickLn1p, suitsQuickLn } from "./kernels/ln.js";
import { roundMultiple } from "./proportional.js";
import { isSettled, round, settledOrNaN } from "./rounding.js";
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

/** ln x by the quick kernel, or NaN if its rounding is not certain. */
function quickLnOrNaN(x: number): number {
  "use flatten inline";
  const y = quickLn(x, 0);
  return settledOrNaN(y.hi, y.lo, y.error);
}

/** The natural logarithm. */
export function ln(x: number): number {
  const y = suitsQuickLn(x) ? quickLnOrNaN(x) : NaN;
  return y === y ? y : +lnOfAny(x);
}

function lnOfAny(x: number): number {
  return isOrdinary(x) ? (round(preciseLn(x)) ?? fallback.ln(x)) : specialLn(x);
}

/** Whether the quick kernel takes 1 + x, and is likely to settle its logarithm. */
function suitsQuickLn1p(x: number): boolean {
  return suitsQuickLn(1 + x) && Math.abs(x) > 2 ** -14;
}

/** `ln(1 + x)`. */
export function ln1p(x: number): number {
  "use flatten";
  if (suitsQuickLn1p(x)) {
    const y = quickLn1p(x);
    if (isSettled(y)) return y.hi;
  }
  return +ln1pOfAny(x);
}

function ln1pOfAny(x: number): number {
  if (Math.abs(x) < 2 ** -55) return x;
  return x > -1 && x < Infinity ? (round(preciseLn1p(x)) ?? fallback.ln1p(x)) : specialLn(1 + x);
}

/** The logarithm to base 2. */
export function log2(x: number): number {
  "use flatten";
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
  "use flatten";
  if (suitsQuickLn(x)) {
    const y = times(quickLn(x, 0), LOG10_E_HI, LOG10_E_LO);
    if (isSettled(y)) return y.hi;
  }
  return +log10OfAny(x);
}

function log10OfAny(x: number): number {
  return isOrdinary(x) ? (round(times(preciseLn(x), LOG10_E_HI, LOG10_E_LO)) ?? fallback.log10(x)) : specialLn(x);
}

/** `ln(1 + x)` times a factor, rounded, if that is certain. */
function roundScaledLn1p(x: number, factor: readonly number[]): number | undefined {
  // Here the logarithm is within 2^-101 of x.
  if (Math.abs(x) < 2 ** -100) return roundMultiple(x, factor);
  return x > -1 && x < Infinity ? round(times(preciseLn1p(x), factor[0], factor[1])) : specialLn(1 + x);
}

/** `log2(1 + x)`. */
export function log2p1(x: number): number {
  "use flatten";
  if (suitsQuickLn1p(x)) {
    const y = times(quickLn1p(x), LOG2_E_HI, LOG2_E_LO);
    if (isSettled(y)) return y.hi;
  }
  return +log2p1OfAny(x);
}

function log2p1OfAny(x: number): number {
  return roundScaledLn1p(x, LOG2_E) ?? fallback.log2p1(x);
}

/** `log10(1 + x)`. */
export function log10p1(x: number): number {
  "use flatten";
  if (suitsQuickLn1p(x)) {
    const y = times(quickLn1p(x), LOG10_E_HI, LOG10_E_LO);
    if (isSettled(y)) return y.hi;
  }
  return +log10p1OfAny(x);
}

function log10p1OfAny(x: number): number {
  return roundScaledLn1p(x, LOG10_E) ?? fallback.log10p1(x);
}

/** `ln(x) / ln(base)`. */
export function log(x: number, base: number): number {
  "use flatten";
  if (suitsQuickLn(x) && suitsQuickLn(base) && x !== 1 && base !== 1) {
    const y = div(quickLn(x, 0), quickLn(base, 0));
    if (isSettled(y)) return y.hi;
  }
  return +logOfAny(x, base);
}

function logOfAny(x: number, base: number): number {
  if (!isOrdinary(x) || !isOrdinary(base)) return specialLn(x) / specialLn(base);
  return round(div(preciseLn(x), preciseLn(base))) ?? fallback.log(x, base);
}
