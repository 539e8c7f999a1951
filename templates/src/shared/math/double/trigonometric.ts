// An angle is a whole number of steps of π / 512, and a remainder. Cody and Waite's reduction serves small angles.
// Payne and Hanek's serves the others, and those so near a zero of the function that the first leaves too few bits.
import * as fallback from "../fallback.js";
import { type Ball, ball, mul } from "./ball.js";
import { reduceAngle } from "./kernels/reduce-angle.js";
import { QUARTER_TURN, sinBall, tanBall } from "./kernels/sin.js";
import { isSettled, round, settledOrNaN } from "./rounding.js";
import { ANGLE_STEP, ANGLE_STEP_PARTS } from "./tables.js";

const [STEPS_PER_RADIAN, STEP_HI, STEP_LO] = ANGLE_STEP_PARTS;

/** Below this there are under 2^18 steps. */
const SMALL = 1600;

/** Below this, sin x and tan x round to x, and cos x to 1. */
const TINY = 2 ** -27;

/** Adding and subtracting this rounds to an integer. */
const TO_INTEGER = 0x18_0000_0000_0000;

interface Angle {
  readonly steps: number;
  readonly rest: Ball;
}

function reduceSmall(x: number): Angle {
  const steps = x * STEPS_PER_RADIAN + TO_INTEGER - TO_INTEGER;
  // STEP_HI has 35 bits, so the head is exact. STEP_LO is under 2^-43, and it and its product are rounded.
  return { steps, rest: ball(x - steps * STEP_HI, -steps * STEP_LO, Math.abs(steps) * 2 ** -95) };
}

function reduceAny(x: number): Angle {
  if (Math.abs(x) < 2 ** -9) return reduceSmall(x);
  const { steps, hi, lo } = reduceAngle(x);
  return { steps, rest: mul(ball(hi, lo, Math.abs(hi) * 2 ** -101 + 2 ** -138), ANGLE_STEP) };
}

/** The sine of `steps` steps and a ball of radians, or NaN if its rounding is not certain. V8 inlines no more than this. */
export function sineOrNaN(steps: number, hi: number, lo: number, error: number): number {
  "use flatten inline";
  const y = sinBall(steps, { hi, lo, error });
  return settledOrNaN(y.hi, y.lo, y.error);
}

/** The sine. */
export function sin(x: number): number {
  "use flatten inline";
  if (Math.abs(x) < SMALL && x !== 0) {
    const { steps, rest } = reduceSmall(x);
    const y = sineOrNaN(steps, rest.hi, rest.lo, rest.error);
    if (y === y) return y;
  }
  return +sinOfAny(x);
}

function sinOfAny(x: number): number {
  if (!Number.isFinite(x)) return NaN;
  if (Math.abs(x) < TINY) return x;
  const { steps, rest } = reduceAny(x);
  return round(sinBall(steps, rest)) ?? fallback.sin(x);
}

/** The cosine. */
export function cos(x: number): number {
  "use flatten inline";
  if (Math.abs(x) < SMALL) {
    const { steps, rest } = reduceSmall(x);
    const y = sineOrNaN(steps + QUARTER_TURN, rest.hi, rest.lo, rest.error);
    if (y === y) return y;
  }
  return +cosOfAny(x);
}

function cosOfAny(x: number): number {
  if (!Number.isFinite(x)) return NaN;
  const { steps, rest } = reduceAny(x);
  return round(sinBall(steps + QUARTER_TURN, rest)) ?? fallback.cos(x);
}

/** The tangent. */
export function tan(x: number): number {
  "use flatten";
  if (Math.abs(x) < SMALL && x !== 0) {
    const { steps, rest } = reduceSmall(x);
    const y = tanBall(steps, rest);
    if (isSettled(y)) return y.hi;
  }
  return +tanOfAny(x);
}

function tanOfAny(x: number): number {
  if (!Number.isFinite(x)) return NaN;
  if (Math.abs(x) < TINY) return x;
  const { steps, rest } = reduceAny(x);
  return round(tanBall(steps, rest)) ?? fallback.tan(x);
}
