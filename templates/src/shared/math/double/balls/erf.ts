// Near zero, erf is an odd series. Further out, erfc is e^(-x²) times a function that varies slowly.
import { type Ball, mul, point, product, scale, sub } from "../ball.js";
import { type Estimate, scaled } from "../estimate.js";
import { expBall } from "../kernels/exp.js";
import { oddSeries, piecewise } from "../polynomial.js";
import { multiple } from "./proportional.js";
import { ERF_SERIES, ERF_SLOPE, ERFC_PIECES } from "../tables.js";

/** Below this, erf x is within 2^-120 of its tangent, and erfc x rounds to 1. */
const TINY = 2 ** -60;

/** From here on, erfc x is under 2^-55. */
const SATURATED = 6;

/** `erfc(x) / 2 ** excess`, for `x` from 1/2 up to 28. */
function tail(x: number, excess: number): Ball {
  return mul(expBall(product(x, -x), excess), piecewise(ERFC_PIECES(), point(x)));
}

/** The error function. */
export function erf(x: number): Estimate {
  const size = Math.abs(x);
  if (size < TINY) return multiple(x, ERF_SLOPE);
  if (!(size < SATURATED)) return Math.sign(x);
  return size < 1 / 2 ? oddSeries(ERF_SERIES, x) : scale(sub(point(1), tail(size, 0)), Math.sign(x));
}

/** `1 - erf(x)`. */
export function erfc(x: number): Estimate {
  const size = Math.abs(x);
  if (size < TINY) return 1;
  if (size < 1 / 2) return sub(point(1), oddSeries(ERF_SERIES, x));
  if (x > 0 && x < 28) return scaled(tail(x, -512), -512);
  if (size < SATURATED) return sub(point(2), tail(size, 0));
  return 1 - Math.sign(x);
}
