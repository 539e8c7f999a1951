// The four operations, on operands that are not empty. Each has its extremes at their bounds, and the signs tell at which.
// The usual cases take their two bounds in a loop, so that V8 has one rounding to inline: two are over its budget, and it
// then boxes every number.
import { isZero } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { NEG_ZERO, ZERO } from "../../shared/limits.js";
import { greater, lesser } from "../bounds.js";
import { decorated, EMPTY, ENTIRE, type Interval, interval, weaker } from "../interval.js";
import { addBound, divBound, LOWER, mulBound, type Side, subBound, UPPER } from "../outward/arithmetic.js";
import { isNegative, isPositive } from "../tests.js";

/** A bound of something that rises with `a * b`. */
type OfProduct = (side: Side, a: Float, b: Float) => Float;

/** `a + b`. */
export function sum(a: Interval, b: Interval): Interval {
  let previous = ZERO;
  let bound = ZERO;
  for (let side = LOWER; side <= UPPER; side += 2) {
    previous = bound;
    bound = addBound(side, side === UPPER ? a.hi : a.lo, side === UPPER ? b.hi : b.lo);
  }
  return interval(previous, bound, weaker(a.decoration, b.decoration));
}

/** `a - b`. */
export function difference(a: Interval, b: Interval): Interval {
  let previous = ZERO;
  let bound = ZERO;
  for (let side = LOWER; side <= UPPER; side += 2) {
    previous = bound;
    bound = subBound(side, side === UPPER ? a.hi : a.lo, side === UPPER ? b.lo : b.hi);
  }
  return interval(previous, bound, weaker(a.decoration, b.decoration));
}

/** The lower bound of the least product and the upper one of the greatest. No case multiplies 0 by an infinity. */
export function productBy(a: Interval, b: Interval, bound: OfProduct): Interval {
  let lo: Float;
  let hi: Float;
  if (isPositive(a.hi) && !isNegative(a.lo)) {
    lo = bound(LOWER, isNegative(b.lo) ? a.hi : a.lo, b.lo);
    hi = bound(UPPER, isPositive(b.hi) ? a.hi : a.lo, b.hi);
  } else if (isNegative(a.lo) && !isPositive(a.hi)) {
    lo = bound(LOWER, isPositive(b.hi) ? a.lo : a.hi, b.hi);
    hi = bound(UPPER, isNegative(b.lo) ? a.lo : a.hi, b.lo);
  } else if (isZero(a.lo)) {
    lo = bound(LOWER, ZERO, ZERO);
    hi = bound(UPPER, ZERO, ZERO);
  } else if (isNegative(b.lo) && isPositive(b.hi)) {
    lo = lesser(bound(LOWER, a.lo, b.hi), bound(LOWER, a.hi, b.lo));
    hi = greater(bound(UPPER, a.lo, b.lo), bound(UPPER, a.hi, b.hi));
  } else {
    return productBy(b, a, bound);
  }
  return interval(lo, hi, weaker(a.decoration, b.decoration));
}

const hasOneSign = (x: Interval): boolean => isPositive(x.lo) || isNegative(x.hi);

/** The usual case of `a * b`: neither holds 0. */
function signedProduct(a: Interval, b: Interval): Interval {
  let previous = ZERO;
  let bound = ZERO;
  for (let side = LOWER; side <= UPPER; side += 2) {
    const x = (side === UPPER) === isPositive(b.lo) ? a.hi : a.lo;
    const y = (side === UPPER) === isPositive(a.lo) ? b.hi : b.lo;
    previous = bound;
    bound = mulBound(side, x, y);
  }
  return interval(previous, bound, weaker(a.decoration, b.decoration));
}

/** `a / b`, where the bounds of `b` have one sign. A zero among them has it too. */
function signedQuotient(a: Interval, b: Interval): Interval {
  const bIsPositive = isPositive(b.hi);
  let previous = ZERO;
  let bound = ZERO;
  for (let side = LOWER; side <= UPPER; side += 2) {
    const takesHi = (side === UPPER) === bIsPositive;
    // A negative lower bound, and a positive upper one, come from the divisor that is nearer to 0.
    const takesNear = takesHi ? isPositive(a.hi) : isNegative(a.lo);
    previous = bound;
    bound = divBound(side, takesHi ? a.hi : a.lo, takesNear === bIsPositive ? b.lo : b.hi);
  }
  return interval(previous, bound, weaker(a.decoration, b.decoration));
}

/** `a / b`, where `b` holds 0. */
function quotientAtPole(a: Interval, { lo, hi }: Interval): Interval {
  if (isZero(lo) && isZero(hi)) return EMPTY;
  if (isZero(lo)) return signedQuotient(a, { lo: ZERO, hi, decoration: "trv" });
  if (isZero(hi)) return signedQuotient(a, { lo, hi: NEG_ZERO, decoration: "trv" });
  return decorated(isZero(a.lo) && isZero(a.hi) ? a : ENTIRE, "trv");
}

/** `a * b`. */
export function product(a: Interval, b: Interval): Interval {
  return hasOneSign(a) && hasOneSign(b) ? signedProduct(a, b) : productBy(a, b, mulBound);
}

/** `a / b`. */
export function quotient(a: Interval, b: Interval): Interval {
  return hasOneSign(b) ? signedQuotient(a, b) : quotientAtPole(a, b);
}
