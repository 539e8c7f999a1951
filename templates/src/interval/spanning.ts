import { FloatError, type FloatErrorKind } from "@binade/constraints";
import { eq, isNaN } from "../shared/backend/index.js";
import { INFINITY, NEG_INFINITY } from "../shared/limits.js";
import { type Interval, interval } from "./interval.js";
import { isAbove, type Real } from "./outward/reals.js";

function faultOf(low: Real, high: Real): [FloatErrorKind, string] | undefined {
  if (isNaN(low.lo) || isNaN(high.hi)) return ["NaN", "NaN is no bound"];
  if (isAbove(low, high)) return ["OutOfRange", "its lower bound is above its upper one"];
  if (eq(low.lo, INFINITY) || eq(high.hi, NEG_INFINITY)) return ["OutOfRange", "an infinity is no real number"];
  return undefined;
}

/** The interval from `low` to `high`. If there is none, the error has the `value` that they came from, as `show` puts it. */
export function spanning(operation: string, low: Real, high: Real, value: unknown, show: () => string): Interval {
  const fault = faultOf(low, high);
  if (fault === undefined) return interval(low.lo, high.hi, "com");
  throw new FloatError(fault[0], value, `${operation}: ${show()} is not an interval: ${fault[1]}`);
}
