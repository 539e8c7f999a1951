// See ../tests.ts.
import type { IntervalOf } from "@binade/constraints";
import * as rounding from "../../shared/backend/native/round.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const round = rounding.round;

export const isNegative = (x: number): boolean => x < 0;

export const isPositive = (x: number): boolean => x > 0;

/** The product may overflow or underflow where the bounds have not. */
export function areOrdinary(lo: number, hi: number): boolean {
  const size = Math.abs(lo * hi);
  return size > 0 && size < Infinity;
}

export function hasFiniteBounds({ lo, hi }: IntervalOf<number>): boolean {
  if (typeof lo !== "number" || typeof hi !== "number") return false;
  return lo <= hi && hi - lo < Infinity && round(lo) === lo && round(hi) === hi;
}
