// Functions that are a constant times their argument.
import { twoTo } from "@binade/doubles";
import * as fallback from "../fallback.js";
import { point, times } from "./ball.js";
import { round, roundScaled } from "./rounding.js";
import { excessExponent } from "./scaling.js";
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE } from "./tables.js";

/** `x * constant` rounded, if that is certain, for any `x`. The constant is above zero, and is 26 bits and a rest. */
export function roundMultiple(x: number, constant: readonly number[]): number | undefined {
  const size = Math.abs(x);
  if (!(size > 0 && size < Infinity)) return x;
  const excess = excessExponent(size);
  if (excess === 0) return round(times(point(x), constant[0], constant[1]));
  const y = roundScaled(times(point(size * twoTo(-excess)), constant[0], constant[1]), excess);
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
