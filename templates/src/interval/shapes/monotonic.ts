// The functions that go one way, or do so in the magnitude of each operand. codegen/catalogue/shape.ts has the shapes.
import { isInteger } from "../../main/classify.js";
import { fract } from "../../main/integers.js";
import { abs, eq, isZero } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { HALF, NAN } from "../../shared/limits.js";
import { magnitudes } from "../bounds.js";
import { EMPTY, type Interval, interval, weaker } from "../interval.js";
import type { Outward } from "../outward/math.js";

/** `f` of a single number. */
function atPoint(f: Outward, { lo, decoration }: Interval): Interval {
  if (f.both === undefined) return interval(f.down(lo), f.up(lo), decoration);
  const ends = { low: NAN, high: NAN };
  f.both(lo, ends);
  return interval(ends.low, ends.high, decoration);
}

export function rising(f: Outward, x: Interval): Interval {
  if (x === EMPTY) return x;
  return eq(x.lo, x.hi) ? atPoint(f, x) : interval(f.down(x.lo), f.up(x.hi), x.decoration);
}

export function falling(f: Outward, x: Interval): Interval {
  if (x === EMPTY) return x;
  return eq(x.lo, x.hi) ? atPoint(f, x) : interval(f.down(x.hi), f.up(x.lo), x.decoration);
}

export function valley(f: Outward, x: Interval): Interval {
  return rising(f, magnitudes(x));
}

export function valleyOfTwo(f: Outward<[Float]>, a: Interval, b: Interval): Interval {
  if (a === EMPTY || b === EMPTY) return EMPTY;
  const [first, second] = [magnitudes(a), magnitudes(b)];
  return interval(f.down(first.lo, second.lo), f.up(first.hi, second.hi), weaker(a.decoration, b.decoration));
}

const JUMPS = {
  integers: isInteger,
  nonZeroIntegers: (x: Float) => isInteger(x) && !isZero(x),
  halves: (x: Float) => eq(abs(fract(x)), HALF),
};

/** `f` is exact. A jump at a bound, towards the outside, leaves it continuous on `x` alone: that is `"dac"`. */
export function steps(f: (x: Float) => Float, x: Interval, jumps: keyof typeof JUMPS): Interval {
  if (x === EMPTY) return x;
  const [lo, hi] = [f(x.lo), f(x.hi)];
  const jumpsAt = JUMPS[jumps];
  const ifConstant = jumpsAt(x.lo) || jumpsAt(x.hi) ? "dac" : "com";
  return interval(lo, hi, weaker(x.decoration, eq(lo, hi) ? ifConstant : "def"));
}
