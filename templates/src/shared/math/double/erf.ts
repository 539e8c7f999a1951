// Near zero, erf is an odd series. Further out, erfc is e^(-x²) times a function that varies slowly.
import * as fallback from "../fallback.js";
import { type Ball, mul, point, product, sub } from "./ball.js";
import { expBall } from "./kernels/exp.js";
import { oddSeries, piecewise } from "./polynomial.js";
import { roundMultiple } from "./proportional.js";
import { round, roundScaled } from "./rounding.js";
import { ERF_SERIES, ERF_SLOPE, ERFC_PIECES } from "./tables.js";

/** Below this, erf x is within 2^-120 of its tangent, and erfc x rounds to 1. */
const TINY = 2 ** -60;

/** From here on, erfc x is under 2^-55. */
const SATURATED = 6;

/** `erfc(x) / 2 ** excess`, for `x` from 1/2 up to 28. */
function tail(x: number, excess: number): Ball {
  return mul(expBall(product(x, -x), excess), piecewise(ERFC_PIECES, point(x)));
}

/** The error function. */
export function erf(x: number): number {
  const size = Math.abs(x);
  if (size < TINY) return roundMultiple(x, ERF_SLOPE) ?? fallback.erf(x);
  if (!(size < SATURATED)) return Math.sign(x);
  const y = size < 1 / 2 ? round(oddSeries(ERF_SERIES, size)) : round(sub(point(1), tail(size, 0)));
  return Math.sign(x) * (y ?? fallback.erf(size));
}

/** `1 - erf(x)`. */
export function erfc(x: number): number {
  const size = Math.abs(x);
  if (size < TINY) return 1;
  if (size < 1 / 2) return round(sub(point(1), oddSeries(ERF_SERIES, x))) ?? fallback.erfc(x);
  if (x > 0 && x < 28) return roundScaled(tail(x, -512), -512) ?? fallback.erfc(x);
  if (size < SATURATED) return round(sub(point(2), tail(size, 0))) ?? fallback.erfc(x);
  return 1 - Math.sign(x);
}
