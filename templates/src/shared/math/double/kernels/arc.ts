// atan and asin from tables: f(c + t) = f(c) + t f′(c) + t² P(t), where c is the nearest multiple of 1/128.
import { type Ball, ball } from "../ball.js";
import { HALF_PI_PARTS } from "../tables.js";

const [RIGHT_HI, RIGHT_LO] = HALF_PI_PARTS;

/** Adding and subtracting this rounds to a multiple of 1/128. */
const TO_STEP = 0x3000_0000_0000;

/**
 * `rights × π / 2 + factor × f(short + rest)`, for up to two right angles and a factor of ±1 or ±2. `short` has 26 bits,
 * and with `rest` it gives the argument to 2^-77 of its value.
 */
export function arcBall(f: Float64Array, short: number, rest: number, rights: number, factor: number): Ball {
  const centre = short + TO_STEP - TO_STEP;
  const row = 11 * ((centre * 128) & 255);
  const tHi = short - centre;
  const t = tHi + rest;
  const square = t * t;
  const upper = f[row + 7] + t * f[row + 8] + square * (f[row + 9] + t * f[row + 10]);
  const curve = factor * square * (f[row + 4] + (t * f[row + 5] + square * (f[row + 6] + t * upper)));

  // `start` and `slope` are exact.
  const start = rights * RIGHT_HI + factor * f[row];
  const slope = factor * f[row + 2] * tHi;
  const hi = start + slope;
  const small = rights * RIGHT_LO + factor * (f[row + 1] + f[row + 3] * t + f[row + 2] * rest);

  // The curve errs by 3u from t², 5u from the polynomial with its fit, and 2u from the product and the last sum.
  // All else is under 1.7 × 2^-74 of `factor` times the argument, and the result is over half of that product.
  const error = Math.abs(curve) * (10.25 * 2 ** -53) + Math.abs(hi) * 2 ** -72;
  return ball(hi, start - hi + slope + small + curve, error);
}
