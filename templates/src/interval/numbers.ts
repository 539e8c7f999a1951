// The numbers that describe an interval, as IEEE 1788 defines them.
import * as exact from "@binade/exact/internal";
import { midpoint } from "../main/arithmetic.js";
import { isInfinite, isZero, unpack } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { DIGITS } from "../shared/format.js";
import { MAX, MIN, NAN, ZERO } from "../shared/limits.js";
import { greater, magnitudes } from "./bounds.js";
import { EMPTY, type Interval, operand } from "./interval.js";
import { subBound, UPPER } from "./outward/arithmetic.js";

/**
 * The value nearest to the middle of `x`. It is 0 for `ENTIRE`, `MIN` or `MAX` for half a line, and NaN for `EMPTY`.
 * @example mid(between(1, 2)); // 1.5
 */
export function mid(x: Interval): Float {
  x = operand("mid", x);
  if (x === EMPTY) return NAN;
  if (isInfinite(x.lo)) return isInfinite(x.hi) ? ZERO : MIN;
  const middle = isInfinite(x.hi) ? MAX : midpoint(x.lo, x.hi);
  return isZero(middle) ? ZERO : middle;
}

/**
 * `hi - lo`, rounded up; NaN for `EMPTY`.
 * @example width(between(1, 3)); // 2
 */
export function width(x: Interval): Float {
  x = operand("width", x);
  return x === EMPTY ? NAN : greater(ZERO, subBound(UPPER, x.hi, x.lo));
}

/**
 * The least value for which `mid(x)` ± it holds `x`; NaN for `EMPTY`.
 * @example radius(between(1, 3)); // 1
 */
export function radius(x: Interval): Float {
  x = operand("radius", x);
  if (x === EMPTY) return NAN;
  const middle = mid(x);
  return greater(subBound(UPPER, middle, x.lo), subBound(UPPER, x.hi, middle));
}

/**
 * The greatest magnitude in `x`; NaN for `EMPTY`.
 * @example mag(between(-3, 2)); // 3
 */
export function mag(x: Interval): Float {
  x = operand("mag", x);
  return x === EMPTY ? NAN : magnitudes(x).hi;
}

/**
 * The least magnitude in `x`; NaN for `EMPTY`.
 * @example mig(between(-3, 2)); // 0
 */
export function mig(x: Interval): Float {
  x = operand("mig", x);
  return x === EMPTY ? NAN : magnitudes(x).lo;
}

/**
 * How many significant digits the bounds prove: `floor(-log10(width / mig))`, from 0 up to `DIGITS`. It is `DIGITS` for a
 * single number, and 0 for `EMPTY`.
 *
 * @example digits(between(100, 101)); // 2
 */
export function digits(x: Interval): number {
  x = operand("digits", x);
  if (x === EMPTY) return 0;
  const [gap, size] = [unpack(width(x)), unpack(mig(x))];
  const proves = (count: number): boolean =>
    exact.compare(exact.mul(gap, exact.fromInteger(10n ** BigInt(count))), size) !== 1;

  let count = DIGITS;
  while (count > 0 && !proves(count)) count--;
  return count;
}
