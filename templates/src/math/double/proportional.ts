// Functions that are a constant times their argument.
import * as fallback from "../fallback.js";
import { type Ball, mul, point } from "./ball.js";
import { roundScaled } from "./rounding.js";
import { excessExponent, twoTo } from "./scaling.js";
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE } from "./tables.js";

/** `x * constant` rounded, if that is certain, for any `x` and a `constant` > 0. */
export function roundMultiple(x: number, constant: Ball): number | undefined {
  const size = Math.abs(x);
  if (!(size > 0 && size < Infinity)) return x;
  const excess = excessExponent(size);
  const y = roundScaled(mul(point(size * twoTo(-excess)), constant), excess);
  return y === undefined ? y : Math.sign(x) * y;
}

/** Radians to degrees. */
export function toDegrees(x: number): number {
  return roundMultiple(x, DEGREES_PER_RADIAN) ?? fallback.toDegrees(x);
}

/** Degrees to radians. */
export function toRadians(x: number): number {
  return roundMultiple(x, RADIANS_PER_DEGREE) ?? fallback.toRadians(x);
}
