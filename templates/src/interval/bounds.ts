// Steps on bounds that need no rounding. No bound is NaN.
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import * as limits from "../shared/limits.js";
import { EMPTY, type Interval, interval, weaker } from "./interval.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const { lt, neg } = backend;
const ZERO = limits.ZERO;

export const lesser = (a: Float, b: Float): Float => (lt(b, a) ? b : a);
export const greater = (a: Float, b: Float): Float => (lt(a, b) ? b : a);

/** `-x`, of a checked operand. */
export function mirrored(x: Interval): Interval {
  return x === EMPTY ? x : interval(neg(x.hi), neg(x.lo), x.decoration);
}

/** `|x|`, of a checked operand. */
export function magnitudes(x: Interval): Interval {
  if (x === EMPTY) return x;
  return interval(greater(ZERO, greater(x.lo, neg(x.hi))), greater(neg(x.lo), x.hi), x.decoration);
}

/** The least interval that holds two checked operands, with the weaker decoration. */
export function joined(a: Interval, b: Interval): Interval {
  if (a === EMPTY && b === EMPTY) return EMPTY;
  return interval(lesser(a.lo, b.lo), greater(a.hi, b.hi), weaker(a.decoration, b.decoration));
}
