import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";

/**
 * Whether `a` equals `b`. The two zeros are equal, and NaN equals nothing.
 * @example eq(ZERO, NEG_ZERO); // true
 */
export const eq: (a: Float, b: Float) => boolean = backend.eq;

/**
 * Whether `a` is less than `b`; false if either is NaN.
 * @example lt(ONE, TWO); // true
 */
export const lt: (a: Float, b: Float) => boolean = backend.lt;

/**
 * Whether `a` is at most `b`; false if either is NaN.
 * @example le(ONE, ONE); // true
 */
export const le: (a: Float, b: Float) => boolean = backend.le;

/**
 * The opposite of `eq`.
 * @example ne(NAN, NAN); // true
 */
export function ne(a: Float, b: Float): boolean {
  return !eq(a, b);
}

/**
 * Whether `a` is greater than `b`; false if either is NaN.
 * @example gt(TWO, ONE); // true
 */
export function gt(a: Float, b: Float): boolean {
  return lt(b, a);
}

/**
 * Whether `a` is at least `b`; false if either is NaN.
 * @example ge(NAN, ONE); // false
 */
export function ge(a: Float, b: Float): boolean {
  return le(b, a);
}

/**
 * The sign of `a - b`, or `undefined` if either is NaN.
 * @example partialCmp(ONE, TWO); // -1
 */
export function partialCmp(a: Float, b: Float): -1 | 0 | 1 | undefined {
  if (lt(a, b)) return -1;
  if (lt(b, a)) return 1;
  return eq(a, b) ? 0 : undefined;
}

/** Orders the values that `lt` cannot: -0, then +0, then NaN. */
function tieRank(x: Float): number {
  if (backend.isNaN(x)) return 2;
  return backend.isSignNegative(x) ? 0 : 1;
}

/**
 * An order of all values, for sorting: -0 is below +0, and NaN comes last.
 * @example [NAN, ONE, NEG_ZERO].sort(totalCmp); // [-0, 1, NaN]
 */
export function totalCmp(a: Float, b: Float): -1 | 0 | 1 {
  if (lt(a, b)) return -1;
  if (lt(b, a)) return 1;
  return Math.sign(tieRank(a) - tieRank(b)) as -1 | 0 | 1;
}
