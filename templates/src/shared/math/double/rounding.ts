// The rounding test (Ziv, 1991): a ball gives the result if both of its ends round to the same double.
import { twoTo } from "@binade/doubles";
import { ball, type Ball } from "./ball.js";

/**
 * The fields of the ball that was last settled. If a math function settles a ball, that must be the one of its result,
 * but for the sign and a power of two: `./rounded` reads from it on which side of the result the true value lies.
 */
export const LAST_SETTLED = { hi: NaN, lo: NaN, error: NaN };
const record = LAST_SETTLED;

/**
 * Whether every number in `y` rounds to `y.hi`. The sums in brackets lose about u |lo|, at most u² |hi|, which the bound
 * must have to spare. One of 2^-99 |hi| or more has that in its 1%, and what `add`, `plus` and `mul` put on has it too.
 * A bound that can be smaller counts the loss where it is derived.
 */
export function isSettled({ hi, lo, error }: Ball): boolean {
  if (hi + (lo - error) !== hi + (lo + error)) return false;
  const last = record;
  last.hi = hi;
  last.lo = lo;
  last.error = error;
  return true;
}

/** `hi` if its ball is settled, or else NaN. As a call of its own, it keeps its callers under the size that V8 inlines. */
export function settledOrNaN(hi: number, lo: number, error: number): number {
  "use flatten inline";
  return isSettled({ hi, lo, error }) ? hi : NaN;
}

/** The double that every number in `y` rounds to, if there is one. */
export function round(y: Ball): number | undefined {
  return isSettled(y) ? y.hi : undefined;
}

/** As `round`, for `y * 2 ** exponent`, which may overflow or be subnormal; `y` > 2^-960 and `|exponent|` < 1000. */
export function roundScaled(y: Ball, exponent: number): number | undefined {
  if (exponent < 0 && y.hi < twoTo(-1022 - exponent)) return roundSubnormal(y, exponent);
  return isSettled(y) ? y.hi * twoTo(exponent) : undefined;
}

/** Added to the least normal number, a `y` below it is rounded at the last place of the subnormals. */
function roundSubnormal(y: Ball, exponent: number): number | undefined {
  const leastNormal = twoTo(-1022 - exponent);
  const lifted = ball(leastNormal, y.hi, 0);
  // The sum of the low parts and the test lose under 4u² of `leastNormal`.
  const whole = ball(lifted.hi, lifted.lo + y.lo, y.error + leastNormal * 2 ** -103);
  return isSettled(whole) ? (whole.hi - leastNormal) * twoTo(exponent) : undefined;
}
