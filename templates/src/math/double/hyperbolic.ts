// The textbook formulas, in ball arithmetic. Series take over where the exponentials would cancel.
import * as fallback from "../fallback.js";
import { add, type Ball, div, mul, point, product, scale, sqrt, sum } from "./ball.js";
import { expBall } from "./kernels/exp.js";
import { preciseLn } from "./kernels/ln.js";
import { roundLn } from "./logarithm.js";
import { oddSeries } from "./polynomial.js";
import { round, roundScaled } from "./rounding.js";
import { LN_2, SINH_SERIES, TANH_SERIES } from "./tables.js";

/** Below this, the odd functions round to x, and cosh x to 1. */
const TINY = 2 ** -27;

/** Above this, e^-x is under 2^-100 of e^x, which the kernel's bound has to spare. */
const ONE_SIDED = 35;

/** Above this, asinh x and acosh x are within 2^-120 of ln 2x. */
const HUGE = 2 ** 60;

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
  if (!(size < 20)) return Math.sign(x);
  const y =
    size < 1 / 8
      ? round(oddSeries(TANH_SERIES, size))
      : round(add(point(1), div(point(-2), add(expBall(point(2 * size), 0), point(1)))));
  return Math.sign(x) * (y ?? fallback.tanh(size));
}

/** ln 2x rounded, if that is certain, for a huge `x`. */
function roundLnTwice(x: number): number | undefined {
  return x < Infinity ? round(add(preciseLn(x), LN_2)) : x;
}

/** ln(x + √radicand) rounded, if that is certain. */
function roundLnWithRoot(x: number, radicand: Ball): number | undefined {
  return roundLn(add(point(x), sqrt(radicand)));
}

/** The inverse hyperbolic sine: ln(x + √(x² + 1)). */
export function asinh(x: number): number {
  const size = Math.abs(x);
  if (size < TINY) return x;
  const y = size < HUGE ? roundLnWithRoot(size, add(product(x, x), point(1))) : roundLnTwice(size);
  return Math.sign(x) * (y ?? fallback.asinh(size));
}

/** The inverse hyperbolic cosine: ln(x + √((x - 1)(x + 1))). */
export function acosh(x: number): number {
  if (!(x > 1)) return x === 1 ? 0 : NaN;
  return (x < HUGE ? roundLnWithRoot(x, mul(sum(x, -1), sum(x, 1))) : roundLnTwice(x)) ?? fallback.acosh(x);
}

/** The inverse hyperbolic tangent: ln((1 + x) / (1 - x)) / 2. */
export function atanh(x: number): number {
  const size = Math.abs(x);
  if (size < TINY) return x;
  if (!(size < 1)) return size === 1 ? x * Infinity : NaN;
  const twice = roundLn(div(sum(1, x), sum(1, -x)));
  return twice === undefined ? fallback.atanh(x) : twice / 2;
}
