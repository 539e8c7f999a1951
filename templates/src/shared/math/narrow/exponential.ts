// The exponentials and the hyperbolic functions, from one kernel for 2^t.
import * as doubles from "@binade/doubles";
import * as polynomials from "./polynomials.js";
import * as steps from "./steps.js";
import * as tables from "./tables.js";

const exp2Series = polynomials.exp2Series;
const nearestInteger = steps.nearestInteger;
const twoTo = doubles.twoTo;
const EXP2 = tables.EXP2;

/** Every narrow format has overflowed long before 2^255, and underflowed long before 2^-255. */
const LIMIT = 255;

/** Within 3 u. */
const LOG2_10 = Math.LN10 * Math.LOG2E;

/** 2^t - offset, for an offset of 0 or 1. With t = k/32 + r, 2^t is 2^(k/32) + 2^(k/32) (2^r - 1), and |r| ≤ 1/64. */
function exp2Less(t: number, offset: number): number {
  if (Math.abs(t) > LIMIT) t = t > 0 ? LIMIT : -LIMIT;
  const k = nearestInteger(32 * t);
  const r = t - k / 32;
  const power = twoTo(k >> 5) * EXP2[k & 31];
  // The product errs by 131 u, and is under 1/91 of the power. With u from the table and u from the sum, 2^t is within
  // 4 u. 2^t - 1 is the product alone if k is 0, and otherwise above 1/94 of the power, so it is within 240 u.
  return power * r * exp2Series(r) - (offset - power);
}

/** 2^x, within 4 u. */
export function exp2(x: number): number {
  return exp2Less(x, 0);
}

/** e^x. The exponent errs by 2 u, which adds 2 |x| u: 230 u in all, for |x| ≤ 111, where results are within 2^±160. */
export function exp(x: number): number {
  return exp2Less(x * Math.LOG2E, 0);
}

/** 10^x. The exponent errs by 4 u, twice as much as that of e^x: 450 u in all. */
export function exp10(x: number): number {
  return exp2Less(x * LOG2_10, 0);
}

/** 2^x - 1, within 240 u. */
export function exp2m1(x: number): number {
  return exp2Less(x, 1);
}

/** e^x - 1. The error of the exponent adds at most 2 (|x| + 1) u: 470 u in all. */
export function expm1(x: number): number {
  return exp2Less(x * Math.LOG2E, 1);
}

/** 10^x - 1. The error of the exponent adds twice as much as in e^x - 1: 690 u in all. */
export function exp10m1(x: number): number {
  return exp2Less(x * LOG2_10, 1);
}

/** sinh |x| = (m + m / (m + 1)) / 2, with m = e^|x| - 1. No term is negative, so it errs by 3 u more than m. */
export function sinh(x: number): number {
  const m = expm1(Math.abs(x));
  return Math.sign(x) * 0.5 * (m + m / (m + 1));
}

/** cosh x = (e^x + e^-x) / 2, which errs by 2 u more than e^x. */
export function cosh(x: number): number {
  const power = exp(x);
  return 0.5 * (power + 1 / power);
}

/** tanh x = m / (m + 2), with m = e^2x - 1 ≥ -1. That at most doubles the error of m. */
export function tanh(x: number): number {
  const m = expm1(2 * x);
  return m / (m + 2);
}
