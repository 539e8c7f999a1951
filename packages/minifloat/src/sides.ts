// A product or quotient that is rounded to a double first may land on a tie of a narrower format, or on its wrong side.
// These find the side of the exact one.
import { productError } from "@binade/doubles";

/** More than the relative error of three roundings to a double, which is about 3 × 2^-53. */
export const SLACK: number = 2 ** -50;

/** Beyond this or its reciprocal, a number is out of every format's range, even when multiplied by a single. */
export const REACH: number = 2 ** 300;

/** `result`, the product or quotient of `a` and `b`, kept within reach: so it is 0 or infinite only if the exact one is. */
export function bounded(result: number, a: number, b: number): number {
  const magnitude = Math.abs(result);
  if (magnitude > 1 / REACH && magnitude < REACH) return result;
  if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return result;
  return Math.sign(a) * Math.sign(b) * (magnitude < 1 ? 1 / REACH : REACH);
}

/** A power of two that takes `x`, which is finite and not 0, to within 2^±562. */
export function shiftFor(x: number): number {
  return Math.abs(x) > 1 ? 2 ** -512 : 2 ** 512;
}

/** The sign of the exact `a * b - c * d`. Each factor and product is 0 or within 2^±900. */
export function compareProducts(a: number, b: number, c: number, d: number): number {
  const left = a * b;
  const right = c * d;
  // Rounding never reverses an order.
  return Math.sign(left === right ? productError(a, b, left) - productError(c, d, right) : left - right);
}
