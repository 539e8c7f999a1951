// Trigonometry with angles in half turns. They reduce exactly, and the inverses are the usual angles over π.
import { topExponent, twoTo } from "@binade/doubles";
import { type Ball, div, point, scale, times } from "../ball.js";
import { type Estimate, scaled, signed } from "../estimate.js";
import { asinBall, atanBall } from "./inverse-trigonometric.js";
import { QUARTER_TURN, sinBall, tanBall } from "../kernels/sin.js";
import { multiple } from "./proportional.js";
import { excessExponent } from "../scaling.js";
import { HALF_TURNS_PER_RADIAN, RADIANS_PER_HALF_TURN } from "../tables.js";

const [PI_HI, PI_LO] = RADIANS_PER_HALF_TURN;
const [INVERSE_PI_HI, INVERSE_PI_LO] = HALF_TURNS_PER_RADIAN;

/** The steps of the sine's table in a half turn. */
const STEPS = 512;

/** Below this, the odd functions are within 2^-118 of their tangents, and an angle changes neither 1/2 nor 1, rounded. */
const TINY = 2 ** -60;

/** Below this there are under 2^51 steps. */
const SMALL = 2 ** 41;

/** Adding and subtracting this rounds to an integer. */
const TO_INTEGER = 0x18_0000_0000_0000;

function stepsIn(x: number): number {
  return x * STEPS + TO_INTEGER - TO_INTEGER;
}

/** What is left of `x` after its steps, in radians. */
function restOf(x: number, steps: number): Ball {
  return times(point(x - steps / STEPS), PI_HI, PI_LO);
}

/** `sin(π x)`. A zero has the sign of `x`. */
export function sinPi(x: number): Estimate {
  if (Math.abs(x) <= TINY) return multiple(x, RADIANS_PER_HALF_TURN);
  if (!(Math.abs(x) < SMALL)) return Number.isFinite(x) ? sinPi(x % 2) : NaN;
  if (Number.isInteger(x)) return x * 0;
  const steps = stepsIn(x);
  return sinBall(steps, restOf(x, steps));
}

/** `cos(π x)`. A zero is +0. */
export function cosPi(x: number): Estimate {
  if (!(Math.abs(x) < SMALL)) return Number.isFinite(x) ? cosPi(x % 2) : NaN;
  if (Number.isInteger(2 * x) && !Number.isInteger(x)) return 0;
  const steps = stepsIn(x);
  return sinBall(steps + QUARTER_TURN, restOf(x, steps));
}

/** `tan(π x)`. Zeros and infinities have the signs of `sinPi(x) / cosPi(x)`. */
export function tanPi(x: number): Estimate {
  if (Math.abs(x) <= TINY) return multiple(x, RADIANS_PER_HALF_TURN);
  if (!(Math.abs(x) < SMALL)) return Number.isFinite(x) ? tanPi(x % 2) : NaN;
  if (Number.isInteger(2 * x)) {
    const sign = Math.floor(x) % 2 === 0 ? 1 : -1;
    return sign * (Number.isInteger(x) ? x * 0 : Infinity);
  }
  const steps = stepsIn(x);
  return tanBall(steps, restOf(x, steps));
}

function inHalfTurns(angle: Ball): Ball {
  return times(angle, INVERSE_PI_HI, INVERSE_PI_LO);
}

/** `asin(x) / π`. */
export function asinPi(x: number): Estimate {
  const size = Math.abs(x);
  if (!(size < 1)) return size === 1 ? x / 2 : NaN;
  if (size < TINY) return multiple(x, HALF_TURNS_PER_RADIAN);
  return inHalfTurns(asinBall(size, 0, x < 0 ? -1 : 1));
}

/** `acos(x) / π`. */
export function acosPi(x: number): Estimate {
  const size = Math.abs(x);
  if (!(size < 1)) return size === 1 ? (1 - x) / 2 : NaN;
  if (size < TINY) return 1 / 2;
  return inHalfTurns(asinBall(size, 1, x < 0 ? 1 : -1));
}

/** `atan(x) / π`. */
export function atanPi(x: number): Estimate {
  const size = Math.abs(x);
  if (!(size * TINY < 1)) return Math.sign(x) / 2;
  if (size < TINY) return multiple(x, HALF_TURNS_PER_RADIAN);
  return inHalfTurns(atanBall(size, 1, 0, x < 0 ? -1 : 1));
}

/** `up / across / π`, where the quotient is under `TINY`. */
function flatAngle(up: number, across: number): Estimate {
  if (up / across === 0) return 0;
  const [upExponent, acrossExponent] = [topExponent(up), topExponent(across)];
  const slope = div(point(up / twoTo(upExponent)), point(across / twoTo(acrossExponent)));
  return scaled(scale(inHalfTurns(slope), twoTo(upExponent - acrossExponent + 500)), -500);
}

/** The angle of the point (x, `up`) in half turns, for `up` ≥ 0 and any `x` but NaN. */
function upperAngle(up: number, x: number): Estimate {
  const across = Math.abs(x);
  const sign = x > 0 || 1 / x > 0 ? 1 : -1;
  if (up === 0) return (1 - sign) / 2;
  if (up === across) return (2 - sign) / 4;

  const slope = up / across;
  if (slope < TINY) return sign > 0 ? flatAngle(up, across) : 1;
  if (slope * TINY > 1) return 1 / 2;
  const factor = twoTo(-excessExponent(across));
  return inHalfTurns(atanBall(up * factor, across * factor, 1 - sign, sign));
}

/** The angle of the point (x, y) in half turns. */
export function atan2Pi(y: number, x: number): Estimate {
  if (x !== x || y !== y) return NaN;
  return signed(y > 0 || 1 / y > 0 ? 1 : -1, upperAngle(Math.abs(y), x));
}
