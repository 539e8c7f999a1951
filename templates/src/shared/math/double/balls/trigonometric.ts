// An angle is a whole number of steps of π / 512, and a remainder. Cody and Waite's reduction serves small angles.
// Payne and Hanek's serves the others, and those so near a zero of the function that the first leaves too few bits.
import { type Ball, ball, mul } from "../ball.js";
import type { Estimate } from "../estimate.js";
import { reduceAngle } from "../kernels/reduce-angle.js";
import { QUARTER_TURN, sinBall, tanBall } from "../kernels/sin.js";
import { ANGLE_STEP, ANGLE_STEP_PARTS } from "../tables.js";

const [STEPS_PER_RADIAN, STEP_HI, STEP_LO] = ANGLE_STEP_PARTS;

/** Below this there are under 2^18 steps. */
export const SMALL = 1600;

/** Below this, sin x and tan x round to x, and cos x to 1. */
const TINY = 2 ** -27;

/** Adding and subtracting this rounds to an integer. */
const TO_INTEGER = 0x18_0000_0000_0000;

interface Angle {
  readonly steps: number;
  readonly rest: Ball;
}

/** Reduces an angle below `SMALL`. */
export function reduceSmall(x: number): Angle {
  const steps = x * STEPS_PER_RADIAN + TO_INTEGER - TO_INTEGER;
  // STEP_HI has 35 bits, so the head is exact. STEP_LO is under 2^-43, and it and its product are rounded.
  return { steps, rest: ball(x - steps * STEP_HI, -steps * STEP_LO, Math.abs(steps) * 2 ** -95) };
}

function reduce(x: number): Angle {
  const { steps, rest } = reduceSmall(x);
  const isGood = Math.abs(x) < SMALL && rest.error < Math.abs(rest.hi) * 2 ** -64;
  return isGood ? { steps, rest } : reduceInFull(x);
}

/** Reduces a finite angle of 2^-20 or more. */
export function reduceInFull(x: number): Angle {
  const { steps, hi, lo } = reduceAngle(x);
  return { steps, rest: mul(ball(hi, lo, Math.abs(hi) * 2 ** -101 + 2 ** -138), ANGLE_STEP) };
}

/** The sine. */
export function sin(x: number): Estimate {
  if (!Number.isFinite(x)) return NaN;
  if (Math.abs(x) < TINY) return x;
  const { steps, rest } = reduce(x);
  return sinBall(steps, rest);
}

/** The cosine. */
export function cos(x: number): Estimate {
  if (!Number.isFinite(x)) return NaN;
  if (Math.abs(x) < TINY) return 1;
  const { steps, rest } = reduce(x);
  return sinBall(steps + QUARTER_TURN, rest);
}

/** The tangent. */
export function tan(x: number): Estimate {
  if (!Number.isFinite(x)) return NaN;
  if (Math.abs(x) < TINY) return x;
  const { steps, rest } = reduce(x);
  return tanBall(steps, rest);
}
