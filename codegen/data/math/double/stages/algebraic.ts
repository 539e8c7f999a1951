// A short guess or product, and what that leaves.
import * as exact from "@binade/exact/internal";
import { div, lift, type Real, sqrt, sub, WORKING } from "../../../../numerics/real.js";
import { type Steps, steps } from "../../../../stages/stage.js";
import { Tail } from "../../../../stages/tail.js";
import { CBRT_REACH } from "../cbrt.js";
import { inParts, type Stages } from "./common.js";

/** (1 / root(1 - h) - 1) / h, for `|h|` up to `reach`. */
function correction(root: (x: Real) => Real, reach: number, degree: number): Tail {
  return new Tail((h) => div(sub(div(1, root(sub(1, h))), 1), h), [-1.001 * reach, 1.001 * reach], degree);
}

/** The cube of a guess of 17 bits is exact, and is x (1 - h). A power of two changes no rounding. */
const CBRT = steps(
  { CBRT_REACH, CORRECTION: correction(lift(exact.cbrt), CBRT_REACH, 5) },
  `
  if Math.abs(x) > 2 ** -900 && Math.abs(x) < 2 ** 900
  word = highWord(x)
  // Three binades have 384 rows. The bias of the exponent is 3 × 341, and a guess is in units of 2^-16.
  place = (word >> 13) & 262143
  third = (place / 384) | 0
  hi = ((word >> 31) | 1) * CUBE_ROOTS[place - 384 * third] * twoTo(third - 357) @ free(1, 2)
  h = (x - hi * hi * hi) / x @ afterRoundings(1, upTo(CBRT_REACH))
  lo = hi * h * CORRECTION(h, h * h)
  error = Math.abs(hi) * (8.5 * 2 ** -63)`,
);

/** The square of a guess of 26 bits is exact, and is (1 - h) / x. */
const RSQRT = steps(
  { CORRECTION: correction(sqrt, 2 ** -24, 1) },
  `
  if x > 2 ** -350 && x < 2 ** 350
  guess = 1 / Math.sqrt(x) @ free(1, 2)
  hi = roundToBits(guess, 26)
  square = hi * hi
  product = square * x
  h = 1 - product - productError(square, x, product) @ afterRoundings(1, upTo(2 ** -24))
  lo = hi * h * CORRECTION(h)
  error = hi * 2 ** -72`,
);

/** The steps of balls/roots.ts, which derives their bound, for sides that need no scaling. */
const HYPOT = steps(
  {},
  `
  first = Math.abs(a)
  second = Math.abs(b)
  long = first < second ? second : first
  short = first < second ? first : second
  if long < 2 ** 350 && short > 2 ** -350 && short * 2 ** 27 > long
  root = Math.sqrt(long * long + short * short) @ free(1, 2)
  hi = roundToBits(root, 26)
  longTop = roundToBits(long, 26)
  shortTop = roundToBits(short, 26)
  rests = (long - longTop) * (long + longTop) + (short - shortTop) * (short + shortTop)
  lo = (longTop * longTop - hi * hi + shortTop * shortTop + rests) / (root + hi) @ offBy(root * 2 ** -75, upTo(2 ** -24))
  error = root * 2 ** -73`,
);

function multiple(factor: Real): Steps {
  return steps(
    inParts("FACTOR", factor),
    `
    x @ free(1, 2)
    if Math.abs(x) > 2 ** -900 && Math.abs(x) < 2 ** 900
    short = roundToBits(x, 26)
    hi = short * FACTOR_HI
    lo = short * FACTOR_LO + (x - short) * FACTOR
    error = Math.abs(hi) * 2 ** -74`,
  );
}

/** The roots, and the units of angle. */
export const ALGEBRAIC: Stages = {
  cbrt: [CBRT],
  rsqrt: [RSQRT],
  hypot: [HYPOT],
  toDegrees: [multiple(div(180, exact.pi(WORKING)))],
  toRadians: [multiple(div(exact.pi(WORKING), 180))],
};
