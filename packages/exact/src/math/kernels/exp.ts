// exp(x) = 2^k exp(r), where r = x - k ln 2 is at most about 0.35, and Taylor's series gives exp(r). The relative error
// of the result is the absolute error of x, so callers compute a large x to `integerBits` more bits.
import { type Ball, ceiling, minus, nearestInteger, over, point, shifted, times, UNIT } from "../ball.js";
import { ln2Ball } from "./ln.js";
import { series } from "./series.js";

// From 2^64 up, exp(±x) is so far outside every format that 2^±(2^64) can stand in for it.
const VAST = 64;

/** How many bits before the point matter in an argument of `expBall` that is below `2 ** place`. */
export function integerBits(place: number): number {
  return Math.min(Math.max(place, 0), VAST);
}

/** exp(x), for an x whose radius is far below 1 unless it is vast. */
export function expBall(x: Ball, bits: number): Ball {
  const place = Number(ceiling(x));
  if (place > VAST) return point(1n, (x.centre < 0n ? -1n : 1n) << BigInt(VAST));

  const wide = bits + integerBits(place);
  const ln2 = ln2Ball(wide);
  const k = place < 0 ? 0n : nearestInteger(over(x, ln2, place + 8));
  const r = k === 0n ? x : minus(x, times(point(k), ln2, wide), bits);
  const reduced = series(r, (term, n) => term / n, bits);
  return shifted(reduced, k);
}

/** exp(x) - 1, with a small relative error near zero too. */
export function expm1Ball(x: Ball, bits: number): Ball {
  if (ceiling(x) >= 0n) return minus(expBall(x, bits), UNIT, bits);
  const quotient = series(x, (term, n) => term / (n + 1n), bits);
  return times(x, quotient, bits);
}
