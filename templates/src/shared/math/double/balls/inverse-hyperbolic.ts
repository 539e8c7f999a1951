// The textbook logarithms. Series take over near zero.
import { add, ball, div, mul, plus, product, scale, sqrt, sum } from "../ball.js";
import { type Estimate, signed } from "../estimate.js";
import { lnBall, preciseLn } from "../kernels/ln.js";
import { oddSeries } from "../polynomial.js";
import { ASINH_SERIES, ATANH_SERIES, LN_2 } from "../tables.js";

/** Below this, asinh x and atanh x round to x. */
const TINY = 2 ** -27;

/** Where the series end. */
const SMALL = 1 / 16;

/** Above this, asinh x and acosh x are within 2^-120 of ln 2x. */
const HUGE = 2 ** 60;

/** ln(x + √(x² + one)), where `one` is ±1, for any `x` from `SMALL` on whose root is above zero. */
function area(x: number, one: number): Estimate {
  if (x > HUGE) return x < Infinity ? add(preciseLn(x), LN_2) : x;
  const square = one > 0 ? plus(product(x, x), 1) : mul(sum(x, -1), sum(x, 1));
  return lnBall(plus(sqrt(square), x));
}

/** The inverse hyperbolic sine. */
export function asinh(x: number): Estimate {
  const size = Math.abs(x);
  if (!(size > TINY)) return x;
  return size < SMALL ? oddSeries(ASINH_SERIES, x) : signed(Math.sign(x), area(size, 1));
}

/** The inverse hyperbolic cosine. */
export function acosh(x: number): Estimate {
  if (x > 1) return area(x, -1);
  return x === 1 ? 0 : NaN;
}

/** The inverse hyperbolic tangent: ln((1 + x) / (1 - x)) / 2. */
export function atanh(x: number): Estimate {
  const size = Math.abs(x);
  if (size < TINY) return x;
  if (size <= SMALL) return oddSeries(ATANH_SERIES, x);
  if (size < 1) return scale(lnBall(div(ball(1, x, 0), ball(1, -x, 0))), 0.5);
  return size === 1 ? x * Infinity : NaN;
}
