// ln |Γ| comes from polynomials between 1 and 16, and from Stirling's series above. Γ(x) = Γ(1 + x) / x moves a small
// argument up, and |Γ(-x)| = π / (|sin πx| Γ(1 + x)) reflects a negative one. Γ is the exponential of that,
// but from 0 to 16 a shorter way goes first.
import { twoTo, upperHalf } from "@binade/doubles";
import { add, ball, type Ball, div, mul, plus, point, scale, sub, sum } from "../ball.js";
import { type Estimate, isSettled, scaled, signed } from "../estimate.js";
import { expOfAny } from "../kernels/exp.js";
import { gammaOfOnePlus } from "../kernels/gamma.js";
import { lnBall, preciseLn } from "../kernels/ln.js";
import { evaluate, oddSeries, piecewise } from "../polynomial.js";
import { LN_GAMMA_PIECES, LN_ROOT_TAU, SIN_PI_SERIES, STIRLING_SERIES } from "../tables.js";

/** Below this, Γ(x) is within 2^-110 of 1 / x, and no reciprocal is within 2^-107 of a tie. */
const TINY = 2 ** -110;

/** Above this, ln Γ(x) is within 2^-110 of x (ln x - 1). */
const HUGE = 2 ** 110;

/** ln Γ(x), for an exact `x` from 1 up to 16. The zeros are factors, so that the error stays relative. */
function lnGammaByPieces(x: Ball): Ball {
  const zeros = mul(ball(x.hi - 1, x.lo, 0), ball(x.hi - 2, x.lo, 0));
  return mul(zeros, piecewise(LN_GAMMA_PIECES(), x));
}

/** (x + half) ln x - x + ln √(2π) + 1 / 12x - …, for `x` ≥ 15: ln Γ(x) if `half` is -1/2, and ln Γ(1 + x) if 1/2. */
function stirling(x: number, half: number): Ball {
  // The square errs by 2^-74, but the series varies by under 2^-12, so that is far inside its bound.
  const inverse = div(point(1), point(x));
  const series = mul(inverse, evaluate(STIRLING_SERIES, mul(inverse, inverse), 0));
  return add(plus(mul(sum(x, half), preciseLn(x)), -x), add(LN_ROOT_TAU, series));
}

/** ln |Γ(x)|, for `|x|` from `TINY` to `HUGE`, and no pole. */
function lnGammaBall(x: number): Ball {
  if (x >= 16) return stirling(x, -1 / 2);
  if (x >= 1) return lnGammaByPieces(point(x));
  if (x > 0) return sub(lnGammaByPieces(sum(1, x)), preciseLn(x));

  const lnFactorial = 1 - x < 16 ? lnGammaByPieces(sum(1, -x)) : stirling(-x, 1 / 2);
  const sineOverPi = oddSeries(SIN_PI_SERIES, Math.abs(x - Math.round(x)));
  return scale(add(lnFactorial, lnBall(sineOverPi)), -1);
}

/** Whether `x` is zero, a negative integer or -∞. */
function isPole(x: number): boolean {
  return x <= 0 && Math.floor(x) === x;
}

/** The sign of Γ(x). At a pole it is 1, but for that of -0. */
export function gammaSign(x: number): 1 | -1 {
  if (isPole(x)) return Object.is(x, -0) ? -1 : 1;
  return x < 0 && !Number.isInteger(Math.floor(x) / 2) ? -1 : 1;
}

/** `n!`, which is a double up to 22!. */
function factorial(n: number): number {
  let product = 1;
  for (let factor = 2; factor <= n; factor++) product *= factor;
  return product;
}

/** `y` times (x - 1) (x - 2) …, down to the factor between 1 and 2, for `x` under 16 and `y` > 0. */
function timesFalling(y: Ball, x: number): Ball {
  let { hi, lo } = y;
  for (let factor = x - 1; factor >= 1; factor--) {
    const short = upperHalf(hi);
    const shortFactor = upperHalf(factor);
    lo = (hi - short + lo) * factor + short * (factor - shortFactor);
    hi = short * shortFactor;
  }
  // Each factor is exact, and so is `hi`. Step k has three roundings of about k × 2^-25 of it: 315 × 2^-78 in 14 steps.
  return ball(hi, lo, hi * (y.error / y.hi + 2 ** -69));
}

/** The gamma function. */
export function gamma(x: number): Estimate {
  if (Math.abs(x) < TINY) return 1 / x;
  if (x > 0 && x < 16) {
    const start = gammaOfOnePlus(x - Math.floor(x));
    const y = x < 1 ? div(start, point(x)) : timesFalling(start, x);
    // This ball is wide, so it is kept only if it decides the directed roundings too.
    if (isSettled(y) && Math.abs(y.lo) > y.error) return y;
  }
  return gammaByLogarithm(x);
}

function gammaByLogarithm(x: number): Estimate {
  if (!(x < 172)) return x * Infinity;
  if (isPole(x)) return NaN;
  if (x <= 23 && Number.isInteger(x)) return factorial(x - 1);
  return signed(gammaSign(x), expOfAny(lnGammaBall(x)));
}

/** `ln |Γ(x)|`. */
export function lnGamma(x: number): Estimate {
  if (isPole(x)) return Infinity;
  const size = Math.abs(x);
  if (size >= TINY && size < HUGE) return x === 1 || x === 2 ? 0 : lnGammaBall(x);
  if (!(size < Infinity)) return size;
  if (size < TINY) return scale(preciseLn(size), -1);
  return scaled(mul(point(x * twoTo(-100)), plus(preciseLn(size), -1)), 100);
}
