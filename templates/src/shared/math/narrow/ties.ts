// A second stage, for results within the error bound of a breakpoint: a tie, or in `./rounded` a value too. No bound
// settles a result that is one, and these functions meet them often, or come far closer to one than chance would have it.
// Each gives a double that rounds as the true result does in every direction, or NaN.
import { twoTo, upperHalf } from "@binade/doubles";
import * as approximate from "./approximate.js";
import { ERROR_BOUND } from "./rounding.js";

/** A breakpoint has at most 26 bits. The product of two such numbers is exact. */
function isShort(x: number): boolean {
  return upperHalf(x) === x;
}

/** A number just outside `breakpoint` if `side` is positive, just inside if it is negative, or `breakpoint` itself. */
function beside(breakpoint: number, side: number): number {
  return breakpoint * (1 + Math.sign(side) * ERROR_BOUND);
}

/** x^y, if short numbers lead to it exactly, as they do to every breakpoint; otherwise NaN. */
function exactPower(x: number, y: number): number {
  if (y === 0 || x === 1) return 1;
  if (y === 1) return x;
  if (!isShort(x)) return NaN;
  if (y < 0) return isShort(1 / x) && (1 / x) * x === 1 ? exactPower(1 / x, -y) : NaN;
  if (Number.isInteger(y)) {
    const half = exactPower(x * x, Math.floor(y / 2));
    return y % 2 === 0 ? half : isShort(half) ? half * x : NaN;
  }
  const root = Math.sqrt(x);
  return isShort(root) && root * root === x ? exactPower(root, 2 * y) : NaN;
}

/** x^y. */
export const pow = exactPower;

/** x^n. */
export const powi = exactPower;

/** x^y, for x > 0. */
export const powr = exactPower;

/** (1 + x)^n. Beside a huge x, the 1 only picks the side of a breakpoint. */
export function compound(x: number, n: number): number {
  const sum = 1 + x;
  const power = sum - 1 === x && sum - x === 1 ? exactPower(sum, n) : NaN;
  if (power === power) return power;
  const breakpoint = x * ERROR_BOUND > 1 ? exactPower(x, n) : NaN;
  return isShort(breakpoint) ? beside(breakpoint, n) : NaN;
}

/** 2^x, whose one tie is half the least subnormal. */
export function exp2(x: number): number {
  return Number.isInteger(x) ? twoTo(x) : NaN;
}

/** 2^x - 1, whose ties are the two differences with one bit too many. */
export function exp2m1(x: number): number {
  return Math.abs(x) <= 53 ? exp2(x) - 1 : NaN;
}

/** erf x, which from 5 on is within 2^-39 of 1. */
export function erf(x: number): number {
  return Math.abs(x) > 5 && Number.isFinite(x) ? beside(Math.sign(x), -1) : NaN;
}

/** Γ(x). Its ties, such as 7! in 8 bits, are among the factorials whose approximation is exact. */
export function gamma(x: number): number {
  return Number.isInteger(x) && x <= 23 ? approximate.gamma(x) : NaN;
}

/** √(a² + b²), by comparing squares. The greater operand is so near the breakpoint that the difference is exact. */
export function hypot(a: number, b: number): number {
  const breakpoint = upperHalf(approximate.hypot(a, b));
  return beside(breakpoint, Math.max(a * a, b * b) - breakpoint * breakpoint + Math.min(a * a, b * b));
}

/** The angle of (x, y). Where a tiny y / x is a breakpoint, the angle is a hair less. */
export function atan2(y: number, x: number): number {
  const breakpoint = upperHalf(approximate.atan2(y, x));
  return x > 0 && breakpoint * x === y ? beside(breakpoint, -1) : NaN;
}
