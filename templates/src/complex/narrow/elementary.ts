// The real functions on balls, from the kernels of the real math. Each bound is the kernel's, in units of `U`.
import * as exponential from "../../shared/math/narrow/exponential.js";
import * as inverse from "../../shared/math/narrow/inverse-trigonometric.js";
import * as logarithm from "../../shared/math/narrow/logarithm.js";
import * as circular from "../../shared/math/narrow/trigonometric.js";
import { around, type Ball, point, U } from "./balls.js";

/** The exponential's kernel stops at 2^±255. Up to here, `exp` is within 350 u, and `sinh` and `cosh` within 600 u. */
const REACH = 170;

export function exp(x: Ball): Ball {
  const hi = Math.abs(x.hi) < REACH ? exponential.exp(x.hi) : NaN;
  return around(hi, 350, hi * x.error);
}

/** cosh x and sinh x, for `x` ≥ 0. */
export function coshSinh(x: number): { cosh: Ball; sinh: Ball } {
  const grown = x < REACH ? exponential.expm1(x) : NaN;
  const power = grown + 1;
  return { cosh: around((power + 1 / power) / 2, 600, 0), sinh: around((grown + grown / power) / 2, 600, 0) };
}

/** cos x and sin x, for a value of the format that is not negative. */
export function cosSin(x: number): { cos: Ball; sin: Ball } {
  return { cos: around(circular.cos(x), 1040, 0), sin: around(circular.sin(x), 1040, 0) };
}

/** As `cosSin`, for any angle. Its quotient by π adds under 3 u to its error. */
export function cosSinOfBall(angle: Ball): { cos: Ball; sin: Ball } {
  const halfTurns = Math.abs(angle.hi) < 2 ** 20 ? angle.hi / Math.PI : NaN;
  const error = angle.error + Math.abs(angle.hi) * (3 * U);
  return { cos: around(circular.cosPi(halfTurns), 785, error), sin: around(circular.sinPi(halfTurns), 785, error) };
}

/** ln √(x² + y²), for values of the format that are not both zero. The sum errs by u. */
export function lnHypot(x: number, y: number): Ball {
  return around(logarithm.ln(x * x + y * y) / 2, 12, U / 2);
}

/** ln(1 + x), for `x` > -1/2. */
export function ln1p(x: Ball): Ball {
  return around(logarithm.ln1p(x.hi), 17, x.error / (1 + x.hi));
}

/** A natural logarithm, to base 10. */
export function toBaseTen(x: Ball): Ball {
  return around(x.hi * Math.LOG10E, 2, x.error);
}

/** The angle of the point (x, y), for `y` ≥ 0. At the origin its error is NaN. */
export function angleOf(x: Ball, y: Ball): Ball {
  const error = (Math.abs(x.hi) * y.error + y.hi * x.error) / (x.hi * x.hi + y.hi * y.hi);
  return around(inverse.atan2(y.hi, x.hi), 30, error);
}

/** As `angleOf`, for exact sides. */
export function atan2(y: number, x: number): Ball {
  return angleOf(point(x), point(y));
}
