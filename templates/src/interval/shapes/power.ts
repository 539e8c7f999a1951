// Powers and roots by an integer, and the power that takes a negative base to one.
import { isInteger } from "../../main/classify.js";
import { ceil, eq, floor, isFinite, isZero, le, lt, rem } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { INFINITY, NEG_INFINITY, ONE, TWO, ZERO } from "../../shared/limits.js";
import { joined, lesser, magnitudes, mirrored } from "../bounds.js";
import { decorated, EMPTY, ENTIRE, holds, type Interval, interval, weaker } from "../interval.js";
import { addBound, LOWER, subBound, UPPER } from "../outward/arithmetic.js";
import type { Outward } from "../outward/math.js";
import { isNegative, isPositive } from "../tests.js";
import { within } from "./domain.js";

/** A power of `x - centre`. Only a function whose centre is 0 has a domain that goes below it. */
export function power(f: Outward<[number]>, x: Interval, n: number, centre: Float): Interval {
  if (x === EMPTY) return x;
  const { lo, hi, decoration } = n % 2 === 0 && lt(x.lo, centre) ? magnitudes(x) : x;
  if (n >= 0) return interval(f.down(lo, n), f.up(hi, n), decoration);
  if (lt(centre, lo) || lt(hi, centre)) return interval(f.down(hi, n), f.up(lo, n), decoration);

  if (eq(lo, centre)) return eq(hi, centre) ? EMPTY : interval(f.down(hi, n), INFINITY, "trv");
  return eq(hi, centre) ? interval(NEG_INFINITY, f.up(lo, n), "trv") : decorated(ENTIRE, "trv");
}

/** The `n`th root of `x - centre`. */
export function root(f: Outward<[number]>, x: Interval, n: number, centre: Float): Interval {
  if (n === 0) return EMPTY;
  return power(f, n % 2 === 0 ? within(x, { low: { at: centre, isIncluded: true } }) : x, n, centre);
}

/** Whether an integer is odd. */
export const isOdd = (n: Float): boolean => !isZero(rem(n, TWO));

/** From the first to the last of the odd or the even integers of `y`. One too long for the format is rounded outwards. */
function integersOf(y: Interval, odd: boolean): Interval {
  const [first, last] = [ceil(y.lo), floor(y.hi)];
  const fits = (n: Float): boolean => !isFinite(n) || isOdd(n) === odd;
  if (le(last, first) && !(eq(first, last) && fits(first))) return EMPTY;
  return interval(
    fits(first) ? first : addBound(LOWER, first, ONE),
    fits(last) ? last : subBound(UPPER, last, ONE),
    "trv",
  );
}

function signedPowerDecoration(x: Interval, y: Interval): Interval["decoration"] {
  if (holds(x, ZERO) && isNegative(y.lo)) return "trv";
  if (eq(y.lo, y.hi) && isInteger(y.lo)) return "com";
  if (isNegative(x.lo)) return "trv";
  // 0 to the power 0 is 1, and to any higher power it is 0.
  return isZero(x.lo) && isZero(y.lo) ? "def" : "com";
}

/** `x` to the power `y`, given the function for a base above 0. */
export function signedPower(ofPositive: (x: Interval, y: Interval) => Interval, x: Interval, y: Interval): Interval {
  if (x === EMPTY || y === EMPTY) return EMPTY;
  let result = ofPositive(x, y);
  if (isPositive(x.lo)) return result;

  if (holds(x, ZERO) && holds(y, ZERO)) result = joined(result, interval(ONE, ONE, "com"));
  if (isNegative(x.lo)) {
    const sizes = magnitudes(interval(x.lo, lesser(x.hi, ZERO), "trv"));
    result = joined(result, ofPositive(sizes, integersOf(y, false)));
    result = joined(result, mirrored(ofPositive(sizes, integersOf(y, true))));
  }
  return decorated(result, weaker(signedPowerDecoration(x, y), weaker(x.decoration, y.decoration)));
}
