// Angles of up to about π / 4. The point is turned back by an angle from a table, whose tangent or sine is a multiple
// of 1/256 so that the products are exact. What is left is small enough for three terms of a series.
import { upperHalf } from "../../../backend/native/error-free.js";
import { type Ball, ball } from "../ball.js";
import { ASIN_TABLE, ASIN_TAIL, ATAN_TABLE, ATAN_TAIL } from "../tables.js";

const ARCTANGENTS = ATAN_TABLE;
const ARCSINES = ASIN_TABLE;
const [T3, T5, T7] = ATAN_TAIL;
const [S3, S5, S7] = ASIN_TAIL;

/** atan(y / x) = atan c + atan((y - c x) / (x + c y)), for `y` ≤ `x`, both between 2^-450 and 2^450. */
export function atanBall(y: number, x: number): Ball {
  // Rounding a little downwards keeps y - c x below y, and so exact.
  const step = ((y / x) * 256 + 0.499) | 0;
  const c = step / 256;
  const xHi = upperHalf(x);
  const yHi = upperHalf(y);
  const above = y - c * xHi - c * (x - xHi);
  const below = x + c * y;
  const belowHi = upperHalf(below);
  const belowLo = xHi - belowHi + c * yHi + (x - xHi + c * (y - yHi));

  const t = above / below;
  const tHi = upperHalf(t);
  const tLo = (above - tHi * belowHi - tHi * belowLo) / below;
  const square = t * t;
  const curve = t * square * (T3 + square * (T5 + square * T7));

  // The curve is t³ / 3, and errs by 16u of that, 9u of them from t. `tLo` is 2^-26 of t, and errs by 14u of that.
  const angle = ARCTANGENTS[2 * step];
  const error = Math.abs(t) * (square * 2 ** -50 + 2 ** -74) + angle * 2 ** -102;
  const hi = angle + tHi;
  return ball(hi, angle - hi + tHi + ARCTANGENTS[2 * step + 1] + tLo + curve, error);
}

/**
 * The angle a + asin(sin × cos a - cos × sin a), where `sin` is at most 0.715. The sine and the cosine each come as 26
 * bits and a rest, good to 2^-76 of the whole.
 */
export function asinBall(sinHi: number, sinLo: number, cosHi: number, cosLo: number): Ball {
  const step = (sinHi * 256 + 0.5) | 0;
  const row = step << 2;
  const sinA = step / 256;
  const cosAHi = ARCSINES[row + 2];
  const cosALo = ARCSINES[row + 3];

  const tHi = sinHi * cosAHi - cosHi * sinA;
  const tLo = sinHi * cosALo + sinLo * (cosAHi + cosALo) - cosLo * sinA;
  const t = tHi + tLo;
  const square = t * t;
  const curve = t * square * (S3 + square * (S5 + square * S7));

  // `tHi` is exact. The curve is t³ / 6, and errs by 9u of that. As sin a is at most twice the sine, the operands' errors
  // make 3 × 2^-76 of the sine, and the roundings of `tLo` 20 × 2^-79.
  const error = Math.abs(t) * square * 2 ** -52 + sinHi * 2 ** -73;
  const angle = ARCSINES[row];
  const hi = angle + tHi;
  return ball(hi, angle - hi + tHi + ARCSINES[row + 1] + tLo + curve, error);
}
