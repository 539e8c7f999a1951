// The textbook formulas, in ball arithmetic. Series take over where the exponentials would cancel.
import { type Ball, ball, div, plus, point } from "../ball.js";
import { type Estimate, scaled, signed } from "../estimate.js";
import { expBall } from "../kernels/exp.js";
import { oddSeries } from "../polynomial.js";
import { SINH_SERIES, TANH_SERIES } from "../tables.js";

/** Below this, the odd functions round to x, and cosh x to 1. */
const TINY = 2 ** -27;

/** Above this, e^-x is under 2^-100 of e^x, which the kernel's bound has to spare. */
const ONE_SIDED = 35;

/** (e^x + sign × e^-x) / 2, for `x` from 0 to `ONE_SIDED`. */
function halfSum(x: number, sign: number): Ball {
  const rising = expBall(point(x), 1);
  const falling = expBall(point(-x), 1);
  const hi = rising.hi + sign * falling.hi;
  // The low parts lose 3u² of the operands, which the kernel's bound has to spare.
  return ball(hi, rising.hi - hi + sign * falling.hi + (rising.lo + sign * falling.lo), rising.error + falling.error);
}

/** e^x / 2, for `x` from `ONE_SIDED` on, or NaN. */
function halfExp(x: number): Estimate {
  return x < 711 ? scaled(expBall(point(x), 512), 511) : x * Infinity;
}

/** The hyperbolic sine. */
export function sinh(x: number): Estimate {
  const size = Math.abs(x);
  if (size < TINY) return x;
  if (size < 1 / 4) return oddSeries(SINH_SERIES, x);
  return signed(x < 0 ? -1 : 1, size < ONE_SIDED ? halfSum(size, -1) : halfExp(size));
}

/** The hyperbolic cosine. */
export function cosh(x: number): Estimate {
  const size = Math.abs(x);
  if (size < TINY) return 1;
  return size < ONE_SIDED ? halfSum(size, 1) : halfExp(size);
}

/** The hyperbolic tangent: 1 - 2 / (e^2x + 1). */
export function tanh(x: number): Estimate {
  const size = Math.abs(x);
  if (size < TINY) return x;
  if (size < 1 / 8) return oddSeries(TANH_SERIES, x);
  if (!(size < 20)) return Math.sign(x);
  const { hi, lo, error } = div(point(2), plus(expBall(point(2 * size), 0), 1));
  const head = 1 - hi;
  // The tail loses 1.5u², and the rounding test u².
  return signed(Math.sign(x), ball(head, 1 - head - hi - lo, error + 2 ** -104));
}
