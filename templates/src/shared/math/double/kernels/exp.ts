// e^x = 2^e × 2^(j/256) × e^r (Tang, 1989). The table holds 2^(j/256) to 26 bits, and what that leaves out goes into r,
// so that the leading product is exact with no fused multiply-add.
import { twoTo } from "@binade/doubles";
import { ball, type Ball } from "../ball.js";
import { type Estimate, scaled } from "../estimate.js";
import { EXP_STEP, EXP_TABLE, EXP_TAIL } from "../tables.js";

const TABLE = EXP_TABLE;
const [STEPS_PER_UNIT, STEP_HI, STEP_LO] = EXP_STEP;
const [C2, C3, C4, C5, C6] = EXP_TAIL;

/** Adding and subtracting these rounds to an integer, and to a multiple of 2^-26. */
const TO_INTEGER = 0x18_0000_0000_0000;
const TO_26_PLACES = 0x600_0000;

/** `e ** x / 2 ** excess`, for `|x|` < 800 and a result between 2^-900 and 2^990. */
export function expBall(x: Ball, excess: number): Ball {
  // There are under 2^19 steps, and STEP_HI has 34 bits, so `head` is exact. `tail` errs by under 2^-75.
  const steps = x.hi * STEPS_PER_UNIT + TO_INTEGER - TO_INTEGER;
  const row = (steps & 255) << 1;
  const head = x.hi - steps * STEP_HI;
  const tail = x.lo - steps * STEP_LO + TABLE[row + 1];
  const power = TABLE[row] * twoTo((steps >> 8) - excess);

  // |r| < 2^-9.5, so the curve is under 2^-20. In units of 2^-73, rounding r costs 1.4, its square 0.5, the polynomial
  // with its fit 2, the product and the sum 1.5, `power` 1, and `tail` 0.3: under 2^-70 in all.
  const r = head + tail;
  const square = r * r;
  const curve = square * (C2 + r * C3 + square * (C4 + r * C5 + square * C6));
  const short = head + TO_26_PLACES - TO_26_PLACES;
  const hi = power * (1 + short);
  return ball(hi, power * (head - short + tail + curve), hi * (x.error + 2 ** -70));
}

/** `e ** x`, for an `x` of any size whose error is under 2^-12 of it. */
export function expOfAny(x: Ball): Estimate {
  if (Math.abs(x.hi) < 600) return expBall(x, 0);
  if (x.hi > 710) return Infinity;
  if (x.hi < -746) return 0;
  const excess = x.hi > 0 ? 512 : -512;
  return scaled(expBall(x, excess), excess);
}
