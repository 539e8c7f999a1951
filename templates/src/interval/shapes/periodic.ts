// Sines, cosines and tangents. Their turning points and poles are at whole quarter turns, so it is enough to know in
// which quarter a range starts, and into how many more it goes.
import { isInteger } from "../../main/classify.js";
import { add, eq, floor, isFinite, isZero, rem, sub, toNumber } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { INFINITY, NEG_INFINITY, NEG_ONE, ONE, TWO } from "../../shared/limits.js";
import { greater, lesser } from "../bounds.js";
import { decorated, EMPTY, ENTIRE, type Interval, interval } from "../interval.js";
import { cos, type Outward, sin } from "../outward/math.js";
import { isNegative } from "../tests.js";
import { falling, rising } from "./monotonic.js";

/** What an angle is measured in. */
interface Unit {
  /** How many quarter turns one unit is, rounded to a double. */
  readonly quarters: number;
  /** The number of whole quarter turns up to a finite `x`, modulo 4. */
  readonly quarterOf: (x: Float) => number;
  /** Whether `x` is exactly an odd number of quarter turns. */
  readonly isPole: (x: Float) => boolean;
}

const QUARTERS_PER_RADIAN = 2 / Math.PI;

export const radians: Unit = {
  quarters: QUARTERS_PER_RADIAN,
  quarterOf(x) {
    const estimate = toNumber(x) * QUARTERS_PER_RADIAN;
    const whole = Math.floor(estimate);
    // The estimate has four roundings of 2^-53. Where it underflows, it is 0 or has the right sign.
    const error = Math.abs(estimate) * 2 ** -50;
    if (isZero(x) || (estimate - whole > error && estimate - whole < 1 - error)) return whole & 3;

    // A lower bound is negative just if the true value is.
    const [isBelow, isLeft] = [isNegative(sin.down(x)), isNegative(cos.down(x))];
    return (isBelow ? 2 : 0) + (isBelow === isLeft ? 0 : 1);
  },
  isPole: () => false,
};

/** `x` half turns as quarter turns, less whole turns. It is exact. */
function reduced(x: Float): Float {
  const rest = rem(x, TWO);
  return add(rest, rest);
}

export const halfTurns: Unit = {
  quarters: 2,
  quarterOf: (x) => toNumber(floor(reduced(x))) & 3,
  isPole: (x) => isFinite(x) && !isInteger(x) && isInteger(reduced(x)),
};

/** A range starts in the quarter `first`, from 0 to 3, and ends in `last`, which counts on from there. */
interface Sweep {
  readonly first: number;
  readonly last: number;
}

/** A sweep of more than a whole turn. */
const WHOLE_TURN: Sweep = { first: 0, last: 6 };

function sweepOf({ lo, hi }: Interval, unit: Unit): Sweep {
  const width = toNumber(sub(hi, lo)) * unit.quarters;
  if (width > 5) return WHOLE_TURN;
  const first = unit.quarterOf(lo);
  const count = (unit.quarterOf(hi) - first) & 3;
  // The true count is within 1 of the true width, so a rough width tells it from one that is 4 more.
  return { first, last: first + (width - count > 2 ? count + 4 : count) };
}

/** How often a sweep enters a quarter whose number is `quarter` modulo `period`. */
function entries({ first, last }: Sweep, quarter: number, period: number): number {
  return Math.floor((last - quarter) / period) - Math.floor((first - quarter) / period);
}

/** `f` is 1 at `peak` quarter turns. */
export function wave(f: Outward, x: Interval, unit: Unit, peak: number): Interval {
  if (x === EMPTY || eq(x.lo, x.hi)) return rising(f, x);
  const sweep = sweepOf(x, unit);
  const hasPeak = entries(sweep, peak, 4) > 0;
  const hasTrough = entries(sweep, peak + 2, 4) > 0;
  if (!hasPeak && !hasTrough) return ((sweep.first - peak) & 3) < 2 ? falling(f, x) : rising(f, x);

  const lo = hasTrough ? NEG_ONE : lesser(f.down(x.lo), f.down(x.hi));
  const hi = hasPeak ? ONE : greater(f.up(x.lo), f.up(x.hi));
  return interval(lo, hi, x.decoration);
}

export function tangent(f: Outward, x: Interval, unit: Unit): Interval {
  if (x === EMPTY) return x;
  const [startsAtPole, endsAtPole] = [unit.isPole(x.lo), unit.isPole(x.hi)];
  if (eq(x.lo, x.hi)) return startsAtPole ? EMPTY : rising(f, x);
  if (entries(sweepOf(x, unit), 1, 2) > (endsAtPole ? 1 : 0)) return decorated(ENTIRE, "trv");

  const decoration = startsAtPole || endsAtPole ? "trv" : x.decoration;
  return interval(startsAtPole ? NEG_INFINITY : f.down(x.lo), endsAtPole ? INFINITY : f.up(x.hi), decoration);
}
