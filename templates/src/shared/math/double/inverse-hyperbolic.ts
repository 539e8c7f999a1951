// The textbook logarithms. As in logarithm.ts, the quick kernel goes first. Series take over near zero.
import { sumError, upperHalf } from "@binade/doubles";
import * as fallback from "../fallback.js";
import { add, ball, type Ball, div, mul, plus, product, scale, sqrt, sum } from "./ball.js";
import { lnBall, preciseLn, quickLn } from "./kernels/ln.js";
import { oddSeries } from "./polynomial.js";
import { isSettled, round } from "./rounding.js";
import { ASINH_SERIES, ATANH_SERIES, LN_2 } from "./tables.js";

/** Below this, asinh x and atanh x round to x. */
const TINY = 2 ** -27;

/** Where the series end. */
const SMALL = 1 / 16;

/** Above this, asinh x and acosh x are within 2^-120 of ln 2x. */
const HUGE = 2 ** 60;

/** ln(x + √(x² + one)), where `one` is ±1, for `x` < 2^1000 and a root of at least 1/3. */
function quickArea(x: number, one: number): Ball {
  // The sum is 2x (1 + one / 4x²), to within 2^-103. Above `HUGE` that term is as nothing, and could be subnormal.
  if (x >= 2 ** 25) return quickLn(2 * x, x > HUGE ? 0 : one / (4 * x * x));

  const root = Math.sqrt(x * x + one);
  const rootHi = upperHalf(root);
  // The square of `xHi` adds to 1 exactly. The residual's roundings are under 2^-75 (x + 1)², or 2^-72 of `whole`.
  const xHi = upperHalf(x + 1) - 1;
  const residual = xHi * xHi + one - rootHi * rootHi + (x - xHi) * (x + xHi);
  const rootLo = rootHi - root + residual / (root + rootHi);
  const whole = x + root;
  return quickLn(whole, (sumError(x, root, whole) + rootLo) / whole);
}

/** The same rounded, if that is certain, for any `x` from `SMALL` on whose root is above zero. */
function roundArea(x: number, one: number): number | undefined {
  if (x > HUGE) return x < Infinity ? round(add(preciseLn(x), LN_2)) : x;
  const square = one > 0 ? plus(product(x, x), 1) : mul(sum(x, -1), sum(x, 1));
  return round(lnBall(plus(sqrt(square), x)));
}

/** The inverse hyperbolic sine. */
export function asinh(x: number): number {
  "use flatten";
  const size = Math.abs(x);
  if (size > SMALL && size < 2 ** 1000) {
    const y = quickArea(size, 1);
    if (isSettled(y)) return x < 0 ? -y.hi : y.hi;
  }
  return +asinhOfAny(x);
}

function asinhOfAny(x: number): number {
  const size = Math.abs(x);
  if (!(size > TINY)) return x;
  const y = size < SMALL ? round(oddSeries(ASINH_SERIES, size)) : roundArea(size, 1);
  return Math.sign(x) * (y ?? fallback.asinh(size));
}

/** The inverse hyperbolic cosine. */
export function acosh(x: number): number {
  "use flatten";
  if (x > 1 + SMALL && x < 2 ** 1000) {
    const y = quickArea(x, -1);
    if (isSettled(y)) return y.hi;
  }
  return +acoshOfAny(x);
}

function acoshOfAny(x: number): number {
  if (x > 1) return roundArea(x, -1) ?? fallback.acosh(x);
  return x === 1 ? 0 : NaN;
}

/** The inverse hyperbolic tangent: ln((1 + x) / (1 - x)) / 2. */
export function atanh(x: number): number {
  "use flatten";
  const size = Math.abs(x);
  if (size > SMALL && size < 1) {
    const { hi, lo } = div(ball(1, x, 0), ball(1, -x, 0));
    const y = scale(quickLn(hi, lo / hi), 0.5);
    if (isSettled(y)) return y.hi;
  }
  return +atanhOfAny(x);
}

function atanhOfAny(x: number): number {
  const size = Math.abs(x);
  if (size < TINY) return x;
  if (size <= SMALL) return round(oddSeries(ATANH_SERIES, x)) ?? fallback.atanh(x);
  if (size < 1) return round(scale(lnBall(div(ball(1, x, 0), ball(1, -x, 0))), 0.5)) ?? fallback.atanh(x);
  return size === 1 ? x * Infinity : NaN;
}
