// Doubles that carry a bound on their error. Nothing that comes from values of a narrow format overflows or underflows.
//
// Bounds are propagated to first order, in rounded arithmetic. `round` has a margin for both, and a ball that is wide
// enough for second order to matter fails there in any case.
import { stickySum, sumError } from "@binade/doubles";
import { round as roundToFormat } from "../../shared/backend/native/round.js";
import * as rounding from "./rounding.js";

const nearest = roundToFormat;
const settled = rounding.settled;

/** The relative error of one rounding. */
export const U: number = 2 ** -53;

/** A real number that lies within `error` of `hi`. */
export interface Ball {
  readonly hi: number;
  readonly error: number;
}

/** Whether the formulas take `x` as a part of an operand. */
export function suits(x: number): boolean {
  return Math.abs(x) < Infinity;
}

/** `x`, exactly. */
export function point(x: number): Ball {
  return { hi: x, error: 0 };
}

/** `hi`, which is within `roundings` times `U` of its size, and `error` more. */
export function around(hi: number, roundings: number, error: number): Ball {
  return { hi, error: Math.abs(hi) * roundings * U + error };
}

/** `a * b` for values of the format, which is exact. */
export function product(a: number, b: number): Ball {
  return point(a * b);
}

/** `x * factor`, where `factor` is a power of two, of either sign. */
export function scale(x: Ball, factor: number): Ball {
  return { hi: x.hi * factor, error: x.error * Math.abs(factor) };
}

/** `a + b`. An exact sum stays exact, so that a tie can be rounded. */
export function add(a: Ball, b: Ball): Ball {
  const hi = a.hi + b.hi;
  return { hi, error: a.error + b.error + Math.abs(sumError(a.hi, b.hi, hi)) };
}

export const plus = (a: Ball, b: number): Ball => add(a, point(b));

/** `a * b + c * d`, for values of the format. */
export function dot(a: number, b: number, c: number, d: number): Ball {
  return add(product(a, b), product(c, d));
}

/** `a * b + c * d` rounded, for values of the format. */
export function roundDot(a: number, b: number, c: number, d: number): number {
  return nearest(stickySum(a * b, c * d));
}

export function mul(a: Ball, b: Ball): Ball {
  return around(a.hi * b.hi, 1, Math.abs(a.hi) * b.error + Math.abs(b.hi) * a.error);
}

/** `a * u + b * v`. */
export function combine(a: number, u: Ball, b: number, v: Ball): Ball {
  return add(mul(point(a), u), mul(point(b), v));
}

export function div(a: Ball, b: Ball): Ball {
  const hi = a.hi / b.hi;
  return around(hi, 1, (a.error + Math.abs(hi) * b.error) / Math.abs(b.hi));
}

/** The square root of `x` > 0. */
export function sqrt(x: Ball): Ball {
  const hi = Math.sqrt(x.hi);
  return around(hi, 1, x.error / (2 * hi));
}

/** The value of the format that every number in `y` rounds to, or NaN. */
export function round(y: Ball): number {
  return settled(y.hi, y.error);
}

/** `a * b` rounded, or NaN. */
export function roundMul(a: Ball, b: Ball): number {
  return round(mul(a, b));
}
