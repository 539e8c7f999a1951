import { highWord, productError, twoTo, upperHalf } from "@binade/doubles";
import { ball, type Ball } from "../ball.js";
import { type Estimate, scaled } from "../estimate.js";
import { excessExponent } from "../scaling.js";
import { CBRT_GUESS, CBRT_OF_POWERS, CBRT_TAIL } from "../tables.js";

const OF_POWERS = CBRT_OF_POWERS;
const [G0, G1, G2, G3, G4, G5, G6] = CBRT_GUESS;
const [C1, C2, C3, C4] = CBRT_TAIL;

/** Adding and subtracting this rounds to a multiple of 2^-16. */
const TO_16_PLACES = 0x18_0000_0000;

/** Up to here, `cbrt` scales its argument, which may be subnormal. */
const TINY = 2 ** -1000;

/** The cube root of a normal `x`: a guess g of 17 bits, whose cube is exact, over the cube root of 1 - h = g³ / x. */
function cbrtBall(x: number): Ball {
  const size = Math.abs(x);
  // x = 8^third × reduced, which is 1, 2 or 4 times m. The bias of the exponent field is 3 × 341.
  const field = highWord(size) >> 20;
  const biasedThird = (field / 3) | 0;
  const extra = field - 3 * biasedThird;
  const m = size * twoTo(1023 - field);
  const reduced = m * (1 << extra);

  const square = m * m;
  const ofM = G0 + m * G1 + square * (G2 + m * G3) + square * square * (G4 + m * G5 + square * G6);
  const guess = ofM * OF_POWERS[extra] + TO_16_PLACES - TO_16_PLACES;

  // |h| < 3 × (2^-17 + 2^-20). It errs by 2u, the polynomial with its fit by 1.27u, and the two products by 2u.
  // `head` is a double, so |y.lo| ≤ |correction|, and the rounding test loses u of that: 6.27u in all.
  const h = (reduced - guess * guess * guess) * (1 / reduced);
  const head = (x < 0 ? -guess : guess) * twoTo(biasedThird - 341);
  const correction = head * h * (C1 + h * (C2 + h * (C3 + h * C4)));
  return ball(head, correction, Math.abs(correction) * (6.5 * 2 ** -53));
}

/** The cube root. */
export function cbrt(x: number): Estimate {
  if (x === 0 || !Number.isFinite(x)) return x;
  return Math.abs(x) > TINY ? cbrtBall(x) : scaled(cbrtBall(x * twoTo(90)), -30);
}

/** 1 / √x for `x` within 2^±400: a guess g of 26 bits, whose square is exact, over the root of 1 - h = g² x. */
function rsqrtBall(x: number): Ball {
  const guess = upperHalf(1 / Math.sqrt(x));
  const square = guess * guess;
  const product = square * x;
  const h = 1 - product - productError(square, x, product);
  // |h| is about 2^-25 at most. Four roundings lose 4u of h / 2, and the next term is 5h³ / 16: under 2^-75.5 in all.
  return ball(guess, guess * h * (1 / 2 + h * (3 / 8)), guess * 2 ** -75);
}

/** `1 / sqrt(x)`. */
export function rsqrt(x: number): Estimate {
  if (!(x > 0 && x < Infinity)) return 1 / Math.sqrt(x);
  const excess = excessExponent(x);
  return scaled(rsqrtBall(x * twoTo(-excess)), -excess / 2);
}

/** `sqrt(a² + b²)`. */
export function hypot(a: number, b: number): Estimate {
  const first = Math.abs(a);
  const second = Math.abs(b);
  if (first === Infinity || second === Infinity) return Infinity;
  const long = Math.max(first, second);
  const short = first < second ? first : second;
  // So short a side adds under 2^-55 of the other. NaN leaves here too.
  if (!(short * 2 ** 27 > long)) return long;

  const excess = excessExponent(long);
  const x = long * twoTo(-excess);
  const y = short * twoTo(-excess);
  const root = Math.sqrt(x * x + y * y);

  // As in `sqrt`. The residual errs by 6 × 2^-78 of the square, and its division by 3u of 2^-26 of the root.
  const rootHi = upperHalf(root);
  const xHi = upperHalf(x);
  const yHi = upperHalf(y);
  const residual = xHi * xHi - rootHi * rootHi + yHi * yHi + ((x - xHi) * (x + xHi) + (y - yHi) * (y + yHi));
  const length = ball(rootHi, residual / (root + rootHi), root * 2 ** -75);
  return scaled(length, excess);
}
