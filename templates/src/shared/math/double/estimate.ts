// What the functions of balls/ give, and its rounding test (Ziv, 1991): a ball gives the result if both of its ends round
// to the same double.
import { twoTo } from "@binade/doubles";
import { ball, type Ball } from "./ball.js";

/** A ball around the result, or else around the result over `2 ** exponent`, where it may overflow or be subnormal. */
export interface ScaledBall extends Ball {
  readonly exponent?: number;
}

/** A ball, or the nearest double itself where that is known without one. */
export type Estimate = ScaledBall | number;

/** `y * 2 ** exponent`, for `|y|` > 2^-960 and `|exponent|` < 1000. */
export function scaled({ hi, lo, error }: Ball, exponent: number): ScaledBall {
  return { hi, lo, error, exponent };
}

/** `sign * y`, for a sign of ±1. */
export function signed(sign: number, y: Estimate): Estimate {
  if (sign > 0) return y;
  return typeof y === "number" ? -y : { hi: -y.hi, lo: -y.lo, error: y.error, exponent: y.exponent ?? 0 };
}

/**
 * Whether every number in `y` rounds to `y.hi`. The sums in brackets lose about u |lo|, at most u² |hi|, which the bound
 * must have to spare. One of 2^-99 |hi| or more has that in its 1%, and what `add`, `plus` and `mul` put on has it too.
 * A bound that can be smaller counts the loss where it is derived.
 */
export function isSettled({ hi, lo, error }: Ball): boolean {
  return hi + (lo - error) === hi + (lo + error);
}

/** The nearest double to the result, if that is certain. */
export function round(y: Estimate): number | undefined {
  if (typeof y === "number") return y;
  const { exponent = 0 } = y;
  if (exponent < 0 && Math.abs(y.hi) < twoTo(-1022 - exponent)) return roundSubnormal(y, exponent);
  return isSettled(y) ? y.hi * twoTo(exponent) : undefined;
}

/** Added to the least normal number, a magnitude below it is rounded at the last place of the subnormals. */
function roundSubnormal(y: Ball, exponent: number): number | undefined {
  const sign = y.hi < 0 ? -1 : 1;
  const leastNormal = twoTo(-1022 - exponent);
  const lifted = ball(leastNormal, sign * y.hi, 0);
  // The sum of the low parts and the test lose under 4u² of `leastNormal`.
  const whole = ball(lifted.hi, lifted.lo + sign * y.lo, y.error + leastNormal * 2 ** -103);
  return isSettled(whole) ? sign * (whole.hi - leastNormal) * twoTo(exponent) : undefined;
}
