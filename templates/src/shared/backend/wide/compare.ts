// There is one NaN, so the first word tells it from the infinities.
import { INFINITY_HEAD, MAGNITUDE, NAN_HEAD } from "./head.js";
import { compareTails, hasTrailingBits, head, type Wide } from "./value.js";

/** Whether `x` is NaN. */
export function isNaN(x: Wide): boolean {
  return head(x) === NAN_HEAD;
}

/** Whether `x` is an infinity. */
export function isInfinite(x: Wide): boolean {
  return (head(x) & MAGNITUDE) === INFINITY_HEAD;
}

/** Whether `x` is neither infinite nor NaN. */
export function isFinite(x: Wide): boolean {
  return (head(x) & MAGNITUDE) < INFINITY_HEAD;
}

/** Whether `x` is a zero. */
export function isZero(x: Wide): boolean {
  return ((head(x) & MAGNITUDE) | x.w1 | x.w2) === 0 && !hasTrailingBits(x);
}

/** Whether the sign bit of `x` is set. */
export function isSignNegative(x: Wide): boolean {
  return head(x) < 0;
}

/** A number with the sign of `a - b`; NaN if either is NaN. */
function difference(a: Wide, b: Wide): number {
  const aHead = head(a);
  const bHead = head(b);
  if (aHead === NAN_HEAD || bHead === NAN_HEAD) return NaN;
  if ((aHead ^ bHead) < 0) return isZero(a) && isZero(b) ? 0 : aHead | 1;
  const ofMagnitudes = aHead === bHead ? compareTails(a, b) : aHead - bHead;
  return aHead < 0 ? 0 - ofMagnitudes : ofMagnitudes;
}

/** Whether `a` equals `b`. */
export function eq(a: Wide, b: Wide): boolean {
  return difference(a, b) === 0;
}

/** Whether `a` is less than `b`. */
export function lt(a: Wide, b: Wide): boolean {
  return difference(a, b) < 0;
}

/** Whether `a` is at most `b`. */
export function le(a: Wide, b: Wide): boolean {
  return difference(a, b) <= 0;
}

/** `x` itself: a comparison has refused anything that is no value of the format. */
export function coerce(x: Wide): Wide {
  return x;
}
