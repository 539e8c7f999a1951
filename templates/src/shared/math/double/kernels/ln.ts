// ln x = e ln 2 - ln c + ln(1 + r), where x = 2^e m, c is near 1 / m and has nine bits, and r = m c - 1 is exact.
import { highWord, twoTo } from "@binade/doubles";
import { add, ball, type Ball, mul, point, sum } from "../ball.js";
import { evaluate } from "../polynomial.js";
import { LN_2_PARTS, LN_SERIES, LN_TABLE, LN_TAIL } from "../tables.js";

const TABLE = LN_TABLE;
const [LN_2_HI, LN_2_LO] = LN_2_PARTS;
const [C2, C3, C4, C5, C6, C7] = LN_TAIL;

/** Adding and subtracting this rounds to a multiple of 2^-26. */
const TO_26_PLACES = 0x600_0000;

/** ln x = hi + lo + ln(1 + r). `hi` is a multiple of 2^-42, and `lo` is good to 2^-86 of it. */
interface Reduced {
  readonly hi: number;
  readonly lo: number;
  readonly r: number;
}

/** Reduces `x × 2 ** lift`, for a normal `x`. */
function reduce(x: number, lift: number): Reduced {
  // Rounding to the nearest row makes c = 1 and e = 0 on both sides of x = 1, where `hi` and `lo` would cancel r.
  const word = highWord(x) + 0x800;
  const row = 3 * ((word >> 12) & 255);
  const field = word >> 20;
  const m = x * twoTo(1023 - field);
  const c = TABLE[row];
  const e = field - 1023 + lift;

  // r is a multiple of 2^-61 below 2^-8, and each product is short, so nothing is rounded.
  const short = m + TO_26_PLACES - TO_26_PLACES;
  return { hi: e * LN_2_HI + TABLE[row + 1], lo: e * LN_2_LO + TABLE[row + 2], r: short * c - 1 + (m - short) * c };
}

/**
 * ln(x (1 + excess)) to within 2^-68, for a finite `x` > 2^-1000. `excess` is under 2^-40, and good to 2^-71.
 */
export function quickLn(x: number, excess: number): Ball {
  const { hi, lo, r } = reduce(x, 0);
  // |r| < 2^-8.4, so the curve is under 2^-17. In units of 2^-71, the square costs 1, the polynomial with its fit 2.5,
  // the product and the last sum 2, and the excess 1: under 2^-68 in all.
  const square = r * r;
  const curve = square * (C2 + r * C3 + square * (C4 + r * C5 + square * (C6 + r * C7)));
  const head = hi + r;
  return ball(head, hi - head + r + (lo + excess) + curve, 2 ** -68);
}

/** ln x to about 2^-84 of its value, for finite `x` > 0. */
export function preciseLn(x: number): Ball {
  const lift = x < 2 ** -1000 ? 64 : 0;
  const { hi, lo, r } = reduce(x * twoTo(lift), -lift);
  return add(ball(hi, lo, Math.abs(hi) * 2 ** -86), mul(point(r), evaluate(LN_SERIES, point(r), 0)));
}

/** As `preciseLn`, of a ball. */
export function lnBall(x: Ball): Ball {
  const { hi, lo, error } = preciseLn(x.hi);
  // ln(1 + t) is t to within u² / 2, for |t| ≤ u. The quotient and the sum lose 2u², and u² of the logarithm.
  return ball(hi, lo + x.lo / x.hi, error + x.error / x.hi + (1 + Math.abs(hi)) * 2 ** -104);
}

/** ln(1 + x) to 2^-76 of its value or better, for finite `x` > -1. */
export function preciseLn1p(x: number): Ball {
  // x - x²/2 + x³/3. Rounding the last two terms costs 1.5u x², and the next term is under 0.2u x². The low
  // part is at most those two terms, so the rounding test loses 0.5u x²: 2.2u x² in all.
  if (Math.abs(x) < 2 ** -27) return ball(x, x * x * (x / 3 - 1 / 2), x * x * 2 ** -51);
  return lnBall(sum(1, x));
}
