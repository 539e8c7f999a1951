// The textbook formulas, in ball arithmetic. Series take over where the exponentials would cancel.
import * as fallback from "../fallback.js";
import { add, ball, div, plus, point, scale } from "./ball.js";
import { expBall } from "./kernels/exp.js";
import { oddSeries } from "./polynomial.js";
import { isSettled, round, roundScaled } from "./rounding.js";
import { SINH_SERIES, TANH_SERIES } from "./tables.js";

/** Below this, the odd functions round to x, and cosh x to 1. */
const TINY = 2 ** -27;

/** Above this, e^-x is under 2^-100 of e^x, which the kernel's bound has to spare. */
const ONE_SIDED = 35;

/** (e^x + sign × e^-x) / 2 rounded, if that is certain, for `x` > 0. */
function roundHalfSum(x: number, sign: number): number | undefined {
  if (x < ONE_SIDED) return round(add(expBall(point(x), 1), scale(expBall(point(-x), 1), sign)));
  return x < 711 ? roundScaled(expBall(point(x), 512), 511) : x * Infinity;
}

/** The hyperbolic sine. */
export function sinh(x: number): number {
  const size = Math.abs(x);
  if (size < TINY) return x;
  const y = size < 1 / 4 ? round(oddSeries(SINH_SERIES, size)) : roundHalfSum(size, -1);
  return Math.sign(x) * (y ?? fallback.sinh(size));
}

/** The hyperbolic cosine. */
export function cosh(x: number): number {
  const size = Math.abs(x);
  return size < TINY ? 1 : (roundHalfSum(size, 1) ?? fallback.cosh(x));
}

/** The hyperbolic tangent: 1 - 2 / (e^2x + 1). */
export function tanh(x: number): number {
  const size = Math.abs(x);
  if (size < TINY) return x;
  if (size < 1 / 8) return round(oddSeries(TANH_SERIES, x)) ?? fallback.tanh(x);
  if (!(size < 20)) return Math.sign(x);

  const { hi, lo, error } = div(point(2), plus(expBall(point(2 * size), 0), 1));
  const head = 1 - hi;
  const y = ball(head, 1 - head - hi - lo, error + 2 ** -104);
  return isSettled(y) ? Math.sign(x) * y.hi : +fallback.tanh(x);
}
