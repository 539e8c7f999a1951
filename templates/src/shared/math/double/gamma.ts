// ln |Γ| comes from polynomials between 1 and 16, and from Stirling's series above. Γ(x) = Γ(1 + x) / x moves a small
// argument up, and |Γ(-x)| = π / (|sin πx| Γ(1 + x)) reflects a negative one. Γ is the exponential of that.
import * as fallback from "../fallback.js";
import { add, type Ball, ball, div, mul, plus, point, scale, sub, sum } from "./ball.js";
import { expBall, roundExp } from "./kernels/exp.js";
import { lnBall, preciseLn } from "./kernels/ln.js";
import { evaluate, oddSeries, piecewise } from "./polynomial.js";
import { isSettled, round, roundScaled } from "./rounding.js";
import { twoTo } from "./scaling.js";
import { LN_GAMMA_PIECES, LN_ROOT_TAU, SIN_PI_SERIES, STIRLING_SERIES } from "./tables.js";

/** Below this, Γ(x) is within 2^-110 of 1 / x, and no reciprocal is within 2^-107 of a tie. */
const TINY = 2 ** -110;

/** Above this, ln Γ(x) is within 2^-110 of x (ln x - 1). */
const HUGE = 2 ** 110;

/** ln Γ(x), for an exact `x` from 1 up to 16. The zeros are factors, so that the error stays relative. */
function lnGammaByPieces(x: Ball): Ball {
  const zeros = mul(ball(x.hi - 1, x.lo, 0), ball(x.hi - 2, x.lo, 0));
  return mul(zeros, piecewise(LN_GAMMA_PIECES, x));
}

/** (x + half) ln x - x + ln √(2π) + 1 / 12x - …, for `x` ≥ 15: ln Γ(x) if `half` is -1/2, and ln Γ(1 + x) if 1/2. */
function stirling(x: number, half: number): Ball {
  // The square errs by 2^-74, but the series varies by under 2^-12, so that is far inside its bound.
  const reciprocal = div(point(1), point(x));
  const series = mul(reciprocal, evaluate(STIRLING_SERIES, mul(reciprocal, reciprocal), 0));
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

/** The sign of Γ(x), where `x` is no pole. */
function signOf(x: number): 1 | -1 {
  return x < 0 && !Number.isInteger(Math.floor(x) / 2) ? -1 : 1;
}

/** `n!`, which is a double up to 22!. */
function factorial(n: number): number {
  let product = 1;
  for (let factor = 2; factor <= n; factor++) product *= factor;
  return product;
}

/** The gamma function. */
export function gamma(x: number): number {
  "use flatten";
  if (x > 2 ** -30 && x < 16) {
    const power = expBall(lnGammaByPieces(x < 1 ? sum(1, x) : point(x)), 0);
    const y = x < 1 ? div(power, point(x)) : power;
    if (isSettled(y)) return y.hi;
  }
  return +gammaOfAny(x);
}

function gammaOfAny(x: number): number {
  if (Math.abs(x) < TINY) return 1 / x;
  if (!(x < 172)) return x * Infinity;
  if (isPole(x)) return NaN;
  if (x <= 23 && Number.isInteger(x)) return factorial(x - 1);
  const size = roundExp(lnGammaBall(x));
  return size === undefined ? fallback.gamma(x) : signOf(x) * size;
}

function roundLnGamma(x: number): number | undefined {
  const size = Math.abs(x);
  if (size < TINY) return round(scale(preciseLn(size), -1));
  if (size < HUGE) return x === 1 || x === 2 ? 0 : round(lnGammaBall(x));
  return size < Infinity ? roundScaled(mul(point(x * twoTo(-100)), plus(preciseLn(x), -1)), 100) : size;
}

/** `ln |Γ(x)|`, and the sign of Γ(x). */
export function lnGamma(x: number): [number, 1 | -1] {
  if (isPole(x)) return [Infinity, Object.is(x, -0) ? -1 : 1];
  return [roundLnGamma(x) ?? fallback.lnGamma(x)[0], signOf(x)];
}
