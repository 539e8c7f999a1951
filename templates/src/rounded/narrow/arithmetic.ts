// Each result is first a double on the same side of every value and tie of the format as the true one. A product is
// exact, and the double nearest to an inexact quotient or root is no number of 26 bits (Figueroa).
import type { Rounding } from "@binade/constraints";
import * as errorFree from "@binade/doubles";
import * as round from "./round.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const roundAs = round.roundAs;
const stickySum = errorFree.stickySum;

/** `a + b`, where each is a value or a product of two. */
function roundSum(a: number, b: number, rounding: Rounding): number {
  const sum = stickySum(a, b);
  return sum === 0 && rounding === "floor" ? -(-a - b) : roundAs(sum, rounding);
}

/** `a + b`. */
export function add(a: number, b: number, rounding: Rounding): number {
  return roundSum(+a, +b, rounding);
}

/** `a - b`. */
export function sub(a: number, b: number, rounding: Rounding): number {
  return roundSum(+a, -+b, rounding);
}

/** `a * b`. */
export function mul(a: number, b: number, rounding: Rounding): number {
  return roundAs(+a * b, rounding);
}

/** `a / b`. */
export function div(a: number, b: number, rounding: Rounding): number {
  return roundAs(+a / b, rounding);
}

/** The square root of `x`. */
export function sqrt(x: number, rounding: Rounding): number {
  return roundAs(Math.sqrt(x), rounding);
}

/** `a * b + c`. */
export function mulAdd(a: number, b: number, c: number, rounding: Rounding): number {
  return roundSum(+a * b, +c, rounding);
}

/** `a * a + b * b`. */
export function sumOfSquares(a: number, b: number, rounding: Rounding): number {
  return roundSum(+a * a, +b * b, rounding);
}
