// The real functions on a `Real`. At a tiny argument the first term of the series stays exact, and the next is a hair.
// Anywhere else the value is transcendental, and a kernel gives its ball.
import * as ball from "../../math/ball.js";
import type { Ball } from "../../math/ball.js";
import { angleBall } from "../../math/kernels/atan.js";
import { expBall, expm1Ball } from "../../math/kernels/exp.js";
import { ln1pBall, lnBall } from "../../math/kernels/ln.js";
import { piBall } from "../../math/kernels/pi.js";
import { cosBall, reduce, type Reduced, sinBall } from "../../math/kernels/sin.js";
import type { Pair } from "./pair.js";
import { Real } from "./real.js";

/** Only the angle of a vast power needs more bits than this. There, square roots first shorten the series. */
const LONG = 2000;

/** Each root halves a logarithm or an angle. */
const ROOTS = 48;

/** Whether `x` is so small that two terms of a series in `x²` have all the bits. */
export function isTiny(x: Real): boolean {
  return x.isZero || -x.ceiling > x.bits >> 2;
}

/** `first * (1 + x² / divisor + …)` for a tiny `x`, where all later terms make under `x²` of the second. */
export function series(first: Real, x: Real, divisor: bigint): Real {
  if (x.isZero) return first;
  const { bits } = x;
  const second = ball.over(first.times(x.squared()).toBall(), ball.point(divisor), bits);
  return first.nudged(ball.times(second, ball.widen(ball.UNIT, 2n * x.ceiling, bits), bits));
}

/** `cosh x` and `sinh x`, for an exact `x` ≥ 0 or a tiny one. */
export function coshSinh(x: Real): Pair<Real> {
  const one = x.integer(1n);
  if (isTiny(x)) return [series(one, x, 2n), series(x, x, 6n)];
  const grown = Real.of(expm1Ball(x.toBall(), x.bits), x.bits);
  const power = grown.plus(one);
  return [power.plus(one.over(power)).shifted(-1n), grown.plus(grown.over(power)).shifted(-1n)];
}

/** `e ** x`, for an `x` whose radius is far below 1, or far below its size if that is vast. */
export function exp(x: Real): Real {
  if (!isTiny(x)) return Real.of(expBall(x.toBall(x.bits + 64), x.bits), x.bits);
  const [even, odd] = coshSinh(x);
  return even.plus(odd);
}

/** An angle whose radius is far below 1, less its whole quarter turns. */
function reduceAny(angle: Ball, bits: number): Reduced {
  if (angle.radius === 0n) return reduce(angle, bits);
  const place = Math.max(Number(ball.ceiling(angle)), 0);
  const halfPi = ball.shifted(piBall(place + bits), -1n);
  const turns = ball.nearestInteger(ball.over(angle, halfPi, place + 8));
  const rest = ball.minus(angle, ball.times(ball.point(turns), halfPi, place + bits), bits);
  return { quadrant: Number(turns & 3n), rest };
}

/** `cos x` and `sin x`, for an `x` whose radius is far below 1. */
export function cosSin(x: Real): Pair<Real> {
  const { bits } = x;
  if (isTiny(x)) return [series(x.integer(1n), x, -2n), series(x, x, -6n)];
  const angle = reduceAny(x.toBall(bits + Math.max(Number(x.ceiling), 0)), bits);
  return [Real.of(cosBall(angle, bits), bits), Real.of(sinBall(angle, bits), bits)];
}

/** As `angleBall`, for x > 0. The point (x + |z|, y) has half of the angle of z. */
function longAngle(y: Ball, x: Ball, bits: number): Ball {
  const square = ball.times(y, y, bits);
  let across = x;
  for (let count = 0; count < ROOTS; count++) {
    across = ball.plus(across, ball.root(ball.plus(ball.times(across, across, bits), square, bits), bits), bits);
  }
  return ball.shifted(angleBall(y, across, bits), BigInt(ROOTS));
}

/** As `lnBall`, with an absolute error of about `2 ** -bits`. */
function longLn(x: Ball, bits: number): Ball {
  let root = x;
  for (let count = 0; count < ROOTS; count++) root = ball.root(root, bits + ROOTS);
  return ball.shifted(lnBall(root, bits + ROOTS), BigInt(ROOTS));
}

/** The angle of the point (x, y), for y ≥ 0. They are not both zero. */
export function angle(x: Real, y: Real): Real {
  const { bits } = x;
  const isRight = !x.isZero && !x.isNegative;
  const isFlat = isRight && (y.isZero || x.ceiling - y.ceiling > (bits >> 2) + 8);
  if (!isFlat) return Real.of((isRight && bits > LONG ? longAngle : angleBall)(y.toBall(), x.toBall(), bits), bits);
  const slope = y.over(x);
  return series(slope, slope, -3n);
}

/** `ln(1 + x)`, for an `x` above -1 that is not tiny. */
export function ln1p(x: Real): Real {
  return Real.of(ln1pBall(x.toBall(), x.bits), x.bits);
}

/** `x² + y² - 1` for exact `x` and `y`. The 1 is taken from the greater square, so whatever cancels does so exactly. */
export function normLessOne(x: Real, y: Real): Real {
  const [first, second] = [x.squared(), y.squared()];
  const [greater, lesser] = first.minus(second).isNegative ? [second, first] : [first, second];
  return greater.minus(x.integer(1n)).plus(lesser);
}

/** `ln |x + yi|`, for exact `x` and `y` that are not both zero. */
export function lnAbs(x: Real, y: Real): Real {
  const { bits } = x;
  const norm = x.squared().plus(y.squared());
  const excess = normLessOne(x, y);
  const isFarFromOne = !excess.isZero && -excess.ceiling < (bits > LONG ? ROOTS : 0);
  if (isFarFromOne) return Real.of((bits > LONG ? longLn : lnBall)(norm.toBall(), bits), bits).shifted(-1n);
  if (!isTiny(excess)) return ln1p(excess).shifted(-1n);
  // The logarithm is the inverse hyperbolic tangent of this.
  const ratio = excess.over(norm.plus(x.integer(1n)));
  return series(ratio, ratio, 3n);
}
