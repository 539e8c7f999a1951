// No error bound can show on which side of a value a result lies if it is that value, or a hair from it. An identity or
// an inequality can: |sin x| < |x|, so where the nearest value to sin x is x itself, the true result lies inside it.
//
// In this folder, the generator finds each export with the name of a math function. It gets the nearest value, which is
// not NaN, and gives the result in another rounding. Where it gives `undefined`, or there is none, `exact` answers.
import type { Rounding } from "@binade/constraints";
import { isSpecial } from "../../main/classify.js";
import { abs, eq, fromNumber, isZero, lt } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { HALF, ONE } from "../../shared/limits.js";
import { beside, INSIDE, OUTSIDE, type Side } from "../direction.js";

/** A result, if it is known. */
export type Known = Float | undefined;

/** What is known of a function of one value. */
export type Unary = (nearest: Float, rounding: Rounding, x: Float) => Known;

/** 10, which every format holds. */
export const TEN: Float = /* @__PURE__ */ fromNumber(10);

/** Whether `x` is 1 or -1. */
export function isUnit(x: Float): boolean {
  return eq(abs(x), ONE);
}

/** For a true result that is finite and not zero: where it has overflowed or underflowed. */
export function outOfRange(nearest: Float, rounding: Rounding): Known {
  return isSpecial(nearest) ? beside(nearest, isZero(nearest) ? OUTSIDE : INSIDE, rounding) : undefined;
}

/** For a function that keeps zeros and infinities, and has no other zero or pole. */
export const keepsSpecials: Unary = (nearest, rounding, x) => (isSpecial(x) ? nearest : outOfRange(nearest, rounding));

/** For a function that neither overflows nor underflows. */
export const staysInRange: Unary = (nearest) => (isSpecial(nearest) ? nearest : undefined);

/** Where a small `x` is its own nearest result, and the next term of the series puts the true one on this `side`. */
export function nearArgument(nearest: Float, rounding: Rounding, x: Float, side: Side): Known {
  if (!eq(nearest, x)) return undefined;
  if (isSpecial(x)) return nearest;
  return lt(abs(x), HALF) ? beside(nearest, side, rounding) : undefined;
}

/** Where the result tends to `±limit` from inside, and reaches it only for a zero or infinite `x`. */
export function nearLimit(nearest: Float, rounding: Rounding, x: Float, limit: Float): Known {
  if (!eq(abs(nearest), limit)) return undefined;
  return isSpecial(x) ? nearest : beside(nearest, INSIDE, rounding);
}
