// What is known of a value: two bounds, and the value itself if that is a fraction.
import * as exact from "@binade/exact/internal";
import type { Unpacked } from "@binade/exact/internal";
import * as q from "./fraction.js";
import type { Fraction } from "./fraction.js";

/**
 * The value is from `lo` to `hi`, in the order that has -0 below +0. The bounds are finite, unless both are the same
 * infinity or both NaN, which is then the value.
 */
export interface Enclosure {
  readonly lo: Unpacked;
  readonly hi: Unpacked;
  readonly fraction?: Fraction;
}

/** Thrown, or kept in a value's place, where there are no bounds. The message says why, as a phrase. */
export class Unknown extends Error {}

/** No number of bits would help. */
export class NoTrueValue extends Unknown {}

export const TOO_LARGE = "a step is too large to work out";
export const MAYBE_NOT_FINITE = "a step is so near to a pole, or to the edge of its domain, that it may not be finite";

/** Up to this length, every fraction is kept in lowest terms. */
const REDUCED_BITS = 2048;

/** Whether `a` is below `b`, where -0 is below +0. */
export function isBelow(a: Unpacked, b: Unpacked): boolean {
  return exact.isZero(a) && exact.isZero(b) ? a.negative && !b.negative : exact.compare(a, b) === -1;
}

export const isPoint = ({ lo, hi }: Enclosure): boolean => !isBelow(lo, hi);

export const mayBeZero = ({ lo, hi }: Enclosure): boolean => lo.negative !== hi.negative || [lo, hi].some(exact.isZero);

export function point(x: Unpacked): Enclosure {
  if (!exact.isFinite(x)) return { lo: x, hi: x };
  const { significand, exponent } = exact.toExact(x);
  return { lo: x, hi: x, fraction: q.scaled(significand, 2n, exponent) };
}

/** The least enclosure that holds all of `values`. */
export function hull(values: readonly Unpacked[]): Enclosure {
  if (values.every(exact.isNaN)) return point(exact.NAN);
  const lo = values.reduce((a, b) => (isBelow(b, a) ? b : a));
  const hi = values.reduce((a, b) => (isBelow(a, b) ? b : a));
  if (!values.some(exact.isNaN) && !isBelow(lo, hi)) return point(lo);
  if (!values.every(exact.isFinite)) throw new Unknown(MAYBE_NOT_FINITE);
  return { lo, hi };
}

/** What holds a value that is one of `a` and `b`. */
export function either(a: Enclosure, b: Enclosure): Enclosure {
  const isSame = a.fraction && b.fraction && q.equal(a.fraction, b.fraction) && a.lo.negative === b.lo.negative;
  return isSame ? a : hull([a.lo, a.hi, b.lo, b.hi]);
}

/** `x`, between its neighbours of `bits` bits. A zero is +0. */
export function enclose(x: Fraction, bits: number): Enclosure {
  const standIn = exact.div(exact.fromInteger(x.top), exact.fromInteger(x.bottom), bits);
  const format = exact.unboundedFormat(bits);
  const bounds = { lo: exact.round(standIn, format, "floor"), hi: exact.round(standIn, format, "ceil") };
  return q.sizeOf(x) > 2 * q.MOST_BITS ? bounds : { ...bounds, fraction: q.reduced(x, REDUCED_BITS) };
}

/** How many bits `x`, which is finite, has before the point. */
export function wholeBits({ lo, hi }: Enclosure): number {
  return Math.max(0, ...[lo, hi].map((end) => (exact.isSpecial(end) ? 0 : exact.topExponent(end) + 1)));
}

/** `x` with `bits` bits after the point, if it is a fraction: for steps that do not care how large it is. */
export function sharpened(x: Enclosure, bits: number): Enclosure {
  return x.fraction === undefined || isPoint(x) ? x : enclose(x.fraction, bits + wholeBits(x));
}
