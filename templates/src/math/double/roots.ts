import { topExponent } from "../../backend/doubles.js";
import * as fallback from "../fallback.js";
import { add, ball, product, sqrt } from "./ball.js";
import { roundScaled } from "./rounding.js";
import { excessExponent, twoTo } from "./scaling.js";
import { CBRT_GUESS, CBRT_TAIL } from "./tables.js";

const [G0, G1, G2, G3, G4, G5] = CBRT_GUESS;
const [C1, C2, C3, C4] = CBRT_TAIL;

/** Adding and subtracting this rounds to a multiple of 2^-16. */
const TO_16_PLACES = 0x18_0000_0000;

/** The cube root: a guess g of 17 bits, whose cube is exact, times the cube root of 1 + h = x / g³. */
export function cbrt(x: number): number {
  const size = Math.abs(x);
  if (!(size > 0 && size < Infinity)) return x;
  const exponent = (((topExponent(size) + 1074) / 3) | 0) - 358;
  const factor = twoTo(-exponent);
  const m = size * factor * factor * factor;

  const s = Math.sqrt(Math.sqrt(m));
  const square = s * s;
  const guess = G0 + s * G1 + square * (G2 + s * G3 + square * (G4 + s * G5)) + TO_16_PLACES - TO_16_PLACES;
  const cube = guess * guess * guess;

  // |h| < 3 × (2^-17 + 2^-20). Its division, the fit, the polynomial and two products err by 4.5u of the correction.
  const h = (m - cube) / cube;
  const correction = guess * h * (C1 + h * (C2 + h * (C3 + h * C4)));
  const root = ball(guess, correction, Math.abs(correction) * (6 * 2 ** -53));
  return Math.sign(x) * (roundScaled(root, exponent) ?? fallback.cbrt(size));
}

/** `sqrt(a² + b²)`. */
export function hypot(a: number, b: number): number {
  const first = Math.abs(a);
  const second = Math.abs(b);
  if (first === Infinity || second === Infinity) return Infinity;
  const long = Math.max(first, second);
  const short = Math.min(first, second);
  // So short a side adds under 2^-55 of the other. NaN leaves here too.
  if (!(short * 2 ** 27 > long)) return long;

  const excess = excessExponent(long);
  const x = long * twoTo(-excess);
  const y = short * twoTo(-excess);
  return roundScaled(sqrt(add(product(x, x), product(y, y))), excess) ?? fallback.hypot(a, b);
}
