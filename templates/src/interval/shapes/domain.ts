import { le, lt } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { greater, lesser } from "../bounds.js";
import { EMPTY, type Interval, interval } from "../interval.js";

/** One end of a domain, and whether the function has a value there. */
interface End {
  readonly at: Float;
  readonly isIncluded: boolean;
}

/** The ends of an operand's domain, where it has any. */
export interface Domain {
  readonly low?: End;
  readonly high?: End;
}

const isBelow = (x: Float, low?: End): boolean => low !== undefined && (low.isIncluded ? lt(x, low.at) : le(x, low.at));
const isAbove = (x: Float, high?: End): boolean =>
  high !== undefined && (high.isIncluded ? lt(high.at, x) : le(high.at, x));

/** The part of `x` in the domain, which is `"trv"` unless that is all of it. A bound may be an end that is not included. */
export function within(x: Interval, { low, high }: Domain): Interval {
  if (x === EMPTY || (!isBelow(x.lo, low) && !isAbove(x.hi, high))) return x;
  if (isBelow(x.hi, low) || isAbove(x.lo, high)) return EMPTY;
  return interval(low ? greater(x.lo, low.at) : x.lo, high ? lesser(x.hi, high.at) : x.hi, "trv");
}
