// Between two poles, and above 0, |Γ| falls and then rises. So it is greatest at a bound of the operand. Above 0 its
// least value is known. Below, the reflection |Γ(x)| = π / (|sin πx| Γ(1 - x)) gives a bound that need not be tight.
import { isInteger } from "../../main/classify.js";
import { eq, floor, le, lt } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { INFINITY, ONE, ZERO } from "../../shared/limits.js";
import { greater, joined, lesser, magnitudes, mirrored } from "../bounds.js";
import { PI } from "../constants.js";
import { decorated, EMPTY, ENTIRE, type Interval, interval } from "../interval.js";
import { divBound, LOWER, mulBound, subBound, UPPER } from "../outward/arithmetic.js";
import { ln, type Outward, sinPi } from "../outward/math.js";
import { isNegative, isPositive } from "../tests.js";
import { within } from "./domain.js";
import { falling, rising } from "./monotonic.js";
import { halfTurns, wave } from "./periodic.js";
import { isOdd } from "./power.js";

/** Where the turning point above 0 lies, and the function's value there; both rounded down. */
export interface Bottom {
  readonly at: Float;
  readonly value: Float;
}

const isPole = (x: Float): boolean => !isPositive(x) && isInteger(x);

/** Whether there is a pole between the bounds of `x`, which starts below 0. */
const straddlesPole = (x: Interval): boolean => lt(ONE, subBound(UPPER, x.hi, floor(x.lo)));

/** `f` of the part of `x` above 0. */
function aboveZero(f: Outward, x: Interval, bottom: Bottom): Interval {
  const part = within(x, { low: { at: ZERO, isIncluded: false } });
  if (part === EMPTY || le(part.hi, bottom.at)) return falling(f, part);
  if (lt(bottom.at, part.lo)) return rising(f, part);
  return interval(bottom.value, greater(f.up(part.lo), f.up(part.hi)), part.decoration);
}

function atPoint(f: Outward, x: Interval): Interval {
  return isPole(x.lo) ? EMPTY : rising(f, x);
}

/** Upper bounds of |sin πx| and of `f` at 1 - x, for the part of `x` below 0. */
function reflected(f: Outward, x: Interval, bottom: Bottom): [sine: Float, mirror: Float] {
  const part = interval(x.lo, lesser(x.hi, ZERO), "trv");
  const mirror = interval(subBound(LOWER, ONE, part.hi), subBound(UPPER, ONE, part.lo), "trv");
  return [magnitudes(wave(sinPi, part, halfTurns, 1)).hi, aboveZero(f, mirror, bottom).hi];
}

export function gammaShape(f: Outward, x: Interval, bottom: Bottom): Interval {
  if (!isNegative(x.lo)) return aboveZero(f, x, bottom);
  if (eq(x.lo, x.hi)) return atPoint(f, x);
  if (straddlesPole(x)) return decorated(ENTIRE, "trv");

  const least = divBound(LOWER, PI.lo, mulBound(UPPER, ...reflected(f, x, bottom)));
  const sizeAt = (end: Float): Float => magnitudes(rising(f, interval(end, end, "com"))).hi;
  const sizes =
    isPole(x.lo) || isPole(x.hi)
      ? interval(least, INFINITY, "trv")
      : interval(least, greater(sizeAt(x.lo), sizeAt(x.hi)), x.decoration);
  return isOdd(floor(x.lo)) ? mirrored(sizes) : sizes;
}

export function lnGammaShape(f: Outward, x: Interval, bottom: Bottom): Interval {
  if (!isNegative(x.lo)) return aboveZero(f, x, bottom);
  if (eq(x.lo, x.hi)) return atPoint(f, x);

  const [sine, mirror] = reflected(f, x, bottom);
  const least = subBound(LOWER, subBound(LOWER, ln.down(PI.lo), ln.up(sine)), mirror);
  if (straddlesPole(x) || isPole(x.lo) || isPole(x.hi)) {
    return joined(interval(least, INFINITY, "trv"), aboveZero(f, x, bottom));
  }
  return interval(least, greater(f.up(x.lo), f.up(x.hi)), x.decoration);
}
