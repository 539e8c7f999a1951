// Functions that are a constant times their argument.
import { twoTo } from "@binade/doubles";
import { point, times } from "../ball.js";
import { type Estimate, scaled } from "../estimate.js";
import { excessExponent } from "../scaling.js";
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE } from "../tables.js";

/** `x * constant`, for any `x`. The constant is above zero, and is 26 bits and a rest. */
export function multiple(x: number, constant: readonly number[]): Estimate {
  const size = Math.abs(x);
  if (!(size > 0 && size < Infinity)) return x;
  const excess = excessExponent(size);
  return scaled(times(point(x * twoTo(-excess)), constant[0], constant[1]), excess);
}

/** Radians to degrees. */
export function toDegrees(x: number): Estimate {
  return multiple(x, DEGREES_PER_RADIAN);
}

/** Degrees to radians. */
export function toRadians(x: number): Estimate {
  return multiple(x, RADIANS_PER_DEGREE);
}
