// Trigonometry with angles in half turns. They reduce exactly, and the inverses are the usual angles over π.
import { topExponent, twoTo } from "@binade/doubles";
import * as fallback from "../fallback.js";
import { type Ball, div, point, scale, times } from "./ball.js";
import { asinBall, atanBall } from "./inverse-trigonometric.js";
import { QUARTER_TURN, tanBall } from "./kernels/sin.js";
import { roundMultiple } from "./proportional.js";
import { isSettled, round, roundScaled } from "./rounding.js";
import { excessExponent } from "./scaling.js";
import { HALF_TURNS_PER_RADIAN, RADIANS_PER_HALF_TURN } from "./tables.js";
import { sineOrNaN } from "./trigonometric.js";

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
export function sinPi(x: number): number {
  "use flatten inline";
  if (Math.abs(x) < SMALL && Math.abs(x) > TINY) {
    const steps = stepsIn(x);
    const { hi, lo, error } = restOf(x, steps);
    const y = sineOrNaN(steps, hi, lo, error);
    if (y === y) return y === 0 ? x * 0 : y;
  }
  return +sinPiOfAny(x);
}

function sinPiOfAny(x: number): number {
  if (Math.abs(x) <= TINY) return roundMultiple(x, RADIANS_PER_HALF_TURN) ?? fallback.sinPi(x);
  if (Math.abs(x) < SMALL) return fallback.sinPi(x);
  return Number.isFinite(x) ? sinPi(x % 2) : NaN;
}

/** `cos(π x)`. A zero is +0. */
export function cosPi(x: number): number {
  "use flatten inline";
  if (Math.abs(x) < SMALL) {
    const steps = stepsIn(x);
    const { hi, lo, error } = restOf(x, steps);
    const y = sineOrNaN(steps + QUARTER_TURN, hi, lo, error);
    if (y === y) return y + 0;
  }
  return +cosPiOfAny(x);
}

function cosPiOfAny(x: number): number {
  if (Math.abs(x) < SMALL) return fallback.cosPi(x);
  return Number.isFinite(x) ? cosPi(x % 2) : NaN;
}

/** `tan(π x)`. Zeros and infinities have the signs of `sinPi(x) / cosPi(x)`. */
export function tanPi(x: number): number {
  "use flatten";
  if (Math.abs(x) < SMALL && Math.abs(x) > TINY) {
    const steps = stepsIn(x);
    const y = tanBall(steps, restOf(x, steps));
    if (y.hi !== 0 && isSettled(y)) return y.hi;
  }
  return +tanPiOfAny(x);
}

function tanPiOfAny(x: number): number {
  if (Math.abs(x) <= TINY) return roundMultiple(x, RADIANS_PER_HALF_TURN) ?? fallback.tanPi(x);
  if (!(Math.abs(x) < SMALL)) return Number.isFinite(x) ? tanPi(x % 2) : NaN;
  if (!Number.isInteger(2 * x)) return fallback.tanPi(x);
  const sign = Math.floor(x) % 2 === 0 ? 1 : -1;
  return sign * (Number.isInteger(x) ? x * 0 : Infinity);
}

function inHalfTurns(angle: Ball): Ball {
  return times(angle, INVERSE_PI_HI, INVERSE_PI_LO);
}

function tinyAngle(x: number, slow: (x: number) => number): number {
  return roundMultiple(x, HALF_TURNS_PER_RADIAN) ?? slow(x);
}

/** `asin(x) / π`. */
export function asinPi(x: number): number {
  "use flatten";
  const size = Math.abs(x);
  if (!(size < 1)) return size === 1 ? x / 2 : NaN;
  if (size < TINY) return +tinyAngle(x, fallback.asinPi);
  const y = inHalfTurns(asinBall(size, 0, x < 0 ? -1 : 1));
  return isSettled(y) ? y.hi : +fallback.asinPi(x);
}

/** `acos(x) / π`. */
export function acosPi(x: number): number {
  "use flatten";
  const size = Math.abs(x);
  if (!(size < 1)) return size === 1 ? (1 - x) / 2 : NaN;
  if (size < TINY) return 1 / 2;
  const y = inHalfTurns(asinBall(size, 1, x < 0 ? 1 : -1));
  return isSettled(y) ? y.hi : +fallback.acosPi(x);
}

/** `atan(x) / π`. */
export function atanPi(x: number): number {
  "use flatten";
  const size = Math.abs(x);
  if (!(size * TINY < 1)) return Math.sign(x) / 2;
  if (size < TINY) return +tinyAngle(x, fallback.atanPi);
  const y = inHalfTurns(atanBall(size, 1, 0, x < 0 ? -1 : 1));
  return isSettled(y) ? y.hi : +fallback.atanPi(x);
}

/** `up / across / π` rounded, if that is certain, where the quotient is under `TINY`. */
function flatAngle(up: number, across: number): number | undefined {
  if (up / across === 0) return 0;
  const [upExponent, acrossExponent] = [topExponent(up), topExponent(across)];
  const slope = div(point(up / twoTo(upExponent)), point(across / twoTo(acrossExponent)));
  return roundScaled(scale(inHalfTurns(slope), twoTo(upExponent - acrossExponent + 500)), -500);
}

/** The angle of the point (x, `up`) in half turns, for `up` ≥ 0 and any `x` but NaN. */
function upperAngle(up: number, x: number): number | undefined {
  const across = Math.abs(x);
  const sign = x > 0 || 1 / x > 0 ? 1 : -1;
  if (up === 0) return (1 - sign) / 2;
  if (up === across) return (2 - sign) / 4;

  const slope = up / across;
  if (slope < TINY) return sign > 0 ? flatAngle(up, across) : 1;
  if (slope * TINY > 1) return 1 / 2;
  const factor = twoTo(-excessExponent(across));
  return round(inHalfTurns(atanBall(up * factor, across * factor, 1 - sign, sign)));
}

/** The angle of the point (x, y) in half turns. */
export function atan2Pi(y: number, x: number): number {
  "use flatten";
  const up = Math.abs(y);
  const across = Math.abs(x);
  if (up + across < 2 ** 60 && up * across > 2 ** -60) {
    const sign = y < 0 ? -1 : 1;
    const angle = inHalfTurns(atanBall(up, across, x < 0 ? 2 * sign : 0, x < 0 ? -sign : sign));
    if (isSettled(angle)) return angle.hi;
  }
  return +atan2PiOfAny(y, x);
}

function atan2PiOfAny(y: number, x: number): number {
  if (x !== x || y !== y) return NaN;
  const up = Math.abs(y);
  return (y > 0 || 1 / y > 0 ? 1 : -1) * (upperAngle(up, x) ?? fallback.atan2Pi(up, x));
}
